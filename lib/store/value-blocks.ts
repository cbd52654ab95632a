import type { Statement } from "../network/elements";
import { bulkInsert } from "./bulk-insert";
import { listOf, spelt } from "./json-sql";
import type { Store, Transaction } from "./store";

/** Stores those of the blocks, given by hash, that the register does not have yet. */
export async function storeBlocks(transaction: Transaction, blocks: ReadonlyMap<string, string>): Promise<void> {
  const added = await transaction.$queryRaw<{ id: number | bigint; hash: string }[]>`
    INSERT INTO "ValueBlock" (hash) SELECT value FROM ${listOf(transaction, [...blocks.keys()], "text")} sent
    WHERE NOT EXISTS (SELECT 1 FROM "ValueBlock" WHERE hash = sent.value) RETURNING id, hash`;
  const rows = added.flatMap(({ id, hash }) =>
    (blocks.get(hash)?.split("\n") ?? [])
      .filter(Boolean)
      .map((line, position) => `[${id},${position},${line.slice(1)}`),
  );
  const columns = ["blockId", "position", "statedId", "applicable", "value", "label", "setName", "locationPoints"];
  await bulkInsert(transaction, "ParameterValue", { columns, rows });
}

type StoredValue = [
  id: string,
  applicable: string,
  value: string | null,
  label: string | null,
  set: string | null,
  places: string | null,
];

function toStatement(stored: string): Statement {
  const [id, applicable, value, label, set, places] = JSON.parse(stored) as StoredValue;
  return {
    id,
    applicable,
    ...(value !== null && { value }),
    ...(label !== null && { label }),
    ...(set !== null && { set }),
    ...(places !== null && { locationPoints: JSON.parse(places) as Statement["locationPoints"] }),
  };
}

const VALUE_COLUMNS = `"statedId", applicable, v.value, label, "setName", "locationPoints"`;

const BLOCK_AS_LINES = {
  // The primary key delivers a block's values in the order of their position.
  sqlite: `group_concat(json_array(${VALUE_COLUMNS}), char(10))`,
  postgresql: `string_agg(json_build_array(${VALUE_COLUMNS})::text, chr(10) ORDER BY v.position)`,
};

/** Reads each block once, and makes equal statements one object. */
export class BlockReader {
  private readonly blocks = new Map<number, readonly Statement[]>();
  private readonly statements = new Map<string, Statement>();

  constructor(private readonly store: Store) {}

  async load(ids: Iterable<number>): Promise<void> {
    const { database } = this.store;
    const missing = [...new Set(ids)].filter((id) => !this.blocks.has(id));
    const rows = await database.$queryRaw<{ id: number | bigint; lines: string | null }[]>`
      SELECT wanted.value AS id,
        (SELECT ${spelt(database, BLOCK_AS_LINES)} FROM "ParameterValue" v WHERE "blockId" = wanted.value) AS lines
      FROM ${listOf(database, missing, "int")} wanted`;
    for (const { id, lines } of rows) {
      this.blocks.set(Number(id), lines?.split("\n").map((line) => this.statement(line)) ?? []);
    }
  }

  get(id: number): readonly Statement[] {
    const block = this.blocks.get(id);
    if (!block) throw new Error(`Value block ${id} was not loaded.`);
    return block;
  }

  private statement(line: string): Statement {
    let statement = this.statements.get(line);
    if (!statement) {
      statement = toStatement(line);
      this.statements.set(line, statement);
    }
    return statement;
  }
}
