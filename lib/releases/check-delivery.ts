import type { Delivered, Part } from "../formats/delivery";
import { addToCounts, noCounts, type Counts } from "../network/counts";
import { childrenOf, type MacroElement } from "../network/elements";
import { isoDate } from "../network/validity";
import { DatasetCheck } from "../validation/dataset-check";
import type { Finding } from "../validation/findings";
import type { ObligationPolicy } from "../validation/obligations";
import type { Completeness, Report } from "../validation/report";

export type Delivery = AsyncIterable<readonly Delivered[]> | Iterable<readonly Delivered[]>;

export interface CheckOptions {
  readonly policy?: ObligationPolicy;
  /** Gaps stop publication too. */
  readonly strict?: boolean;
  /** By member state, the S parameters that it requires besides those of the policy. */
  readonly requiredByState?: ReadonlyMap<string, readonly string[]>;
  readonly onFinding?: (finding: Finding) => void;
}

export interface CheckedPart {
  readonly part: Part;
  /** The state and the manager with the most sections. Null where there are no elements. */
  readonly defaultDataset: string | null;
  readonly counts: Counts;
  /** What it was checked against. */
  readonly policy: ObligationPolicy;
  readonly report: Report;
  readonly acceptable: boolean;
}

/** Always in one form, because it is part of a release's hash. */
export function policyFor(state: string, { policy = {}, requiredByState }: CheckOptions): ObligationPolicy {
  const required = [...new Set([...(policy.alsoRequired ?? []), ...(requiredByState?.get(state) ?? [])])].sort();
  return {
    networkType: policy.networkType,
    status: policy.status,
    alsoRequired: required.length > 0 ? required : undefined,
  };
}

class PartCheck {
  private readonly counts = noCounts();
  private readonly sectionManagers = new Map<string, number>();
  private readonly pointManagers = new Map<string, number>();
  private readonly policy: ObligationPolicy;
  readonly check: DatasetCheck;

  constructor(
    private readonly part: Part,
    private readonly options: CheckOptions,
  ) {
    this.policy = policyFor(part.state, options);
    this.check = new DatasetCheck(part.state, {
      policy: this.policy,
      today: isoDate(new Date()),
      onFinding: options.onFinding,
    });
  }

  add(element: MacroElement): Completeness {
    addToCounts(this.counts, element);
    const tally = element.kind === "section" ? this.sectionManagers : this.pointManagers;
    for (const managed of element.kind === "section" ? [element] : childrenOf(element)) {
      if ("manager" in managed) tally.set(managed.manager, (tally.get(managed.manager) ?? 0) + 1);
    }
    return this.check.add(element);
  }

  finish(): CheckedPart {
    const { part, counts } = this;
    const report = this.check.finish();
    const manager = mostFrequent(this.sectionManagers) ?? mostFrequent(this.pointManagers);
    const name = [part.state, manager?.replace(/[^A-Za-z0-9]/g, "")].filter(Boolean).join("-");
    return {
      part,
      defaultDataset: counts.points + counts.sections === 0 ? null : name,
      counts,
      policy: this.policy,
      report,
      acceptable: report.errors === 0 && !(this.options.strict && report.gaps > 0),
    };
  }
}

function mostFrequent(tally: ReadonlyMap<string, number>): string | undefined {
  return [...tally].sort(([a, timesA], [b, timesB]) => timesB - timesA || (a < b ? -1 : 1))[0]?.[0];
}

/** Checks each part of a delivery, and hands each element on as it passes. */
export async function checkDelivery(
  delivery: Delivery,
  options: CheckOptions,
  handOn?: (part: Part, element: MacroElement, completeness: Completeness) => Promise<void>,
): Promise<CheckedPart[]> {
  const checks = new Map<Part, PartCheck>();
  for await (const batch of delivery) {
    for (const item of batch) {
      const partCheck = checks.get(item.part) ?? new PartCheck(item.part, options);
      checks.set(item.part, partCheck);
      if (item.type === "finding") partCheck.check.note(item.finding);
      if (item.type === "element") {
        const completeness = partCheck.add(item.element);
        await handOn?.(item.part, item.element, completeness);
      }
    }
  }
  return Array.from(checks.values(), (partCheck) => partCheck.finish());
}
