import { z } from "zod";
import { ELEMENT_KINDS, type ElementKind } from "../../catalogue/element-kinds";
import { BORDER_RULES } from "../../drafts/border-check";
import { DraftRefusal } from "../../drafts/draft-refusal";
import { hasMend } from "../../drafts/mends";
import { groupBy } from "../../network/group-by";
import { countCauses, listFindings } from "../../store/draft-findings";
import type { DraftCheck } from "../../store/drafts";
import type { Store } from "../../store/store";
import { FINDING_RULES, severityOf, type Severity } from "../../validation/findings";
import { borderFindings } from "./borders";
import { isBorderRule, reported, ruleTitle, type ReportedFinding, type ReportRule } from "./reported-finding";
import { sidesOf, type DraftSides } from "./sides";
import { requireContent, type VisibleDraft } from "./visible-draft";

/** From a query string. */
export const findingFilterSchema = z.object({
  rule: z.enum([...FINDING_RULES, ...BORDER_RULES]).optional(),
  kind: z.enum(ELEMENT_KINDS).optional(),
  parameter: z.string().optional(),
  inherited: z.stringbool().optional(),
});

export type FindingFilter = z.output<typeof findingFilterSchema>;

/** The findings of one rule on one parameter of one kind of element. */
export interface ReportGroup {
  readonly rule: ReportRule;
  readonly kind: ElementKind | null;
  readonly parameter: string | null;
  readonly inherited: boolean;
  readonly count: number;
}

/** All new, or all inherited, findings of one rule. */
export interface ReportCause {
  readonly rule: ReportRule;
  readonly title: string;
  readonly severity: Severity;
  readonly inherited: boolean;
  readonly count: number;
  readonly mendable: number;
  readonly groups: readonly ReportGroup[];
}

const WORST_FIRST: readonly Severity[] = ["error", "gap", "warning"];
const FINDINGS_PER_READ = 500;

const sum = (groups: readonly { readonly count: number }[]): number =>
  groups.reduce((all, { count }) => all + count, 0);

export const countMendable = (groups: readonly ReportGroup[]): number =>
  sum(
    groups.filter(
      ({ rule, kind, parameter }) =>
        !isBorderRule(rule) && hasMend({ rule, kind: kind ?? undefined, parameter: parameter ?? undefined }),
    ),
  );

const groupOf = ({ rule, element, parameter, inherited }: ReportedFinding): ReportGroup => ({
  rule,
  kind: element?.kind ?? null,
  parameter: parameter ?? null,
  inherited,
  count: 1,
});

const fits = (group: ReportGroup, filter: FindingFilter): boolean =>
  findingFilterSchema.keyof().options.every((field) => filter[field] === undefined || filter[field] === group[field]);

/** Among the warnings, those that break a route or can be mended at once would otherwise drown in the frequent. */
const rankOf = ({ rule, severity, mendable }: ReportCause): number =>
  2 * WORST_FIRST.indexOf(severity) + (isBorderRule(rule) || mendable > 0 ? 0 : 1);

/** The stored findings of a draft's last check, after those at its borders. */
export class CheckReport {
  private constructor(
    private readonly store: Store,
    private readonly draftId: string,
    readonly check: DraftCheck,
    readonly sides: DraftSides,
    private readonly atBorders: readonly ReportedFinding[],
    private readonly allGroups: readonly ReportGroup[],
  ) {}

  /** Refuses a draft that has no check of its present content. */
  static async of(visible: VisibleDraft): Promise<CheckReport> {
    const { register, draft, view } = visible;
    requireContent(draft);
    if (!view.check) throw new DraftRefusal("wrong-status", view);
    const sides = await sidesOf(visible);
    const atBorders = borderFindings((await register.snapshot({ date: sides.date })).network, sides);
    const borderGroups = Array.from(
      groupBy(atBorders.map(groupOf), (group) => JSON.stringify(group)).values(),
      (same) => ({ ...same[0], count: same.length }),
    );
    const groups = [...borderGroups, ...(await countCauses(register.store, draft.id))];
    return new CheckReport(
      register.store,
      draft.id,
      view.check,
      sides,
      atBorders,
      groups.sort((a, b) => b.count - a.count),
    );
  }

  get totals(): Readonly<Record<"errors" | "gaps" | "warnings" | "new" | "inherited" | "unlisted", number>> {
    const { report, newFindings, inheritedFindings } = this.check;
    const inheritedAtBorders = this.atBorders.filter(({ inherited }) => inherited).length;
    return {
      errors: report.errors,
      gaps: report.gaps,
      warnings: report.warnings + this.atBorders.length,
      new: newFindings + this.atBorders.length - inheritedAtBorders,
      inherited: inheritedFindings + inheritedAtBorders,
      unlisted: newFindings + inheritedFindings + this.atBorders.length - sum(this.allGroups),
    };
  }

  /** The largest first. */
  groups(filter: FindingFilter): ReportGroup[] {
    return this.allGroups.filter((group) => fits(group, filter));
  }

  count(filter: FindingFilter): number {
    return sum(this.groups(filter));
  }

  /** The worst first, then the most frequent. */
  get causes(): ReportCause[] {
    const byCause = groupBy(this.allGroups, ({ rule, inherited }) => `${rule} ${inherited}`);
    return Array.from(byCause.values(), (groups): ReportCause => {
      const [{ rule, inherited }] = groups;
      const severity = isBorderRule(rule) ? "warning" : severityOf(rule);
      return {
        rule,
        title: ruleTitle(rule),
        severity,
        inherited,
        count: sum(groups),
        mendable: countMendable(groups),
        groups,
      };
    }).sort((a, b) => rankOf(a) - rankOf(b) || b.count - a.count);
  }

  async page(filter: FindingFilter, skip: number, limit: number): Promise<ReportedFinding[]> {
    const atBorders = this.atBorders.filter((finding) => fits(groupOf(finding), filter));
    const first = atBorders.slice(skip, skip + limit);
    const stored = await this.stored(filter, {
      skip: Math.max(0, skip - atBorders.length),
      limit: limit - first.length,
    });
    return [...first, ...stored.map(({ finding, inherited }) => reported(finding, inherited, this.sides))];
  }

  async *all(filter: FindingFilter): AsyncGenerator<ReportedFinding[]> {
    yield this.atBorders.filter((finding) => fits(groupOf(finding), filter));
    for (let after: number | undefined = -1; after !== undefined;) {
      const stored: Awaited<ReturnType<typeof listFindings>> = await this.stored(filter, {
        after,
        limit: FINDINGS_PER_READ,
      });
      yield stored.map(({ finding, inherited }) => reported(finding, inherited, this.sides));
      after = stored.at(-1)?.ordinal;
    }
  }

  private stored(
    { rule, ...filter }: FindingFilter,
    range: Parameters<typeof listFindings>[3],
  ): ReturnType<typeof listFindings> {
    return rule && isBorderRule(rule)
      ? Promise.resolve([])
      : listFindings(this.store, this.draftId, { rule, ...filter }, range);
  }
}
