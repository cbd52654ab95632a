import { parametersOf, type Parameter } from "../catalogue/catalogue";
import { ELEMENT_KINDS, type ElementKind } from "../catalogue/element-kinds";
import type { StatedElement } from "../crosswalk/stated-element";
import type { IsoDate } from "../network/validity";
import { flawsOf } from "./entry-check";
import type { Flaw } from "./flaw";
import { defaultType, networkTypeOf, typeNumber, type NetworkType } from "./network-type";
import { obligationByType, obligationIn, type Obligation, type ObligationPolicy } from "./obligations";
import type { Completeness } from "./report";
import { CLASS_RULES, TRACK_RULES } from "./rules/consistency";
import type { ElementRule } from "./rules/element-rule";
import { borderPointId, IDENTITY_RULES, sectionShape } from "./rules/identity";
import { locations } from "./rules/places";
import { repeats } from "./rules/repeats";
import { circumstancesOf, standingOf } from "./standing";

const FOR_ALL = [...IDENTITY_RULES, repeats];

const ELEMENT_RULES: Readonly<Record<ElementKind, readonly ElementRule[]>> = {
  section: [...FOR_ALL, sectionShape],
  "section-track": [...FOR_ALL, ...TRACK_RULES, locations],
  "section-tunnel": [...FOR_ALL, locations],
  point: [...FOR_ALL, locations, borderPointId],
  "point-track": [...FOR_ALL, ...CLASS_RULES],
  "point-tunnel": FOR_ALL,
  platform: [...FOR_ALL, ...CLASS_RULES],
  siding: [...FOR_ALL, ...CLASS_RULES],
  "siding-tunnel": FOR_ALL,
};

export interface Checked {
  readonly stated: StatedElement;
  readonly type: NetworkType;
  readonly flaws: readonly Flaw[];
  /** Of the element itself, without what the XML cannot carry. */
  readonly completeness: Completeness;
  readonly obligationOf: (parameter: Parameter) => Obligation;
}

/** All rules that need no other section or point. The dataset's report and the element pages both come from here. */
export class ElementCheck {
  private readonly required = new Map<number, readonly Parameter[]>();

  constructor(
    private readonly dataset: { readonly state: string; readonly today: IsoDate },
    private readonly policy: ObligationPolicy,
  ) {}

  /** The element first, then all beneath it, level by level. */
  check(top: StatedElement): Checked[] {
    const checked = [this.checkOne(top, defaultType(this.policy))];
    for (const { stated, type } of checked)
      for (const child of stated.children) checked.push(this.checkOne(child, type));
    return checked;
  }

  private checkOne(stated: StatedElement, inherited: NetworkType): Checked {
    const { element, values, entries } = stated;
    const type = networkTypeOf(values, inherited);
    const flaws: Flaw[] = [];
    for (const entry of entries) {
      const found = flawsOf(entry);
      if (found.length > 0) flaws.push(...found);
    }
    for (const rule of ELEMENT_RULES[element.kind]) for (const flaw of rule(stated, this.dataset)) flaws.push(flaw);

    const circumstances = circumstancesOf(stated);
    const completeness = { required: 0, met: 0 };
    for (const parameter of this.requiredOn(element.kind, type)) {
      if (obligationIn(circumstances, parameter, "required") !== "required") continue;
      const standing = standingOf(stated, parameter);
      if (standing === "met") completeness.met += 1;
      else if (standing) flaws.push({ rule: standing, parameter });
      if (standing && standing !== "beyond-xml") completeness.required += 1;
    }
    const obligationOf = (parameter: Parameter): Obligation =>
      obligationIn(circumstances, parameter, obligationByType(parameter, type, this.policy));
    return { stated, type, flaws, completeness, obligationOf };
  }

  private requiredOn(kind: ElementKind, type: NetworkType): readonly Parameter[] {
    const key = typeNumber(type) * ELEMENT_KINDS.length + ELEMENT_KINDS.indexOf(kind);
    let required = this.required.get(key);
    if (!required) {
      required = parametersOf(kind).filter(
        (parameter) => obligationByType(parameter, type, this.policy) === "required",
      );
      this.required.set(key, required);
    }
    return required;
  }
}

export const totalCompleteness = (checked: readonly Checked[]): Completeness => ({
  required: checked.reduce((sum, { completeness }) => sum + completeness.required, 0),
  met: checked.reduce((sum, { completeness }) => sum + completeness.met, 0),
});
