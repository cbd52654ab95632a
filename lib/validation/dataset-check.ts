import { StatedElement } from "../crosswalk/stated-element";
import type { MacroElement } from "../network/elements";
import type { IsoDate } from "../network/validity";
import { ElementCheck, totalCompleteness } from "./element-check";
import { severityOf, type Finding } from "./findings";
import { findingOn, parameterOf } from "./flaw";
import type { ObligationPolicy } from "./obligations";
import { Outline } from "./outline";
import type { Completeness, Report } from "./report";
import { DATASET_RULES } from "./rules/topology";
import { Tally } from "./tally";

interface CheckSettings {
  readonly policy?: ObligationPolicy;
  readonly today: IsoDate;
  /** Hears every finding. The report keeps only a few of each cause. */
  readonly onFinding?: (finding: Finding) => void;
}

/** Checks one dataset as its points and sections stream past, in any order. It keeps only their outline. */
export class DatasetCheck {
  private readonly dataset: { readonly state: string; readonly today: IsoDate };
  private readonly elements: ElementCheck;
  private readonly outline = new Outline();
  private readonly tally = new Tally();
  private readonly completeness: Completeness = { required: 0, met: 0 };
  private readonly onFinding: CheckSettings["onFinding"];
  private elementsWereLost = false;
  private report?: Report;

  constructor(state: string, { policy = {}, today, onFinding }: CheckSettings) {
    this.onFinding = onFinding;
    this.dataset = { state, today };
    this.elements = new ElementCheck(this.dataset, policy);
  }

  /** Gives the completeness of the element and all beneath it. */
  add(element: MacroElement): Completeness {
    const top = new StatedElement(element);
    this.outline.add(top);
    const checked = this.elements.check(top);
    for (const { stated, flaws } of checked)
      for (const flaw of flaws) {
        this.tally.count(flaw.rule, stated.element.kind, parameterOf(flaw), () => findingOn(stated, flaw));
        this.onFinding?.(findingOn(stated, flaw));
      }

    const completeness = totalCompleteness(checked);
    this.completeness.required += completeness.required;
    this.completeness.met += completeness.met;
    return completeness;
  }

  /** Counts a finding made elsewhere, as by the reader of a file. */
  note(finding: Finding): void {
    this.elementsWereLost ||= severityOf(finding.rule) === "error";
    this.tally.add(finding);
    this.onFinding?.(finding);
  }

  /** Ends the check: nothing is added after it. */
  finish(): Report {
    if (this.report) return this.report;
    // A reader drops a faulty point, and each of its sections would then be blamed as well.
    const rules = this.elementsWereLost ? [] : DATASET_RULES;
    for (const rule of rules) for (const finding of rule(this.outline, this.dataset)) this.note(finding);
    return (this.report = this.tally.report(this.completeness));
  }
}
