import { inDialectOf } from "./dialect";
import type { ElementRows } from "./element-rows";
import { Prisma } from "./generated/client";
import type { Store } from "./store";

/** The ordinals of an element and of all beneath it. */
export interface Extent {
  readonly first: number;
  readonly last: number;
}

const FLOATS = new Set(["lengthKilometres", "latitude", "longitude"]);

/** SQLite rounds a number to 15 digits on its way into JSON. Quoted, it keeps them all. */
const cell = (column: string): string => (FLOATS.has(column) ? `json(quote("${column}"))` : `"${column}"`);

/** Fetches the rows as one JSON text, which is several times faster than `findMany`. */
export async function bulkSelect<Name extends keyof ElementRows>(
  store: Store,
  table: Name,
  inventoryId: number,
  { first, last }: Extent,
): Promise<ElementRows[Name][]> {
  const columns = Object.keys(Prisma[`${table}ScalarFieldEnum`]).map((column) => `'${column}', ${cell(column)}`);
  const wanted = `(SELECT * FROM "${table}" WHERE "inventoryId" = ${inventoryId} AND ordinal BETWEEN ${first} AND ${last} ORDER BY ordinal) wanted`;
  const asJson = inDialectOf(store.database, {
    sqlite: `json_group_array(json_object(${columns.join()}))`,
    postgresql: "json_agg(wanted ORDER BY ordinal)::text",
  });
  const [result] = await store.database.$queryRawUnsafe<{ rows: string | null }[]>(
    `SELECT ${asJson} AS rows FROM ${wanted}`,
  );
  return JSON.parse(result?.rows ?? "[]") as ElementRows[Name][];
}
