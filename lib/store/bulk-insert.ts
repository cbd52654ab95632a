import type { Prisma } from "./generated/client";
import type { Transaction } from "./store";

function cell(column: string, index: number): string {
  const sent = `sent.value ->> ${index}`;
  return column.endsWith("lockId") ? `(SELECT id FROM "ValueBlock" WHERE hash = ${sent})` : sent;
}

/**
 * Sends all rows as one JSON parameter, which is many times faster than `createMany`.
 * Rows must have the same keys, and name each value block by its hash.
 */
export async function bulkInsert(
  transaction: Transaction,
  table: Prisma.ModelName,
  rows: readonly object[],
): Promise<void> {
  const [first] = rows;
  if (!first) return;
  const columns = Object.keys(first);
  const names = columns.map((column) => `"${column}"`).join(", ");
  const cells = columns.map(cell).join(", ");
  await transaction.$executeRawUnsafe(
    `INSERT INTO "${table}" (${names}) SELECT ${cells} FROM json_each(?) sent`,
    JSON.stringify(rows.map(Object.values)),
  );
}
