import type { ParameterKey } from "../catalogue/catalogue";
import type { TrainField } from "./train";

/**
 * Whose values a rule judges in a train of several vehicles: each vehicle's, where the worst decides,
 * each working electric unit's, the leading cab's, or those of the train as a whole.
 */
export type Scope = "vehicle" | "electric" | "leading" | "train";

/** What every rule says of itself. The manual, the train form and the open questions are made from it. */
export interface RuleFacts {
  readonly id: string;
  /** Every field of the train, and every parameter of the register, that it may read. */
  readonly fields: readonly TrainField[];
  readonly parameters: readonly ParameterKey[];
  readonly scope: Scope;
  /** The missing values of all such rules are gathered into one finding. */
  readonly secondary: boolean;
}
