/** How each element stands with each obligation, by the import's own check, so that the figures agree with its report. */
import { ELEMENT_KINDS } from "../../catalogue/element-kinds";
import { parametersOf, type Parameter } from "../../catalogue/catalogue";
import { xmlCanCarry } from "../../crosswalk/derive";
import { StatedElement } from "../../crosswalk/stated-element";
import type { MacroElement } from "../../network/elements";
import type { Release } from "../../network/release";
import { isLink } from "../../network/sections";
import { ElementCheck, type Checked } from "../../validation/element-check";
import { severityOf, type FindingRule } from "../../validation/findings";
import { typeNumber } from "../../validation/network-type";
import { obligationByType, obligationIn, type Obligation, type ObligationPolicy } from "../../validation/obligations";

export type Standing = "met" | "undetermined" | FindingRule;

export type Visitor = (stated: StatedElement, parameter: Parameter, standing: Standing) => void;

/** A track is its section's. An operational point itself has no manager. */
export const managerOf = ({ element, parent }: StatedElement): string =>
  "manager" in element ? element.manager : parent ? managerOf(parent) : "";

export class ObligationsMet {
  private readonly check: ElementCheck;
  private readonly byType = new Map<number, readonly (readonly [Parameter, Obligation])[]>();

  constructor(
    { state, effectiveFrom }: Release,
    private readonly policy: ObligationPolicy,
  ) {
    this.check = new ElementCheck({ state, today: effectiveFrom }, policy);
  }

  /** Tells of each parameter that is, or may be, required of the element or of anything beneath it. */
  visit(top: MacroElement, visitor: Visitor): void {
    const onLink = top.kind === "section" && isLink(top);
    for (const checked of this.check.check(new StatedElement(top))) {
      const { stated, flaws, obligationOf } = checked;
      const gaps = flaws.filter(({ rule }) => severityOf(rule) === "gap");
      for (const { parameter, rule } of gaps) if (parameter) visitor(stated, parameter, rule);

      const circumstances = { values: stated.values, onLink };
      for (const [parameter, byType] of this.candidates(checked)) {
        if (gaps.some((gap) => gap.parameter === parameter)) continue;
        // Only a tunnel's obligations need the check's own, slower, knowledge of its portals.
        const obligation =
          stated.element.kind === "section-tunnel"
            ? obligationOf(parameter)
            : obligationIn(circumstances, parameter, byType);
        if (obligation === "undetermined") visitor(stated, parameter, obligation);
        else if (obligation === "required" && xmlCanCarry(parameter, stated)) visitor(stated, parameter, "met");
      }
    }
  }

  private candidates({ stated: { element }, type }: Checked): readonly (readonly [Parameter, Obligation])[] {
    const key = typeNumber(type) * ELEMENT_KINDS.length + ELEMENT_KINDS.indexOf(element.kind);
    const candidates =
      this.byType.get(key) ??
      parametersOf(element.kind)
        .map((parameter) => [parameter, obligationByType(parameter, type, this.policy)] as const)
        .filter(([, obligation]) => obligation === "required" || obligation === "undetermined");
    this.byType.set(key, candidates);
    return candidates;
  }
}
