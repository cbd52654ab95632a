import { onceEach } from "../../network/once";
import { isAtLeast, isMainQuestion, type Survey } from "./survey";

/** On how many metres a rule fails, and on how many of the rest it is a main question. */
export interface RuleMetres {
  readonly rule: string;
  fail: number;
  trainLacks: number;
  otherUnknown: number;
}

const openMetres = ({ trainLacks, otherUnknown }: RuleMetres): number => trainLacks + otherUnknown;

/** By each section's worse direction. The rule that fails most comes first. */
export const metresByRule = onceEach((survey: Survey): RuleMetres[] => {
  const byRule = new Map<string, RuleMetres>();
  for (const [edge, { lengthMetres }] of survey.train.network.sections.entries()) {
    const [forward, backward] = [2 * edge, 2 * edge + 1];
    const worse = isAtLeast(survey.gradeOn(forward), survey.gradeOn(backward)) ? backward : forward;
    if (isAtLeast(survey.gradeOn(worse), "minor")) continue;
    const fails = survey.gradeOn(worse) === "fail";
    for (const result of survey.train.section(worse).results) {
      if (fails ? result.outcome !== "fail" : !isMainQuestion(result)) continue;
      const metres = byRule.get(result.rule) ?? { rule: result.rule, fail: 0, trainLacks: 0, otherUnknown: 0 };
      metres[fails ? "fail" : result.cause === "train" ? "trainLacks" : "otherUnknown"] += lengthMetres;
      byRule.set(result.rule, metres);
    }
  }
  return [...byRule.values()].sort((a, b) => b.fail - a.fail || openMetres(b) - openMetres(a));
});
