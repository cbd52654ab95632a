/** The rule book's "r no: n/a; t yes: pass", and its "switch off if it can be". */
import { condition, fail, lacks, notApplicable, pass, registerMissing, type Judgement, type Reason } from "./outcome";
import type { Train, TrainField } from "./train";

type YesNoField = { [Field in TrainField]: Train[Field] extends boolean | undefined ? Field : never }[TrainField];

/** For something that the line may require of the train. */
export function judgeRequired(
  train: Train,
  field: YesNoField,
  required: boolean | undefined,
  otherwise: Judgement,
): Judgement {
  if (required === undefined) return registerMissing;
  if (!required) return notApplicable;
  if (train[field] === undefined) return lacks(field);
  return train[field] ? pass : otherwise;
}

/** For something that the train has and the line forbids. */
export function judgeForbidden(
  field: TrainField,
  canBeSwitchedOff: boolean | undefined,
  [switchOff, cannot]: readonly [Reason, Reason] = ["switch-off", "cannot-switch-off"],
): Judgement {
  if (canBeSwitchedOff === undefined) return lacks(field);
  return canBeSwitchedOff ? condition(switchOff) : fail(cannot);
}

/** Undefined where the train does not say. */
export const hasWagons = ({ freight, passengers }: Train): boolean | undefined =>
  freight ?? (passengers === undefined ? undefined : !passengers);
