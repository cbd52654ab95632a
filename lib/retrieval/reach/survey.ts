/** One train against every section, in both directions. */
import type { Assessment } from "../../compatibility/best-track";
import type { RuleResult } from "../../compatibility/outcome";
import { ruleById } from "../../compatibility/rule-book";
import { onceEach } from "../../network/once";
import type { Arc } from "../../routing/graph";
import type { TrainOnNetwork } from "../routes/train-on-network";
import { GRADES, type Grade, type SectionClass } from "./classes";

/** An unknown that leaves a main rule open. */
export const isMainQuestion = ({ outcome, cause, rule }: RuleResult): boolean =>
  outcome === "unknown" && cause !== "document" && cause !== "link" && !ruleById(rule)?.secondary;

/** Results are put together when they are asked for, which a fail never needs. */
export function gradeOf(assessed: Assessment): Grade {
  const { outcome } = assessed;
  if (outcome === "unknown") return assessed.results.some(isMainQuestion) ? "unknown" : "minor";
  return outcome === "not-applicable" ? "pass" : outcome;
}

export const isAtLeast = (grade: Grade, least: Grade): boolean => GRADES.indexOf(grade) >= GRADES.indexOf(least);

function classOf(forward: Grade, backward: Grade): SectionClass {
  if (forward === backward) return forward;
  return isAtLeast(forward, "condition") && isAtLeast(backward, "condition") ? "condition" : "differs";
}

export class Survey {
  private readonly grades: Grade[] = [];

  constructor(readonly train: TrainOnNetwork) {
    for (const [edge, section] of train.network.sections.entries()) {
      const assess = train.eitherWay(edge);
      const forward = gradeOf(assess(true));
      const isSameBack = section.tracks.every(({ direction }) => direction === "both");
      this.grades.push(forward, isSameBack ? forward : gradeOf(assess(false)));
    }
  }

  gradeOn(arc: Arc): Grade {
    return this.grades[arc] ?? "unknown";
  }

  classOf(edge: number): SectionClass {
    return classOf(this.gradeOn(2 * edge), this.gradeOn(2 * edge + 1));
  }
}

export const surveyOf = onceEach((train: TrainOnNetwork) => new Survey(train));
