import { parametersOf, type Parameter } from "../catalogue/catalogue";
import { answerTo, derive, type Derived } from "../crosswalk/derive";
import type { PointById } from "../crosswalk/reading";
import { StatedElement } from "../crosswalk/stated-element";
import type { AnyElement, MacroElement } from "../network/elements";
import type { Entry } from "../network/entries";
import type { IsoDate } from "../network/validity";
import type { ValueState } from "../network/values";
import { ElementCheck, type Checked } from "./element-check";
import { severityOf, type Finding } from "./findings";
import { findingOn, type Flaw } from "./flaw";
import type { NetworkType } from "./network-type";
import type { Obligation, ObligationPolicy } from "./obligations";
import type { Completeness } from "./report";
import { sectionEnds } from "./rules/section-ends";

export interface InspectionContext {
  readonly state: string;
  readonly policy?: ObligationPolicy;
  readonly today: IsoDate;
  readonly pointById: PointById;
}

/** One parameter on one element. */
export interface Row {
  readonly parameter: Parameter;
  /** Whether stated or derived. */
  readonly state: ValueState;
  /** What was stated for this very parameter, in either vocabulary, the element's own fields included. */
  readonly entries: readonly Entry[];
  /** The Table 1 value, where it was not stated and the XML gives one. */
  readonly derived: Derived | null;
  readonly obligation: Obligation;
  readonly gap: "gap" | "beyond-xml" | null;
  /** Those on this parameter, its gap among them. */
  readonly findings: readonly Finding[];
}

export interface Inspection {
  readonly networkType: NetworkType;
  /** Those on the element as a whole and on its unknown entries. The rest are in the rows. */
  readonly findings: readonly Finding[];
  /** One for each parameter of the element's kind, in the catalogue's order. */
  readonly rows: readonly Row[];
  /** What the catalogue does not know on this kind of element. */
  readonly unknown: readonly Entry[];
  /** Of this element alone. */
  readonly completeness: Completeness;
}

function gapAmong(findings: readonly Finding[]): Row["gap"] {
  const gap = findings.find(({ rule }) => severityOf(rule) === "gap");
  if (!gap) return null;
  return gap.rule === "beyond-xml" ? "beyond-xml" : "gap";
}

function inspectionOf(
  { stated, type, flaws, completeness, obligationOf }: Checked,
  context: InspectionContext,
): Inspection {
  const { element, entries, values } = stated;
  const all =
    element.kind === "section" ? [...flaws, ...sectionEnds(element, context.state, context.pointById)] : flaws;
  const concerns = (flaw: Flaw): Parameter | null => flaw.entry?.parameter ?? flaw.parameter ?? null;
  const findingsOn = (parameter: Parameter | null): Finding[] =>
    all.filter((flaw) => concerns(flaw) === parameter).map((flaw) => findingOn(stated, flaw));

  const rows = parametersOf(element.kind).map((parameter): Row => {
    const answer = answerTo(parameter, stated);
    const derived = derive(parameter, stated, context.pointById);
    const findings = findingsOn(parameter);
    return {
      parameter,
      state: answer === "given" ? (derived?.state ?? answer) : answer === "unusable" ? "given" : answer,
      entries: values.entries(parameter.key),
      derived,
      obligation: obligationOf(parameter),
      gap: gapAmong(findings),
      findings,
    };
  });
  const unknown = entries.filter((entry) => !entry.parameter);
  return { networkType: type, findings: findingsOn(null), rows, unknown, completeness };
}

/**
 * All that is known of a section or point, and of each element beneath it. The faults that only a
 * whole dataset shows, such as duplicates and unconnected parts, are in its report alone.
 */
export function inspect(element: MacroElement, context: InspectionContext): Map<AnyElement, Inspection> {
  const checked = new ElementCheck(context, context.policy ?? {}).check(new StatedElement(element));
  return new Map(checked.map((one) => [one.stated.element, inspectionOf(one, context)]));
}
