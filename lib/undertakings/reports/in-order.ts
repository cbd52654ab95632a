import type { Outcome } from "../../compatibility/outcome";

interface Tally {
  readonly outcome: Outcome;
  readonly metres: Readonly<Record<Outcome, number>>;
}

export interface InOrder<Rule> {
  readonly passed: readonly Rule[];
  readonly notApplicable: readonly Rule[];
  /** With a finding somewhere, and in order elsewhere. */
  readonly partly: readonly Rule[];
}

export const metresInOrder = ({ metres }: Tally): number => metres.pass + metres["not-applicable"];

export const inOrderOf = <Rule extends Tally>(rules: readonly Rule[]): InOrder<Rule> => ({
  passed: rules.filter(({ outcome }) => outcome === "pass"),
  notApplicable: rules.filter(({ outcome }) => outcome === "not-applicable"),
  partly: rules
    .filter((rule) => rule.outcome !== "pass" && rule.outcome !== "not-applicable" && metresInOrder(rule) > 0)
    .sort((a, b) => metresInOrder(b) - metresInOrder(a)),
});

/** No rule of the track speaks for a link, and what is found in order on outdated values is not to be relied on. */
export const isPartlyJudged = (findings: readonly { readonly rule: string }[]): boolean =>
  findings.some(({ rule }) => rule === "link" || rule === "validity");
