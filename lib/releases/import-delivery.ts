import { isoDate, type IsoDate } from "../network/validity";
import type { CheckedPart, CheckOptions, Delivery } from "./check-delivery";
import type { Outcome } from "./publication";
import { stageDelivery } from "./stage-delivery";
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

/** Checks one file's parts while staging them, then publishes all of them or none. */
export async function importDelivery(
  staging: Staging,
  source: string,
  delivery: Delivery,
  options: ImportOptions = {},
): Promise<ImportedPart[]> {
  try {
    const parts = (await stageDelivery(staging, source, delivery, options)).map((part) => ({
      ...part,
      dataset: datasetOf(part, options),
    }));
    if (!parts.every((part) => part.acceptable))
      return parts.map((part) => ({ ...part, outcome: { status: "refused", objection: null } }));

    const { allowEmpty = false, published = isoDate(new Date()) } = options;
    const candidates = parts.flatMap(({ dataset, ...part }) => (dataset === null ? [] : [{ ...part, dataset }]));
    const outcomes = await staging.publish(candidates, {
      effectiveFrom: published,
      named: options.dataset !== undefined,
      allowEmpty,
    });
    return parts.map((part) => ({
      ...part,
      outcome: outcomes[candidates.findIndex(({ number }) => number === part.number)] ?? { status: "empty" },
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
