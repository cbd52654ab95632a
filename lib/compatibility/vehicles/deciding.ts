/** How several results for one rule become one. */
import { overConditions, passes, rankOf, unknown, type RuleResult } from "../outcome";

function withLowestSpeed(result: RuleResult, all: readonly RuleResult[]): RuleResult {
  const speeds = all.flatMap(({ speed }) => speed ?? []);
  return speeds.length > 0 ? { ...result, speed: Math.min(...speeds) } : result;
}

/** Of two unknowns the train's comes first, so that a decision on the other cannot hide it. Of two conditions, the slower. */
const worseFirst = (a: RuleResult, b: RuleResult): number =>
  rankOf(a.outcome) - rankOf(b.outcome) ||
  Number(b.cause === "train") - Number(a.cause === "train") ||
  (a.outcome === "condition" ? (a.speed ?? Number.MAX_VALUE) - (b.speed ?? Number.MAX_VALUE) : 0);

export const worstResult = (results: readonly RuleResult[]): RuleResult =>
  withLowestSpeed(
    overConditions(
      results.reduce((worst, next) => (worseFirst(next, worst) < 0 ? next : worst)),
      results,
    ),
    results,
  );

/** For configurations of which any may hold. If only some fail, the register does not say enough. */
export function ofAnyConfiguration(results: readonly RuleResult[]): RuleResult {
  const worst = worstResult(results);
  const isUncertain = worst.outcome === "fail" && results.some(({ outcome }) => outcome !== "fail");
  return isUncertain ? { ...worst, ...unknown("register", "configuration-open") } : worst;
}

const joined = (texts: readonly (string | undefined)[], separator: string): string | undefined =>
  [...new Set(texts)].filter(Boolean).join(separator) || undefined;

/** The worst vehicle decides. Vehicles that are equally bad are all named, with their values. */
export function ofAllVehicles(results: readonly RuleResult[]): RuleResult {
  const worst = worstResult(results);
  if (passes(worst)) return { ...worst, vehicle: undefined };
  const deciding = results.filter((result) => worseFirst(result, worst) === 0);
  const named = deciding.filter(({ reason }) => reason !== "register-missing").map(({ vehicle }) => vehicle);
  return {
    ...worst,
    vehicle: joined(named, ", "),
    trainValue: joined(
      deciding.map(({ trainValue }) => trainValue),
      "; ",
    ),
    ...(worst.missing && { missing: [...new Set(deciding.flatMap(({ missing = [] }) => missing))] }),
  };
}
