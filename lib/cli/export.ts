import { writeRinfXml } from "../formats/rinf-xml/write";
import { words } from "../language/words";
import { Refusal } from "../network/refusal";
import { readInventory } from "../store/inventory-reader";
import { listReleases } from "../store/releases";
import { openExistingStore } from "./own-store";
import { printError, printJson } from "./terminal";
import { writeWholeFile } from "./write-file";

export interface ExportOptions {
  readonly dataset: string;
  readonly edition?: number;
  readonly out: string;
  readonly json?: boolean;
}

/** Writes the dataset's last publication within the edition, whatever its dates. */
export async function exportRelease({ dataset, edition: asked, out, json }: ExportOptions): Promise<void> {
  const store = openExistingStore();
  try {
    const releases = await listReleases(store);
    const newest = releases.at(-1)?.edition ?? 0;
    if (asked !== undefined && asked > newest) throw new Refusal("unknown-edition", "--edition", String(newest));
    const release = releases.findLast(
      (candidate) => candidate.dataset === dataset && candidate.edition <= (asked ?? newest),
    );
    if (!release) throw new Refusal("unknown-dataset", "--dataset", dataset);

    await writeWholeFile(out, writeRinfXml(release, readInventory(store, release.inventoryId)));
    const { edition, hash, counts } = release;
    if (json) printJson({ file: out, dataset, edition, hash, counts });
    else printError(words("command.exported", { dataset, edition, file: out }));
  } finally {
    await store.close();
  }
}
