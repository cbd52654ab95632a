/** One train against every section, in both directions. */
import type { Assessment } from "../../compatibility/best-track";
import type { RuleResult } from "../../compatibility/outcome";
import { ruleById } from "../../compatibility/rule-book";
import type { Arc } from "../../routing/graph";
import type { TrainOnNetwork } from "../routes/train-on-network";
import { GRADES, type Grade, type SectionClass } from "./classes";

/** An unknown that leaves a main rule open. */
export const isMainQuestion = ({ outcome, cause, rule }: RuleResult): boolean =>
  outcome === "unknown" && cause !== "document" && cause !== "link" && !ruleById(rule)?.secondary;

export function gradeOf({ outcome, results }: Assessment): Grade {
  if (outcome === "unknown") return results.some(isMainQuestion) ? "unknown" : "minor";
  return outcome === "not-applicable" ? "pass" : outcome;
}

export const isAtLeast = (grade: Grade, least: Grade): boolean => GRADES.indexOf(grade) >= GRADES.indexOf(least);

export function classOf(forward: Grade, backward: Grade): SectionClass {
  if (forward === backward) return forward;
  return isAtLeast(forward, "condition") && isAtLeast(backward, "condition") ? "condition" : "differs";
}

/** On how many metres a rule fails, and on how many of the rest it is a main question. */
export interface RuleMetres {
  readonly rule: string;
  fail: number;
  trainLacks: number;
  otherUnknown: number;
}

export class Survey {
  private readonly grades: Grade[] = [];
  private readonly metres = new Map<string, RuleMetres>();

  constructor(readonly train: TrainOnNetwork) {
    const { network, assessor } = train;
    const { graph } = network;
    for (const [edge, section] of network.sections.entries()) {
      const ends = [network.pointAt(graph.tail(2 * edge)), network.pointAt(graph.head(2 * edge))] as const;
      const assess = assessor.section(section, ends);
      const [forward, backward] = [assess(true), assess(false)];
      const grades = [gradeOf(forward), gradeOf(backward)] as const;
      this.grades.push(...grades);
      this.tally(isAtLeast(...grades) ? backward : forward, section.lengthMetres);
    }
  }

  gradeOn(arc: Arc): Grade {
    return this.grades[arc] ?? "unknown";
  }

  classOf(edge: number): SectionClass {
    return classOf(this.gradeOn(2 * edge), this.gradeOn(2 * edge + 1));
  }

  /** The one that fails most comes first. */
  get rules(): RuleMetres[] {
    const open = ({ trainLacks, otherUnknown }: RuleMetres): number => trainLacks + otherUnknown;
    return [...this.metres.values()].sort((a, b) => b.fail - a.fail || open(b) - open(a));
  }

  private tally({ outcome, results }: Assessment, lengthMetres: number): void {
    for (const result of results) {
      if (result.outcome !== outcome || (outcome !== "fail" && !isMainQuestion(result))) continue;
      let metres = this.metres.get(result.rule);
      if (!metres) this.metres.set(result.rule, (metres = { rule: result.rule, fail: 0, trainLacks: 0, otherUnknown: 0 }));
      metres[outcome === "fail" ? "fail" : result.cause === "train" ? "trainLacks" : "otherUnknown"] += lengthMetres;
    }
  }
}

const SURVEYS = new WeakMap<TrainOnNetwork, Survey>();

export function surveyOf(train: TrainOnNetwork): Survey {
  const survey = SURVEYS.get(train) ?? new Survey(train);
  SURVEYS.set(train, survey);
  return survey;
}
