import { COMMAND_LINE, recordAudit } from "../store/audit";
import { storeBatch, type Batch } from "../store/batch";
import { ImportJob } from "../store/import-jobs";
import { outageOf } from "../store/outage";
import { listReleases } from "../store/releases";
import type { Store, Transaction } from "../store/store";
import { takingTurns } from "../store/turns";
import { publish, type Candidate, type Outcome, type PublicationTerms } from "./publication";

/** The database's side of an import. It takes and gives plain data only, so it can run on a thread of its own. */
export interface Staging {
  begin(source: string): Promise<void>;
  /** Parts are numbered by the caller. No reader sees what is staged. */
  stage(part: number, batch: Batch): Promise<void>;
  publish(
    candidates: readonly (Omit<Candidate, "inventoryId"> & { readonly number: number })[],
    terms: Omit<PublicationTerms, "baseEdition">,
  ): Promise<Outcome[]>;
  /** Clears whatever was staged and not published. */
  end(): Promise<void>;
}

/** On the caller's own thread, staged parts can also be given to something else than a release. */
export interface LocalStaging extends Staging {
  /** Runs in the import's last transaction, with the inventory of the part. */
  keep<T>(part: number, work: (transaction: Transaction, inventoryId: number) => Promise<T>): Promise<T>;
}

interface Running {
  readonly job: ImportJob;
  readonly baseEdition: number;
  readonly inventories: Map<number, number>;
}

/** One import at a time. Calls may come before the last has answered, and are carried out in their order. */
export function stagingIn(store: Store, actor = COMMAND_LINE): LocalStaging {
  let running: Running | null = null;
  const inTurn = takingTurns();

  function current(): Running {
    if (!running) throw new Error("No import has begun.");
    return running;
  }

  async function inventoryOf(part: number): Promise<number> {
    const { job, inventories } = current();
    const id = inventories.get(part) ?? (await job.newInventory());
    inventories.set(part, id);
    return id;
  }

  return {
    begin: (source) =>
      inTurn(async () => {
        running = {
          baseEdition: (await listReleases(store)).at(-1)?.edition ?? 0,
          job: await ImportJob.begin(store, source),
          inventories: new Map(),
        };
      }),
    stage: (part, batch) =>
      inTurn(async () => {
        const inventoryId = await inventoryOf(part);
        await current().job.write((transaction) => storeBatch(transaction, inventoryId, batch));
      }),
    publish: (staged, terms) =>
      inTurn(async () => {
        const { job, baseEdition } = current();
        const candidates: Candidate[] = [];
        for (const { number, ...candidate } of staged)
          candidates.push({ ...candidate, inventoryId: await inventoryOf(number) });
        return job.write(async (transaction) => {
          const outcomes = await publish(store, transaction, candidates, { ...terms, baseEdition });
          for (const outcome of outcomes) {
            if (outcome.status !== "published") continue;
            const { dataset, edition, source } = outcome.release;
            await recordAudit(transaction, {
              actor,
              action: "release-imported",
              subject: dataset,
              detail: { edition, source },
            });
          }
          return outcomes;
        });
      }),
    keep: (part, work) =>
      inTurn(async () => {
        const inventoryId = await inventoryOf(part);
        return current().job.write((transaction) => work(transaction, inventoryId));
      }),
    end: () =>
      inTurn(async () => {
        const job = running?.job;
        running = null;
        // An outage now must not hide how the import went. What is left is cleared once the lease has ended.
        await job?.end().catch((error: unknown) => {
          if (!outageOf(error)) throw error;
        });
      }),
  };
}
