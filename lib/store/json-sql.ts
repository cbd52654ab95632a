/** Many values go to the database as one JSON parameter. These pieces of SQL take it apart again. */
import { inDialectOf } from "./dialect";
import { Prisma } from "./generated/client";
import type { Transaction } from "./store";

/** A table with the column `value`. */
export function listOf(
  client: Transaction,
  values: readonly string[] | readonly number[],
  type: "text" | "int",
): Prisma.Sql {
  const json = JSON.stringify(values);
  return inDialectOf(client, {
    sqlite: Prisma.sql`json_each(${json})`,
    postgresql: Prisma.sql`(SELECT value::${Prisma.raw(type)} FROM json_array_elements_text(${json}::text::json))`,
  });
}

/** A table with the columns `key` and `value`. */
export function entriesOf(client: Transaction, entries: Readonly<Record<string, string | null>>): Prisma.Sql {
  const json = JSON.stringify(entries);
  return inDialectOf(client, {
    sqlite: Prisma.sql`json_each(${json})`,
    postgresql: Prisma.sql`json_each_text(${json}::text::json)`,
  });
}

/** SQL of our own, never a user's text. */
export const spelt = (
  client: Transaction,
  spellings: { readonly sqlite: string; readonly postgresql: string },
): Prisma.Sql => Prisma.raw(inDialectOf(client, spellings));
