/** A block of values on its way in. Apart from value-blocks.ts, so that the thread that reads a file loads no Prisma. */
import { hash } from "node:crypto";
import type { Statement } from "../network/elements";
import { onceEach } from "../network/once";
import { ListMemo } from "../validation/list-memo";

/** The statement's columns, as a JSON array. */
const lineOf = onceEach(({ id, applicable, value, label, set, locationPoints }: Statement): string => {
  const places = locationPoints && JSON.stringify(locationPoints, ["kilometre", "value", "latitude", "longitude"]);
  return JSON.stringify([id, applicable, value, label, set, places]);
});

/** Most blocks repeat a recent one. */
const HASHES = new ListMemo((statements: readonly Statement[]) => {
  const sorted = statements.toSorted((a, b) => (a.id === b.id ? 0 : a.id < b.id ? -1 : 1));
  return hash("sha256", sorted.map(lineOf).join(""), "base64url").slice(0, 22);
});

/** The order of different parameters means nothing. That of one parameter's repeats is kept. */
export const blockHash = (statements: readonly Statement[]): string => HASHES.resultFor(statements);

/** Blocks on their way to the database. They share most of their statements, so each is written out once. */
export interface PackedBlocks {
  /** The columns of each statement, as a JSON array. */
  readonly statements: readonly string[];
  /** By the hash of each block, the places of its statements in that list. */
  readonly places: ReadonlyMap<string, readonly number[]>;
}

export function packBlocks(blocks: readonly (readonly [hash: string, readonly Statement[]])[]): PackedBlocks {
  const placed = new Map<Statement, number>();
  function placeOf(statement: Statement): number {
    let place = placed.get(statement);
    if (place === undefined) placed.set(statement, (place = placed.size));
    return place;
  }
  const places = new Map(blocks.map(([name, statements]) => [name, statements.map(placeOf)]));
  return { statements: Array.from(placed.keys(), lineOf), places };
}
