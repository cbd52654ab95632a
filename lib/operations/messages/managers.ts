/** An account has datasets, and a message names managers by company code. This joins the two. */
import type { Actor } from "../../access/permissions";
import { SHAPES } from "../../composition/message";
import { datasetIds, managersInDataset } from "../../store/dataset-managers";
import type { Store } from "../../store/store";

/** NL-0084 is named after 0084. Empty for a dataset that is named otherwise. */
export const codeInName = (dataset: string): string[] => /^[A-Z]{2}-([0-9A-Z]{4})$/.exec(dataset)?.slice(1) ?? [];

/**
 * An editor speaks for the code that a dataset of theirs is named after, and for the small managers whose lines it
 * delivers. A manager with a dataset of its own is never among those, so publishing a line under its code gains nothing.
 */
export async function managerCodesOfActor(store: Store, { role, datasets }: Actor): Promise<string[]> {
  if (role !== "editor") return [];
  const independent = new Set((await datasetIds(store)).flatMap(codeInName));
  const delivered = (await Promise.all(datasets.map((dataset) => managersInDataset(store, dataset)))).flat();
  const hosted = delivered.filter((code) => SHAPES.company.test(code) && !independent.has(code));
  return [...new Set([...datasets.flatMap(codeInName), ...hosted.sort()])];
}
