import { identify, type Parameter } from "../../catalogue/catalogue";
import { groupBy } from "../../network/group-by";
import { sectionId } from "../../network/sections";
import type { ReleaseIndex } from "../../snapshot/release-index";
import type { Finding, FindingRule, Severity } from "../../validation/findings";
import type { FindingGroup, Report } from "../../validation/report";
import { nameInRelease } from "./section";

/** The section or point that a finding lies on, and the ids of what lies between. */
export interface FindingPlace {
  readonly kind: "section" | "point";
  readonly id: string;
  readonly name: string;
  readonly beneath: readonly string[];
}

export interface CauseGroup {
  readonly group: FindingGroup;
  readonly parameter: Parameter | null;
  readonly examples: readonly { readonly finding: Finding; readonly place: FindingPlace | null }[];
}

/** All findings of one rule. */
export interface Cause {
  readonly rule: FindingRule;
  readonly severity: Severity;
  readonly count: number;
  readonly groups: readonly CauseGroup[];
}

function placeOf({ element }: Finding, index: ReleaseIndex): FindingPlace | null {
  if (!element) return null;
  if (element.kind.startsWith("section")) {
    const [line = "", start = "", end = "", ...beneath] = element.path;
    const id = sectionId(index.release.dataset, { line, start, end });
    const stated = index.sections.get(id)?.[0];
    return stated ? { kind: "section", id, name: nameInRelease(index, stated), beneath } : null;
  }
  const [id = "", ...beneath] = element.path;
  const stated = index.points.get(id)?.[0];
  return stated ? { kind: "point", id, name: stated.name || id, beneath } : null;
}

const RANKS: Readonly<Record<Severity, number>> = { error: 0, gap: 1, warning: 2 };
const rankOf = ({ rule, severity }: Cause): number => (rule === "beyond-xml" ? RANKS.warning + 1 : RANKS[severity]);

/** Gaps first, then warnings, the most frequent first. What the XML cannot carry comes last. */
export function causesIn({ groups }: Report, index: ReleaseIndex): Cause[] {
  return Array.from(
    groupBy(groups, (group) => group.rule),
    ([rule, ofRule]): Cause => ({
      rule,
      severity: ofRule[0].severity,
      count: ofRule.reduce((sum, group) => sum + group.count, 0),
      groups: ofRule.map((group) => ({
        group,
        parameter: (group.kind && group.parameter && identify(group.kind, group.parameter)?.parameter) || null,
        examples: group.examples.map((finding) => ({ finding, place: placeOf(finding, index) })),
      })),
    }),
  ).sort((a, b) => rankOf(a) - rankOf(b) || b.count - a.count);
}
