import { hash } from "node:crypto";
import type { MacroElement } from "../network/elements";
import type { Completeness } from "../validation/dataset-check";
import { bulkInsert } from "./bulk-insert";
import { ELEMENT_TABLES, RowBuilder } from "./element-rows";
import type { ImportJob } from "./import-jobs";
import { storeBlocks } from "./value-blocks";

/** Small enough that other writers hardly wait. */
const ELEMENTS_PER_TRANSACTION = 2000;

export interface StagedInventory {
  readonly inventoryId: number;
  readonly hash: string;
}

/** Stages elements, unseen by readers, in short transactions. */
export class InventoryWriter {
  private readonly elementHashes: string[] = [];
  private builder: RowBuilder;
  private storedOrdinal = 0;

  private constructor(
    private readonly job: ImportJob,
    private readonly inventoryId: number,
  ) {
    this.builder = new RowBuilder(inventoryId, 0);
  }

  static async begin(job: ImportJob): Promise<InventoryWriter> {
    const { id } = await job.write((transaction) => transaction.inventory.create({ data: { importJobId: job.id } }));
    return new InventoryWriter(job, id);
  }

  async add(element: MacroElement, completeness: Completeness): Promise<void> {
    this.elementHashes.push(this.builder.add(element, completeness));
    if (this.builder.lastOrdinal - this.storedOrdinal >= ELEMENTS_PER_TRANSACTION) await this.flush();
  }

  async finish(): Promise<StagedInventory> {
    await this.flush();
    return { inventoryId: this.inventoryId, hash: hash("sha256", this.elementHashes.sort().join()) };
  }

  private async flush(): Promise<void> {
    const { rows, blocks, lastOrdinal } = this.builder;
    this.builder = new RowBuilder(this.inventoryId, lastOrdinal);
    this.storedOrdinal = lastOrdinal;
    await this.job.write(async (transaction) => {
      await storeBlocks(transaction, blocks);
      for (const table of ELEMENT_TABLES) await bulkInsert(transaction, table, rows[table]);
    });
  }
}
