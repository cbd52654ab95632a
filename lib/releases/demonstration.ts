import { rmSync } from "node:fs";
import { generateNetwork } from "../demonstration/generate";
import type { Delivered } from "../formats/delivery";
import { writeBackup } from "../store/backup";
import { Store } from "../store/store";
import { importDelivery } from "./import-delivery";
import { stagingIn } from "./staging";

/** Publishes the invented network like any other, into a file that appears only when it is whole. */
export async function makeDemonstration(file: string): Promise<void> {
  const partial = `${file}.${process.pid}.partial`;
  const store = new Store(partial);
  try {
    for (const release of generateNetwork()) {
      const part = { source: "invented", state: release.state, version: release.version };
      const delivery = Array.from(release.elements(), (element): Delivered => ({ type: "element", part, element }));
      const [result] = await importDelivery(stagingIn(store), part.source, [delivery], {
        published: release.effectiveFrom,
      });
      if (result?.outcome.status !== "published")
        throw new Error(`The demonstration's release for ${part.state} was not published.`);
    }
    await writeBackup(partial, file);
  } finally {
    await store.close();
    for (const suffix of ["", "-wal", "-shm"]) rmSync(partial + suffix, { force: true });
  }
}
