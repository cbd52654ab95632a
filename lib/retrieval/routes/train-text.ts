import { z } from "zod";
import { composedTrainSchema, type ComposedTrain } from "../../compatibility/composed-train";
import { EXAMPLE_TRAINS, type ExampleTrainId } from "../../compatibility/example-trains";
import { fieldProblems, type FieldProblem } from "../../language/problem-words";
import { words } from "../../language/words";
import { PACKED, unpack } from "./packed-train";

export { trainText } from "./packed-train";

const isExample = (text: string): text is ExampleTrainId => Object.hasOwn(EXAMPLE_TRAINS, text);

function objectIn(text: string | null): Record<string, unknown> | null {
  try {
    return z.record(z.string(), z.unknown()).parse(JSON.parse(text ?? ""));
  } catch {
    return null;
  }
}

/** The reverse of `trainText`. Of a train with faults, it gives the fields that have none. */
export function readTrain(text: string | undefined): [ComposedTrain | null, FieldProblem[]] {
  if (text === undefined) return [null, []];
  if (isExample(text)) return [EXAMPLE_TRAINS[text], []];
  const isPacked = text.startsWith(PACKED);
  const stated = objectIn(isPacked ? unpack(text) : text);
  if (!stated) {
    const examples = Object.keys(EXAMPLE_TRAINS).join(", ");
    const message = isPacked ? words("train.problems.damaged") : words("train.problems.text", { examples });
    return [null, [{ field: "train", message }]];
  }
  const { data, error } = composedTrainSchema.safeParse(stated);
  if (!error) return [data, []];
  const sound = Object.entries(stated).filter(
    ([name, value]) => composedTrainSchema.safeParse({ [name]: value }).success,
  );
  const problems = fieldProblems(error).map(({ field, message }) => ({ field: `train.${field}`, message }));
  return [composedTrainSchema.parse(Object.fromEntries(sound)), problems];
}
