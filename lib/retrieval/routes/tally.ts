import { rankOf, type Outcome } from "../../compatibility/outcome";
import { RULES } from "../../compatibility/rule-book";
import type { Step } from "./trace";

/** How one rule came out over the whole route. */
export interface RuleTally {
  readonly rule: string;
  /** Its worst. */
  outcome: Outcome;
  /** A link counts for no rule of the track, and a point has no length. */
  readonly metres: Record<Outcome, number>;
}

const noMetres = (): Record<Outcome, number> => ({ fail: 0, unknown: 0, condition: 0, pass: 0, "not-applicable": 0 });

/** The rules that were asked somewhere, in the rule book's order. */
export function tallyRules(steps: readonly Step[]): RuleTally[] {
  const tallies = new Map<string, RuleTally>();
  for (const { results, lengthMetres } of steps) {
    for (const [index, { rule, outcome }] of results.entries()) {
      // A decided question may bring further conditions of its rule, on the same metres.
      if (outcome === "condition" && results.findIndex((result) => result.rule === rule) < index) continue;
      let tally = tallies.get(rule);
      if (!tally) tallies.set(rule, (tally = { rule, outcome, metres: noMetres() }));
      if (outcome !== tally.outcome && rankOf(outcome) < rankOf(tally.outcome)) tally.outcome = outcome;
      tally.metres[outcome] += lengthMetres;
    }
  }
  return RULES.flatMap(({ id }) => tallies.get(id) ?? []);
}

export const failingRules = (findings: readonly { readonly rule: string; readonly outcome: Outcome }[]): string[] => [
  ...new Set(findings.filter(({ outcome }) => outcome === "fail").map(({ rule }) => rule)),
];

/** The length of the sections by their outcome. */
export function metresByOutcome(
  sections: readonly { readonly outcome: Outcome | null; readonly lengthMetres: number }[],
): Record<Outcome, number> {
  const metres = noMetres();
  for (const { outcome, lengthMetres } of sections) if (outcome) metres[outcome] += lengthMetres;
  return metres;
}
