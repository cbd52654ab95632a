import { z } from "zod";
import { composedTrainSchema, type ComposedTrain } from "../../compatibility/composed-train";
import { EXAMPLE_IDS, EXAMPLE_TRAINS, isExample } from "../../compatibility/example-trains";
import { fieldProblems, type FieldProblem } from "../../language/problem-words";
import { words } from "../../language/words";
import { PACKED, trainText, unpack } from "./packed-train";

export { trainText };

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
    const examples = EXAMPLE_IDS.join(", ");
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

/** An example's name, the train's own, or its first vehicle's. */
export function givenNameOf(train: ComposedTrain | null | undefined): string | null {
  if (!train) return null;
  const text = trainText(train);
  if (isExample(text)) return words("train.choice.example", { name: words(`train.examples.${text}`) });
  return train.name || train.vehicles?.[0]?.name || null;
}

/** A train without a name goes by its number. */
export const nameOfTrain = (train: ComposedTrain, index = 0): string =>
  givenNameOf(train) ?? words("reach.matrix.unnamed", { number: index + 1 });
