import type { TableRows } from "./element-rows";
import type { Prisma } from "./generated/client";
import type { Transaction } from "./store";

/**
 * Sends all rows as one JSON parameter, which is many times faster than `createMany`.
 * Rows of elements go into an inventory, and name each block by its hash.
 */
export async function bulkInsert(
  transaction: Transaction,
  table: Prisma.ModelName,
  { columns, rows }: TableRows,
  inventoryId?: number,
): Promise<void> {
  const owner = inventoryId === undefined ? [] : [inventoryId];
  const names = [...owner.map(() => "inventoryId"), ...columns].map((column) => `"${column}"`);
  const cells = columns.map((column, index) => {
    const sent = `sent.value ->> '$[${index}]'`;
    return owner.length > 0 && column.endsWith("lockId") ? `(SELECT id FROM "ValueBlock" WHERE hash = ${sent})` : sent;
  });
  await transaction.$executeRawUnsafe(
    `INSERT INTO "${table}" (${names.join()}) SELECT ${[...owner.map(() => "?"), ...cells].join()} FROM json_each(?) sent`,
    ...owner,
    `[${rows.join()}]`,
  );
}
