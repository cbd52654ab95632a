import type { ElementKind } from "../../catalogue/element-kinds";
import { carry, linksBetween } from "./carry";
import type { Cell } from "./cell";
import { columnOf } from "./columns";
import type { Field } from "./field";
import type { Links } from "./links";
import type { Marks } from "./marks";
import type { Matching } from "./matching";

type CellsByRow = ReadonlyMap<number, ReadonlySet<Cell>>;

function step(cellsByRow: CellsByRow, links: Links): CellsByRow {
  const next = new Map<number, Set<Cell>>();
  for (const [source, cells] of cellsByRow)
    for (const target of links.targetsOf(source))
      for (const cell of cells) next.set(target, (next.get(target) ?? new Set<Cell>()).add(cell));
  return next;
}

/** Where the search picks among the elements of another kind, a column shows only those: the platform that was asked for. */
function meant(matching: Matching, kind: ElementKind, wanted: Marks): Marks {
  const related = carry(matching.searched, wanted, matching.search.element, kind);
  return related.and(matching.askedFor(kind, (other) => other === kind) ?? related);
}

/** What the wanted rows say about a field: their own cell, or the distinct cells of the elements related to them. */
export function cellsOfRows(matching: Matching, field: Field, wanted: Marks): (row: number) => Cell[] {
  const { searched, search } = matching;
  const kind = field.parameter.element;
  const { cells, codes } = columnOf(searched, field);
  const own = (row: number): Cell[] => cells.slice(codes[row], (codes[row] ?? 0) + 1);
  if (kind === search.element) return own;

  const start: CellsByRow = new Map(
    meant(matching, kind, wanted)
      .rows()
      .map((row) => [row, new Set(own(row))]),
  );
  const carried = linksBetween(searched, kind, search.element).reduce(step, start);
  return (row) => [...(carried.get(row) ?? [])];
}
