import { hash } from "node:crypto";
import type { Part } from "../formats/delivery";
import { isoDate, type IsoDate } from "../network/validity";
import { ImportJob } from "../store/import-jobs";
import { InventoryWriter } from "../store/inventory-writer";
import { newestEdition } from "../store/releases";
import type { Store } from "../store/store";
import { checkDelivery, type CheckedPart, type CheckOptions, type Delivery } from "./check-delivery";
import { publish, type Candidate, type Outcome } from "./publication";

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

/** Checks one file's parts while staging them, then publishes all of them or none. */
export async function importDelivery(
  store: Store,
  source: string,
  delivery: Delivery,
  options: ImportOptions = {},
): Promise<ImportedPart[]> {
  const baseEdition = await newestEdition(store);
  const job = await ImportJob.begin(store, source);
  const writers = new Map<Part, InventoryWriter>();
  const writerOf = async (part: Part): Promise<InventoryWriter> => {
    const writer = writers.get(part) ?? (await InventoryWriter.begin(job));
    writers.set(part, writer);
    return writer;
  };

  try {
    const checked = await checkDelivery(delivery, options, async (part, element, completeness) =>
      (await writerOf(part)).add(element, completeness),
    );
    const parts = checked.map((part) => ({ ...part, dataset: datasetOf(part, options) }));
    if (!parts.every((part) => part.acceptable))
      return parts.map((part) => ({ ...part, outcome: { status: "refused", objection: null } }));

    const { policy = {}, allowEmpty = false, published = isoDate(new Date()) } = options;
    const candidates: Candidate[] = [];
    for (const { dataset, ...part } of parts) {
      if (dataset === null) continue;
      const staged = await (await writerOf(part.part)).finish();
      candidates.push({ ...part, ...staged, dataset, hash: hash("sha256", staged.hash + JSON.stringify(policy)) });
    }
    const terms = { effectiveFrom: published, policy, named: options.dataset !== undefined, allowEmpty, baseEdition };
    const outcomes = await job.write((transaction) => publish(store, transaction, candidates, terms));
    return parts.map((part) => ({
      ...part,
      outcome: outcomes[candidates.findIndex((candidate) => candidate.part === part.part)] ?? { status: "empty" },
    }));
  } finally {
    await job.end();
  }
}

/** An empty part goes nowhere, unless the user both names its dataset and allows it. */
function datasetOf({ defaultDataset }: CheckedPart, { dataset, allowEmpty }: ImportOptions): string | null {
  if (defaultDataset === null && !allowEmpty) return null;
  return dataset ?? defaultDataset;
}
