import type { Change, Path, Restriction } from "../comparison/changes";
import type { Content } from "../network/content";
import type { MacroElement } from "../network/elements";
import { term } from "./local";
import { words } from "./words";

export const restrictionWords = (restriction: Restriction): string => words(`changes.restriction.${restriction}`);

/** For example "Track 2, Platform 2a". Empty for the point or section itself. */
export const pathWords = (path: Path): string =>
  path
    .map((part) =>
      words(`elements.member.${part.kind}`, { id: ("id" in part && part.id) || words("elements.withoutId") }),
    )
    .join(", ");

/** The parameter's name, or what happened where no one parameter is concerned. */
export const subjectWords = (change: Change): string =>
  change.type === "value" ? term(change.parameter?.name ?? change.id) : words(`changes.type.${change.type}`);

/** A section goes by the names of its ends, from the first content that has them. */
export function elementWords(element: MacroElement, ...contents: readonly Pick<Content, "points">[]): string {
  if (element.kind === "point") return element.name || element.id;
  const nameOf = (id: string): string => contents.flatMap(({ points }) => points.get(id) ?? [])[0]?.name || id;
  return words("elements.section.title", { from: nameOf(element.start), to: nameOf(element.end) });
}
