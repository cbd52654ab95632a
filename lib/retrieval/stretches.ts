import type { RuleResult } from "../compatibility/assessor";
import { passes, rankOf, type Cause, type Outcome, type Reason } from "../compatibility/outcome";

/** Neighbouring sections with the same result for one rule. At a point it has no length. */
export interface Stretch {
  readonly rule: string;
  readonly outcome: Outcome;
  readonly cause: Cause | null;
  readonly reason: Reason | null;
  readonly from: string;
  to: string;
  lengthMetres: number;
  readonly trainValue: string | null;
  readonly registerValue: string | null;
  /** The speed that a condition allows, in km/h. */
  readonly speed: number | null;
  /** Its ends as indexes into the route's `points`. */
  readonly fromIndex: number;
  toIndex: number;
}

/** A section of the route, or a point on it. */
export interface Step {
  readonly fromIndex: number;
  readonly toIndex: number;
  readonly lengthMetres: number;
  readonly results: readonly RuleResult[];
}

/** Merges what does not pass into stretches: the worst first, then in the order of the route. */
export function stretchesOf(steps: readonly Step[], points: readonly string[]): Stretch[] {
  const stretches: Stretch[] = [];
  const latest = new Map<string, Stretch>();
  for (const { fromIndex, toIndex, lengthMetres, results } of steps) {
    for (const result of results) {
      if (passes(result)) continue;
      const { rule, outcome, cause = null, reason = null, trainValue = null, registerValue = null } = result;
      const speed = outcome === "condition" ? (result.speed ?? null) : null;
      const key = [rule, reason, trainValue, registerValue, speed].join("\n");
      const [from = "", to = ""] = [points[fromIndex], points[toIndex]];
      const open = latest.get(key);
      if (open?.toIndex === fromIndex) {
        Object.assign(open, { to, toIndex, lengthMetres: open.lengthMetres + lengthMetres });
      } else {
        const stretch = {
          rule,
          outcome,
          cause,
          reason,
          from,
          to,
          lengthMetres,
          trainValue,
          registerValue,
          speed,
          fromIndex,
          toIndex,
        };
        latest.set(key, stretch);
        stretches.push(stretch);
      }
    }
  }
  return stretches.sort((a, b) => rankOf(a.outcome) - rankOf(b.outcome) || a.fromIndex - b.fromIndex);
}
