import type { LeftOut } from "../formats/rdf/write";
import { writeDataset, type ExportFormat } from "../formats/write-file";
import { Refusal } from "../network/refusal";
import type { Release } from "../network/release";
import { readInventory } from "../store/inventory-reader";
import { listReleases } from "../store/releases";
import type { Store } from "../store/store";

export interface ExportRequest {
  readonly dataset: string;
  readonly format: ExportFormat;
  readonly edition?: number;
  /** Hears, once the content has been read to its end, of values that the format cannot carry. */
  readonly onLeftOut?: (leftOut: LeftOut) => void;
}

/** The dataset's last publication within the edition, whatever its dates. `fields` name the request's parts in a refusal. */
export async function exportRelease(
  store: Store,
  { dataset, format, edition, onLeftOut }: ExportRequest,
  fields: Readonly<Record<"dataset" | "edition", string>>,
): Promise<{ release: Release; content: AsyncIterable<string | Uint8Array> }> {
  const releases = await listReleases(store);
  const newest = releases.at(-1)?.edition ?? 0;
  if (edition !== undefined && edition > newest) throw new Refusal("unknown-edition", fields.edition, String(newest));
  const release = releases.findLast((one) => one.dataset === dataset && one.edition <= (edition ?? newest));
  if (!release) throw new Refusal("unknown-dataset", fields.dataset, dataset);
  const content = writeDataset(format, release, () => readInventory(store, release.inventoryId), onLeftOut);
  return { release, content };
}
