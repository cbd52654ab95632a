import { ELEMENT_TABLES } from "./element-rows";
import type { Store, Transaction } from "./store";

/** Every write renews the lease, and an import writes several times a second. */
const LEASE_MS = 5 * 60_000;

const leaseEnd = (): Date => new Date(Date.now() + LEASE_MS);

/** The import stood still for so long that another process took it for crashed, and cleared it. */
export class LeaseLost extends Error {}

export class ImportJob {
  private constructor(
    private readonly store: Store,
    readonly id: number,
  ) {}

  static async begin(store: Store, source: string): Promise<ImportJob> {
    const data = { source, status: "running", startedAt: new Date(), leaseUntil: leaseEnd() };
    const { id } = await store.write((transaction) => transaction.importJob.create({ data }));
    return new ImportJob(store, id);
  }

  write<T>(work: (transaction: Transaction) => Promise<T>): Promise<T> {
    return this.store.write(async (transaction) => {
      const { count } = await transaction.importJob.updateMany({
        where: { id: this.id, status: "running" },
        data: { leaseUntil: leaseEnd() },
      });
      if (count === 0) throw new LeaseLost();
      return work(transaction);
    });
  }

  async newInventory(): Promise<number> {
    return (await this.write((transaction) => transaction.inventory.create({ data: { importJobId: this.id } }))).id;
  }

  /** Ends the job, however it went, and clears whatever it staged and did not publish. */
  async end(): Promise<void> {
    await this.store.write((transaction) =>
      transaction.importJob.updateMany({ where: { id: this.id, status: "running" }, data: { status: "finished" } }),
    );
    await clearLeftovers(this.store);
  }
}

/** Finds crashed imports by their lease, and removes all that no release, draft or running import needs. */
export async function clearLeftovers(store: Store): Promise<void> {
  const unpublished = await store.write(async (transaction) => {
    await transaction.importJob.updateMany({
      where: { status: "running", leaseUntil: { lt: new Date() } },
      data: { status: "abandoned" },
    });
    return transaction.inventory.findMany({
      where: {
        releases: { none: {} },
        baseOfDrafts: { none: {} },
        checkedOfDrafts: { none: {} },
        importJob: { status: { not: "running" } },
      },
    });
  });
  if (unpublished.length === 0) return;

  for (const { id } of unpublished) {
    for (const table of ELEMENT_TABLES.toReversed()) {
      await store.write((transaction) =>
        transaction.$executeRawUnsafe(`DELETE FROM "${table}" WHERE "inventoryId" = ${id}`),
      );
    }
  }
  await store.write(async (transaction) => {
    // A running import may be about to share a block. The empty inventories stay as a reminder.
    if ((await transaction.importJob.count({ where: { status: "running" } })) > 0) return;
    await collectUnusedBlocks(transaction);
    await transaction.inventory.deleteMany({ where: { id: { in: unpublished.map(({ id }) => id) } } });
  });
}

async function collectUnusedBlocks(transaction: Transaction): Promise<void> {
  await transaction.$executeRaw`
    DELETE FROM "ValueBlock" WHERE id IN (SELECT id FROM "ValueBlock" EXCEPT SELECT * FROM (
      SELECT "infrastructureBlockId" FROM "SectionTrack" UNION SELECT "energyBlockId" FROM "SectionTrack"
      UNION SELECT "controlCommandBlockId" FROM "SectionTrack" UNION SELECT "localBlockId" FROM "SectionTrack"
      UNION SELECT "blockId" FROM "OperationalPoint" UNION SELECT "blockId" FROM "PointTrack"
      UNION SELECT "blockId" FROM "Platform" UNION SELECT "blockId" FROM "Siding" UNION SELECT "blockId" FROM "Tunnel"
    ) used)`;
}
