import { compareNames, stateName } from "../../language/local";
import type { Cell } from "./cell";
import { identityOf, type Identity } from "./identity";
import type { FixedColumn, Layout } from "./layout";
import { Marks } from "./marks";
import type { Matching } from "./matching";
import { cellsOfRows } from "./related-cells";
import { levelOf, type Row } from "./rows";
import { shownReadings } from "./wording";

export interface Result {
  readonly row: Row;
  readonly identity: Identity;
  /** For each column its cell, or the cells of the related elements. */
  readonly cells: readonly (readonly Cell[])[];
}

type SortKey = string | number | null;

/** Lengths of line are in kilometres. */
export function fixedValue(identity: Identity, column: FixedColumn): SortKey {
  if (column === "state") return stateName(identity.state);
  if (column !== "length") return identity[column];
  return identity.lengthMetres === null ? null : identity.lengthMetres / 1000;
}

function compareKeys(a: string | number, b: string | number): number {
  if (typeof a === "number") return typeof b === "number" ? a - b : -1;
  return typeof b === "number" ? 1 : compareNames(a, b);
}

function sortKeys(matching: Matching, { by, descending }: NonNullable<Layout["sort"]>): (row: number) => SortKey {
  const { searched, search, found } = matching;
  if (typeof by === "string") {
    const { rows } = levelOf(searched, search.element);
    return (row) => (rows[row] ? fixedValue(identityOf(searched, rows[row]), by) : null);
  }
  const cellsOf = cellsOfRows(matching, by, found);
  return (row) => {
    const shown = shownReadings(cellsOf(row));
    const keys = shown.map(({ number, text }) => number ?? text).sort(compareKeys);
    return keys.at(descending ? -1 : 0) ?? null;
  };
}

/** The rows that were found. Those without a value come last, whichever way the order runs. */
export function rowsInOrder(matching: Matching, { sort }: Layout): number[] {
  const rows = matching.found.rows();
  if (!sort) return rows;
  const keys = rows.map(sortKeys(matching, sort));
  const distinct = [...new Set(keys)].filter((key) => key !== null).sort(compareKeys);
  const ranks = new Map<SortKey, number>(
    (sort.descending ? distinct.reverse() : distinct).map((key, rank) => [key, rank]),
  );
  return rows
    .map((row, index) => ({ row, rank: ranks.get(keys[index] ?? null) ?? ranks.size }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ row }) => row);
}

/** One at a time, so that a download holds none. */
export function* resultsAt(matching: Matching, layout: Layout, indexes: readonly number[]): Generator<Result> {
  const { searched, search } = matching;
  const { rows } = levelOf(searched, search.element);
  const wanted = Marks.none(rows.length);
  for (const index of indexes) wanted.add(index);
  const readers = layout.columns.map(({ field }) => cellsOfRows(matching, field, wanted));
  for (const index of indexes) {
    const row = rows[index];
    if (row) yield { row, identity: identityOf(searched, row), cells: readers.map((cellsOf) => cellsOf(index)) };
  }
}

/** The lapsed datasets from which something was found. */
export function lapsedAmong({ searched, search, found }: Matching): string[] {
  const lapsed = levelOf(searched, search.element).rows.filter(
    ({ dataset }, row) => found.has(row) && dataset.lapsedAfter,
  );
  return [...new Set(lapsed.map(({ dataset }) => dataset.release.dataset))];
}
