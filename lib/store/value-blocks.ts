import type { Statement } from "../network/elements";
import type { PackedBlocks } from "./block-packing";
import { inDialectOf } from "./dialect";
import { listOf, spelt } from "./json-sql";
import type { Store, Transaction } from "./store";

const INTO_VALUES = `INSERT INTO "ParameterValue"
  ("blockId", position, "statedId", applicable, value, label, "setName", "locationPoints")`;
const CELLS = [0, 1, 2, 3, 4, 5].map((index) => `value ->> ${index} AS cell${index}`).join();
const STATED = "cell0, cell1, cell2, cell3, cell4, cell5";

/** Takes the statements, by the hash of each block the places of its own among them, and the last id of an old block. */
const INSERT_VALUES = {
  sqlite: `WITH stated AS MATERIALIZED (SELECT key AS number, ${CELLS} FROM json_each(?))
    ${INTO_VALUES} SELECT block.id, place.key, ${STATED}
    FROM json_each(?) sent CROSS JOIN "ValueBlock" block ON block.hash = sent.key AND block.id > ?
    CROSS JOIN json_each(sent.value) place CROSS JOIN stated ON number = place.value`,
  postgresql: `WITH stated AS MATERIALIZED (
      SELECT ordinality - 1 AS number, ${CELLS} FROM jsonb_array_elements($1::text::jsonb) WITH ORDINALITY)
    ${INTO_VALUES} SELECT block.id, place.ordinality - 1, ${STATED}
    FROM jsonb_each($2::text::jsonb) sent JOIN "ValueBlock" block ON block.hash = sent.key AND block.id > $3::int
    CROSS JOIN jsonb_array_elements(sent.value) WITH ORDINALITY place JOIN stated ON number = place.value::int`,
};

/** Stores those of the blocks that the register does not have yet. Under the write lock, only they get higher ids. */
export async function storeBlocks(transaction: Transaction, { statements, places }: PackedBlocks): Promise<void> {
  const [last] = await transaction.$queryRaw<{ id: number | bigint | null }[]>`SELECT max(id) AS id FROM "ValueBlock"`;
  const added = await transaction.$executeRaw`
    INSERT INTO "ValueBlock" (hash) SELECT value FROM ${listOf(transaction, [...places.keys()], "text")} sent
    WHERE NOT EXISTS (SELECT 1 FROM "ValueBlock" WHERE hash = sent.value)`;
  if (added === 0) return;
  await transaction.$executeRawUnsafe(
    inDialectOf(transaction, INSERT_VALUES),
    `[${statements.join()}]`,
    `{${Array.from(places, ([hash, own]) => `"${hash}":[${own.join()}]`).join()}}`,
    Number(last?.id ?? 0),
  );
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

/** By their ids. A stored block never changes, and its id is never given again. */
export type KnownBlocks = ReadonlyMap<number, readonly Statement[]>;

/** Reads each block once, and makes equal statements one object. */
export class BlockReader {
  readonly blocks = new Map<number, readonly Statement[]>();
  private readonly statements = new Map<string, Statement>();

  constructor(
    private readonly store: Store,
    private readonly readBefore?: KnownBlocks,
  ) {}

  async load(ids: Iterable<number>): Promise<void> {
    const { database } = this.store;
    const missing: number[] = [];
    for (const id of new Set(ids)) {
      const block = this.blocks.get(id) ?? this.readBefore?.get(id);
      if (block) this.blocks.set(id, block);
      else missing.push(id);
    }
    if (missing.length === 0) return;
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
