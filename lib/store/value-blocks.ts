import { hash } from "node:crypto";
import type { Statement } from "../network/elements";
import type { Store, Transaction } from "./store";

interface Fingerprint {
  readonly id: string;
  /** The statement's columns, as a JSON array. */
  readonly text: string;
}

const FINGERPRINTS = new WeakMap<Statement, Fingerprint>();

function fingerprintOf(statement: Statement): Fingerprint {
  let fingerprint = FINGERPRINTS.get(statement);
  if (!fingerprint) {
    const { id, applicable, value, label, set, locationPoints } = statement;
    const places = locationPoints && JSON.stringify(locationPoints, ["kilometre", "value", "latitude", "longitude"]);
    fingerprint = { id, text: JSON.stringify([id, applicable, value, label, set, places]) };
    FINGERPRINTS.set(statement, fingerprint);
  }
  return fingerprint;
}

/** The order of different parameters means nothing. That of one parameter's repeats is kept. */
export function blockHash(statements: readonly Statement[]): string {
  const sorted = statements.map(fingerprintOf).sort((a, b) => (a.id < b.id ? -1 : a.id > b.id ? 1 : 0));
  return hash("sha256", sorted.map(({ text }) => text).join(""), "base64url").slice(0, 22);
}

/** Stores those of the blocks, given by hash, that the register does not have yet. */
export async function storeBlocks(
  transaction: Transaction,
  blocks: ReadonlyMap<string, readonly Statement[]>,
): Promise<void> {
  const added = await transaction.$queryRaw<{ id: number | bigint; hash: string }[]>`
    INSERT INTO "ValueBlock" (hash) SELECT value FROM json_each(${JSON.stringify([...blocks.keys()])})
    WHERE value NOT IN (SELECT hash FROM "ValueBlock") RETURNING id, hash`;
  const rows = added.flatMap(({ id, hash }) =>
    (blocks.get(hash) ?? []).map(
      (statement, position) => `[${id},${position},${fingerprintOf(statement).text.slice(1)}`,
    ),
  );
  await transaction.$executeRaw`
    INSERT INTO "ParameterValue" ("blockId", position, "statedId", applicable, value, label, "setName", "locationPoints")
    SELECT value ->> 0, value ->> 1, value ->> 2, value ->> 3, value ->> 4, value ->> 5, value ->> 6, value ->> 7
    FROM json_each(${`[${rows.join()}]`})`;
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

/** Reads each block once, and makes equal statements one object. */
export class BlockReader {
  private readonly blocks = new Map<number, readonly Statement[]>();
  private readonly statements = new Map<string, Statement>();

  constructor(private readonly store: Store) {}

  async load(ids: Iterable<number>): Promise<void> {
    const missing = JSON.stringify([...new Set(ids)].filter((id) => !this.blocks.has(id)));
    // The primary key delivers a block's values in the order of their position.
    const rows = await this.store.database.$queryRaw<{ id: number | bigint; lines: string | null }[]>`
      SELECT wanted.value AS id, (
        SELECT group_concat(json_array("statedId", applicable, v.value, label, "setName", "locationPoints"), char(10))
        FROM "ParameterValue" v WHERE "blockId" = wanted.value
      ) AS lines FROM json_each(${missing}) wanted`;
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
