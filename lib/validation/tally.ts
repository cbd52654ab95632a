import type { ElementKind } from "../catalogue/element-kinds";
import { severityOf, type Finding, type FindingRule, type Severity } from "./findings";
import type { Completeness, FindingGroup, Report } from "./report";

const EXAMPLES = 3;
const LONGEST_TEXT = 200;
/** More than Table 1 has parameters. Beyond it, as with a file full of unknown ids, a rule's findings share a group. */
const GROUPS_PER_RULE = 200;

const WORST_FIRST: readonly Severity[] = ["error", "gap", "warning"];

const rank = ({ rule, severity }: FindingGroup): number =>
  rule === "beyond-xml" ? WORST_FIRST.length : WORST_FIRST.indexOf(severity);

const shortened = (text: string): string => (text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text);

/** A copy that is cut to size, and holds on to no part of the file that it was read from. */
function kept(finding: Finding): Finding {
  const { element, parameter, value, expected } = finding;
  return structuredClone({
    ...finding,
    ...(element && { element: { kind: element.kind, path: element.path.map(shortened) } }),
    ...(parameter && { parameter: shortened(parameter) }),
    ...(value && { value: shortened(value) }),
    ...(expected && { expected: shortened(expected) }),
  });
}

/** Counts findings by cause, and keeps the first few of each. */
export class Tally {
  private readonly rules = new Map<FindingRule, Map<string | undefined, FindingGroup[]>>();

  /** `describe` is called only for a finding that is kept as an example. */
  count(
    rule: FindingRule,
    kind: ElementKind | undefined,
    parameter: string | undefined,
    describe: () => Finding,
  ): void {
    const group = this.groupOf(rule, kind, parameter && shortened(parameter));
    group.count += 1;
    if (group.examples.length < EXAMPLES) group.examples.push(kept(describe()));
  }

  add(finding: Finding): void {
    this.count(finding.rule, finding.element?.kind, finding.parameter, () => finding);
  }

  private groupOf(rule: FindingRule, kind: ElementKind | undefined, named: string | undefined): FindingGroup {
    let byParameter = this.rules.get(rule);
    if (!byParameter) this.rules.set(rule, (byParameter = new Map<string | undefined, FindingGroup[]>()));
    const parameter = byParameter.size < GROUPS_PER_RULE || byParameter.has(named) ? named : undefined;
    const groups = byParameter.get(parameter) ?? [];
    const known = groups.find((group) => group.kind === kind);
    if (known) return known;

    const group: FindingGroup = {
      rule,
      severity: severityOf(rule),
      ...(kind && { kind }),
      ...(parameter !== undefined && { parameter }),
      count: 0,
      examples: [],
    };
    byParameter.set(parameter, [...groups, group]);
    return group;
  }

  report(completeness: Completeness): Report {
    const groups = [...this.rules.values()]
      .flatMap((byParameter) => [...byParameter.values()].flat())
      .sort((a, b) => rank(a) - rank(b) || b.count - a.count);
    const total = (counts: (group: FindingGroup) => boolean): number =>
      groups.filter(counts).reduce((sum, group) => sum + group.count, 0);
    return {
      errors: total(({ severity }) => severity === "error"),
      gaps: total(({ severity, rule }) => severity === "gap" && rule !== "beyond-xml"),
      gapsBeyondXml: total(({ rule }) => rule === "beyond-xml"),
      warnings: total(({ severity }) => severity === "warning"),
      completeness,
      groups,
    };
  }
}
