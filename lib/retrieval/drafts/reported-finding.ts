import { identify, type Parameter } from "../../catalogue/catalogue";
import type { ElementKind } from "../../catalogue/element-kinds";
import { BORDER_RULES, type BorderRule } from "../../drafts/border-check";
import { versionsOf } from "../../drafts/draft-content";
import { hasMend, keyOfFinding } from "../../drafts/mends";
import { kindsDownTo } from "../../editing/tree";
import { findingTitle } from "../../language/finding-words";
import { words } from "../../language/words";
import { severityOf, type Finding, type FindingRule, type Severity } from "../../validation/findings";
import { findingWords } from "../elements/cell";
import type { DraftSides } from "./sides";

export type ReportRule = FindingRule | BorderRule;

export interface FindingPlace {
  /** Such as "Alpha – Beta, line 1, Track 2". */
  readonly name: string;
  /** Null where the draft does not have the element, so that no form can show it. */
  readonly form: { readonly kind: "point" | "section"; readonly id: string; readonly path: readonly string[] } | null;
}

/** A finding in words, with the way to its field. */
export interface ReportedFinding extends Omit<Finding, "rule"> {
  readonly rule: ReportRule;
  readonly severity: Severity;
  readonly inherited: boolean;
  readonly message: string;
  readonly place: FindingPlace | null;
  readonly mend: { readonly old: string; readonly new: string } | null;
}

export const isBorderRule = (rule: ReportRule): rule is BorderRule => BORDER_RULES.some((one) => one === rule);

export const ruleTitle = (rule: ReportRule): string =>
  isBorderRule(rule) ? words(`drafts.border.${rule}.title`) : findingTitle(rule);

export const parameterNamed = (kind?: ElementKind | null, id?: string | null): Parameter | null =>
  (kind && id && identify(kind, id)?.parameter) || null;

export function placeOf(
  { element }: Pick<Finding, "element">,
  { dataset, before, after }: DraftSides,
): FindingPlace | null {
  const key = keyOfFinding(dataset, { element });
  if (!element || !key) return null;
  const nameOf = (id: string): string => (after.points.get(id) ?? before.points.get(id))?.[0]?.name || id;
  const [first = "", start = "", end = ""] = element.path;
  const kind = key.startsWith("point:") ? "point" : "section";
  const path = element.path.slice(kind === "point" ? 1 : 3);
  const top =
    kind === "section"
      ? words("drafts.place.section", {
          line: first || words("elements.line.unnamed"),
          start: nameOf(start),
          end: nameOf(end),
        })
      : nameOf(first) === first
        ? first
        : words("drafts.place.point", { name: nameOf(first), id: first });
  const members = kindsDownTo(element.kind)
    .slice(1)
    .map((member, depth) => words(`elements.member.${member}`, { id: path[depth] || words("elements.withoutId") }));
  return {
    name: [top, ...members].filter(Boolean).join(", "),
    form: versionsOf(after, key).length > 0 ? { kind, id: key.slice(kind.length + 1), path } : null,
  };
}

export function reported(finding: Finding, inherited: boolean, sides: DraftSides): ReportedFinding {
  const { rule, element, parameter, value = "", expected = "" } = finding;
  const unit = (figure: string): string =>
    rule === "swapped-coordinates" ? figure : words("drafts.mend.kilometres", { figure });
  return {
    ...finding,
    severity: severityOf(rule),
    inherited,
    message: findingWords(finding, parameterNamed(element?.kind, parameter)),
    place: placeOf(finding, sides),
    mend: hasMend({ rule, kind: element?.kind, parameter }) ? { old: unit(value), new: unit(expected) } : null,
  };
}
