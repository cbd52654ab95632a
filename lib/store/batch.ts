import type { PackedBlocks } from "./block-packing";
import { bulkInsert } from "./bulk-insert";
import { ELEMENT_TABLES, type ElementTable, type TableRows } from "./element-rows";
import type { Transaction } from "./store";
import { storeBlocks } from "./value-blocks";

/** Some elements on their way into an inventory. Plain data, which crosses to another thread cheaply. */
export interface Batch {
  /** Those that no earlier batch of this import has brought. */
  readonly blocks: PackedBlocks;
  readonly tables: ReadonlyMap<ElementTable, TableRows>;
}

export async function storeBatch(
  transaction: Transaction,
  inventoryId: number,
  { blocks, tables }: Batch,
): Promise<void> {
  await storeBlocks(transaction, blocks);
  for (const table of ELEMENT_TABLES) {
    const rows = tables.get(table);
    if (rows) await bulkInsert(transaction, table, rows, inventoryId);
  }
}
