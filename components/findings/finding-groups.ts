import type { Cause } from "@/lib/compatibility/outcome";
import type { RouteAnswer } from "@/lib/language/route-words";
import { groupBy } from "@/lib/network/group-by";

export type Finding = RouteAnswer["findings"][number];

export interface FindingGroup {
  readonly findings: readonly [Finding, ...Finding[]];
  /** A section counts once, however many of the findings are on it. */
  readonly lengthMetres: number;
}

export interface RuleGroup extends FindingGroup {
  readonly rule: string;
}

export interface CauseGroup extends FindingGroup {
  readonly cause: Cause;
  readonly rules: readonly RuleGroup[];
}

export interface FindingGroups {
  readonly failures: readonly RuleGroup[];
  readonly questions: readonly CauseGroup[];
  readonly conditions: readonly RuleGroup[];
  /** The checked rules that have no finding. */
  readonly inOrder: readonly string[];
}

/** What the user can mend comes first. */
const CAUSES: readonly Cause[] = ["train", "register", "relation", "document", "link"];

export function groupFindings({ findings, sections, rules }: RouteAnswer): FindingGroups {
  const group = (own: FindingGroup["findings"]): FindingGroup => {
    const covered = new Set(own.flatMap(({ fromIndex, toIndex }) => sections.slice(fromIndex, toIndex)));
    return { findings: own, lengthMetres: [...covered].reduce((sum, section) => sum + section.lengthMetres, 0) };
  };
  const byRule = (some: readonly Finding[]): RuleGroup[] =>
    Array.from(
      groupBy(some, ({ rule }) => rule),
      ([rule, own]) => ({ rule, ...group(own) }),
    ).sort((a, b) => b.lengthMetres - a.lengthMetres);

  const byOutcome = groupBy(findings, ({ outcome }) => outcome);
  const byCause = groupBy(byOutcome.get("unknown") ?? [], ({ cause }) => cause ?? "register");
  return {
    failures: byRule(byOutcome.get("fail") ?? []),
    questions: CAUSES.flatMap((cause) => {
      const own = byCause.get(cause);
      return own ? [{ cause, ...group(own), rules: byRule(own) }] : [];
    }),
    conditions: byRule(byOutcome.get("condition") ?? []),
    inOrder: rules.map(({ rule }) => rule).filter((rule) => !findings.some((finding) => finding.rule === rule)),
  };
}
