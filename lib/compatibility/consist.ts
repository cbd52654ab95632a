import type { TrackInForce } from "../network/in-force";
import type { ComposedTrain } from "./composed-train";
import type { RuleResult } from "./outcome";
import type { Question } from "./rule";
import type { RuleFacts } from "./rule-facts";
import { isUnstated, type Train } from "./train";

/** A train as it runs at one place. */
export interface Formation {
  judge(rule: RuleFacts, question: Question): RuleResult;
  /** What holds here whatever the track says. */
  readonly results: readonly RuleResult[];
}

function resultOf({ id, fields }: RuleFacts, question: Question, train: Train): RuleResult {
  const judgement = question(train);
  if (judgement.cause !== "train") return { rule: id, ...judgement };
  return { rule: id, missing: fields.filter((field) => isUnstated(train, field)), ...judgement };
}

export class Consist {
  /** The values of the train as a whole. */
  readonly whole: Train;
  private readonly formation: Formation;

  constructor(train: ComposedTrain) {
    this.whole = train;
    this.formation = { judge: (rule, question) => resultOf(rule, question, train), results: [] };
  }

  /** Places at which the train is the same share one formation, and so its answers. At a point there is no track. */
  at(_state: string, _track?: TrackInForce): Formation {
    return this.formation;
  }
}
