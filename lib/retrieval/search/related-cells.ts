import type { ElementKind } from "../../catalogue/element-kinds";
import type { Cell } from "./cell";
import { columnOf } from "./columns";
import type { Field } from "./field";
import { wayBetween } from "./levels";
import { both, carry, linksBetween, markedRows, type Marks } from "./marks";
import type { Matching } from "./matching";
import type { Searched } from "./rows";

type CellsByRow = ReadonlyMap<number, ReadonlySet<Cell>>;

function step(searched: Searched, cells: CellsByRow, from: ElementKind, to: ElementKind): CellsByRow {
  const next = new Map<number, Set<Cell>>();
  const { links, outwards } = linksBetween(searched, from, to);
  for (const linked of links)
    linked.forEach((other, row) => {
      const [source, target] = outwards ? [row, other] : [other, row];
      for (const cell of cells.get(source) ?? []) next.set(target, (next.get(target) ?? new Set<Cell>()).add(cell));
    });
  return next;
}

/** Where the search picks among the elements of another kind, a column shows only those: the platform that was asked for. */
function meant(matching: Matching, kind: ElementKind, wanted: Marks): Marks {
  const related = carry(matching.searched, wanted, matching.search.element, kind);
  return both(related, matching.askedFor(kind, (other) => other === kind) ?? related);
}

/** What the wanted rows say about a field: their own cell, or the distinct cells of the elements related to them. */
export function cellsOfRows(matching: Matching, field: Field, wanted: Marks): (row: number) => Cell[] {
  const { searched, search } = matching;
  const kind = field.parameter.element;
  const { cells, codes } = columnOf(searched, field);
  const own = (row: number): Cell[] => cells.slice(codes[row], (codes[row] ?? 0) + 1);
  if (kind === search.element) return own;

  const way = wayBetween(kind, search.element);
  const start: CellsByRow = new Map(markedRows(meant(matching, kind, wanted)).map((row) => [row, new Set(own(row))]));
  const carried = way.slice(1).reduce((before, to, index) => step(searched, before, way[index] ?? kind, to), start);
  return (row) => [...(carried.get(row) ?? [])];
}
