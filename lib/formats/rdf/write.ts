import { words } from "../../language/words";
import type { Elements } from "../elements";
import { PointVersions } from "../point-versions";
import { ElementWriter } from "./write-elements";

/** How many values a file could not carry, wholly or in part, by the id of their parameter. */
export type LeftOut = ReadonlyMap<string, number>;

export function leftOutWords(leftOut: LeftOut): string {
  const mostFirst = [...leftOut].sort(([, a], [, b]) => b - a);
  return words("command.leftOut", {
    count: mostFirst.reduce((sum, [, count]) => sum + count, 0),
    parameters: mostFirst.map(([parameter, count]) => words("command.leftOutOf", { parameter, count })).join(", "),
  });
}

/** Turtle in ERA's ontology 3.1. A closing comment says what had to be left out, for those who only have the file. */
export async function* writeTurtle(
  release: Readonly<Record<"dataset" | "state" | "version", string>>,
  elements: () => Elements,
  onLeftOut?: (leftOut: LeftOut) => void,
): AsyncIterable<string> {
  const writer = new ElementWriter(release, await PointVersions.of(elements()));
  yield writer.turtle.take();
  for await (const element of elements()) {
    writer.write(element);
    yield writer.turtle.take();
  }
  if (writer.leftOut.size === 0) return;
  onLeftOut?.(writer.leftOut);
  yield `\n# ${leftOutWords(writer.leftOut).replace(/\s+/g, " ")}\n`;
}
