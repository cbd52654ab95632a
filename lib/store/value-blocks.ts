import { hash } from "node:crypto";
import type { Statement } from "../network/elements";
import { bulkInsert } from "./bulk-insert";
import { listOf, spelt } from "./json-sql";
import type { Store, Transaction } from "./store";

interface Fingerprint {
  readonly id: string;
  /** The statement's columns, as a JSON array. */
  readonly text: string;
  readonly serial: number;
}

const FINGERPRINTS = new WeakMap<Statement, Fingerprint>();
let lastSerial = 0;

function fingerprintOf(statement: Statement): Fingerprint {
  let fingerprint = FINGERPRINTS.get(statement);
  if (!fingerprint) {
    const { id, applicable, value, label, set, locationPoints } = statement;
    const places = locationPoints && JSON.stringify(locationPoints, ["kilometre", "value", "latitude", "longitude"]);
    fingerprint = { id, text: JSON.stringify([id, applicable, value, label, set, places]), serial: ++lastSerial };
    FINGERPRINTS.set(statement, fingerprint);
  }
  return fingerprint;
}

/** Most blocks repeat a recent one, object for object. Each slot holds the last block that fell into it. */
const RECENT = new Array<{ statements: readonly Statement[]; hash: string } | undefined>(8192);

/** The order of different parameters means nothing. That of one parameter's repeats is kept. */
export function blockHash(statements: readonly Statement[]): string {
  let mixed = 0;
  for (const statement of statements) mixed = Math.imul(mixed ^ fingerprintOf(statement).serial, 0x9e3779b1);
  const slot = mixed >>> 19;
  const recent = RECENT[slot];
  if (
    recent?.statements.length === statements.length &&
    recent.statements.every((one, index) => one === statements[index])
  )
    return recent.hash;

  const sorted = statements.map(fingerprintOf).sort((a, b) => (a.id === b.id ? 0 : a.id < b.id ? -1 : 1));
  const name = hash("sha256", sorted.map(({ text }) => text).join(""), "base64url").slice(0, 22);
  RECENT[slot] = { statements, hash: name };
  return name;
}

/** A line of JSON for each statement. */
export const blockText = (statements: readonly Statement[]): string =>
  statements.map((statement) => fingerprintOf(statement).text).join("\n");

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
