/** A place's result is its best whole track, never the best of each rule. */
import { condition, passes, rankOf, unknown, worstOf, type Outcome, type RuleResult } from "./outcome";

/** The result for a track, a section in one direction, or a point. */
export interface Assessment {
  readonly outcome: Outcome;
  readonly results: readonly RuleResult[];
}

export interface TrackAssessment extends Assessment {
  readonly id: string | null;
}

export const assessment = (results: readonly RuleResult[]): Assessment => ({
  outcome: worstOf(results).outcome,
  results,
});

const gradeOf = (judged: Assessment): number => (passes(judged) ? rankOf("pass") : rankOf(judged.outcome));

const speedOf = ({ results }: Assessment): number =>
  results.reduce((lowest, { speed = lowest }) => Math.min(lowest, speed), Number.MAX_SAFE_INTEGER);

const faultsOf = (judged: Assessment): number =>
  passes(judged) ? 0 : judged.results.reduce((count, { outcome }) => count + Number(outcome === judged.outcome), 0);

/** The best outcome. Of equals, the one with the fewest results that are as bad, and then the fastest. */
export function bestTrack<Judged extends Assessment>(candidates: readonly Judged[]): Judged | undefined {
  if (candidates.length < 2) return candidates[0];
  return candidates.toSorted(
    (a, b) => gradeOf(b) - gradeOf(a) || faultsOf(a) - faultsOf(b) || speedOf(b) - speedOf(a),
  )[0];
}

const sayTheSame = (a: RuleResult, b: RuleResult): boolean =>
  a.rule === b.rule &&
  a.outcome === b.outcome &&
  a.reason === b.reason &&
  a.speed === b.speed &&
  (a.speed !== undefined || a.registerValue === b.registerValue);

/** It has a finding that the chosen track lacks, and of which the user would therefore not hear. */
const hasUntoldFinding = (other: Assessment, chosen: Assessment): boolean =>
  other.results.some(
    (result, index) =>
      result !== chosen.results[index] && !passes(result) && !chosen.results.some((told) => sayTheSame(told, result)),
  );

/** Where the tracks differ, the result holds only on some, and these are named. */
export function choiceResults(chosen: TrackAssessment, all: readonly TrackAssessment[]): RuleResult[] {
  if (all.length < 2 || chosen.outcome === "fail") return [];
  const worse = all.filter((other) => other !== chosen && hasUntoldFinding(other, chosen));
  if (worse.length === 0) return [];
  const usable = new Set(all.flatMap(({ id }) => (id === null || worse.some((other) => other.id === id) ? [] : [id])));
  const judgement =
    usable.size > 0
      ? { ...condition("some-tracks"), registerValue: [...usable].join(", ") }
      : unknown("register", "tracks-alike");
  return [{ rule: "track-choice", ...judgement }];
}
