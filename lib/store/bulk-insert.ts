import { inDialectOf } from "./dialect";
import type { TableRows } from "./element-rows";
import type { Prisma } from "./generated/client";
import type { Transaction } from "./store";

/** PostgreSQL turns no text into a number by itself. These are the columns, sent in bulk, that hold no text. */
const TYPES: readonly (readonly [column: RegExp, type: string])[] = [
  [/^(lengthKilometres|latitude|longitude)$/, "float8"],
  [/^(.*[oO]rdinal|values(Required|Met)|position|blockId)$/, "int"],
  [/^inherited$/, "boolean"],
];

const typeOf = (column: string): string => TYPES.find(([pattern]) => pattern.test(column))?.[1] ?? "text";

const SPELLINGS = {
  sqlite: {
    // The offset makes SQLite parse each row once, and not again for each of its cells.
    rows: "(SELECT jsonb(value) AS value FROM json_each(?) LIMIT -1 OFFSET 0)",
    cell: (index: number) => `sent.value ->> '$[${index}]'`,
  },
  postgresql: {
    rows: "jsonb_array_elements($1::text::jsonb)",
    cell: (index: number, type: string) => `(sent.value ->> ${index})::${type}`,
  },
};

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
  const spelling = inDialectOf(transaction, SPELLINGS);
  const owner = inventoryId === undefined ? [] : [inventoryId];
  const names = [...owner.map(() => "inventoryId"), ...columns].map((column) => `"${column}"`);
  const cells = columns.map((column, index) =>
    owner.length > 0 && column.endsWith("lockId")
      ? `(SELECT id FROM "ValueBlock" WHERE hash = ${spelling.cell(index, "text")})`
      : spelling.cell(index, typeOf(column)),
  );
  await transaction.$executeRawUnsafe(
    `INSERT INTO "${table}" (${names.join()}) SELECT ${[...owner, ...cells].join()} FROM ${spelling.rows} sent`,
    `[${rows.join()}]`,
  );
}
