import { hash } from "node:crypto";
import type { Part } from "../formats/delivery";
import { isoDate, type IsoDate } from "../network/validity";
import { Batches } from "./batches";
import { checkDelivery, type CheckedPart, type CheckOptions, type Delivery } from "./check-delivery";
import type { Outcome } from "./publication";
import type { Staging } from "./staging";

export interface ImportOptions extends CheckOptions {
  readonly dataset?: string;
  /** The day from which the release is effective. By default today. */
  readonly published?: IsoDate;
  /** A file without sections may replace a dataset that has some. */
  readonly allowEmpty?: boolean;
}

export interface ImportedPart extends CheckedPart {
  readonly dataset: string | null;
  readonly outcome: Outcome;
}

/** How far reading may run ahead of the database. It bounds the memory. */
const WRITES_UNDER_WAY = 6;

/** Checks one file's parts while staging them, then publishes all of them or none. */
export async function importDelivery(
  staging: Staging,
  source: string,
  delivery: Delivery,
  options: ImportOptions = {},
): Promise<ImportedPart[]> {
  const underWay: Promise<void>[] = [];
  async function send(write: Promise<void>): Promise<void> {
    // Its failure is thrown when its turn to be awaited comes.
    write.catch(() => undefined);
    if (underWay.push(write) > WRITES_UNDER_WAY) await underWay.shift();
  }
  const staged = new Map<Part, { number: number; batches: Batches }>();
  function stagedOf(part: Part): { number: number; batches: Batches } {
    const known = staged.get(part) ?? { number: staged.size, batches: new Batches() };
    staged.set(part, known);
    return known;
  }

  try {
    await send(staging.begin(source));
    const checked = await checkDelivery(delivery, options, async (part, element, completeness) => {
      const { number, batches } = stagedOf(part);
      batches.add(element, completeness);
      if (batches.isFull) await send(staging.stage(number, batches.take()));
    });
    const parts = checked.map((part) => ({ ...part, dataset: datasetOf(part, options) }));
    if (!parts.every((part) => part.acceptable))
      return parts.map((part) => ({ ...part, outcome: { status: "refused", objection: null } }));

    const { policy = {}, allowEmpty = false, published = isoDate(new Date()) } = options;
    const candidates = parts.flatMap(({ dataset, ...part }) => {
      if (dataset === null) return [];
      const { number, batches } = stagedOf(part.part);
      underWay.push(staging.stage(number, batches.take()));
      return [{ ...part, number, dataset, hash: hash("sha256", batches.contentHash() + JSON.stringify(policy)) }];
    });
    await Promise.all(underWay);
    const outcomes = await staging.publish(candidates, {
      effectiveFrom: published,
      policy,
      named: options.dataset !== undefined,
      allowEmpty,
    });
    return parts.map((part) => ({
      ...part,
      outcome: outcomes[candidates.findIndex((candidate) => candidate.part === part.part)] ?? { status: "empty" },
    }));
  } finally {
    await staging.end();
  }
}

/** An empty part goes nowhere, unless the user both names its dataset and allows it. */
function datasetOf({ defaultDataset }: CheckedPart, { dataset, allowEmpty }: ImportOptions): string | null {
  if (defaultDataset === null && !allowEmpty) return null;
  return dataset ?? defaultDataset;
}
