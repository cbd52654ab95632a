import type { ElementKind } from "../../catalogue/element-kinds";
import type { Network } from "../../snapshot/network";
import type { Cell } from "./cell";
import type { Column } from "./columns";
import { PARENT_KIND, wayBetween } from "./levels";
import { levelOf, type Searched } from "./rows";

/** A word for each row of a level. A yes has every bit set; counting uses the bits to follow 32 choices at once. */
export type Marks = Int32Array;

export const MARKED = -1;

export const everyRow = (searched: Searched, kind: ElementKind): Marks =>
  new Int32Array(levelOf(searched, kind).rows.length).fill(MARKED);

export function marksOfWords({ codes }: Column, wordOfCell: ArrayLike<number>): Marks {
  const marks = new Int32Array(codes.length);
  for (let row = 0; row < codes.length; row++) marks[row] = wordOfCell[codes[row] ?? 0] ?? 0;
  return marks;
}

export const marksWhere = (column: Column, holds: (cell: Cell) => boolean): Marks =>
  marksOfWords(
    column,
    column.cells.map((cell) => (holds(cell) ? MARKED : 0)),
  );

export function both(a: Marks, b: Marks): Marks {
  const marks = new Int32Array(a.length);
  for (let row = 0; row < a.length; row++) marks[row] = (a[row] ?? 0) & (b[row] ?? 0);
  return marks;
}

export function either(a: Marks, b: Marks): Marks {
  const marks = new Int32Array(a.length);
  for (let row = 0; row < a.length; row++) marks[row] = (a[row] ?? 0) | (b[row] ?? 0);
  return marks;
}

export function markedRows(marks: Marks): number[] {
  const rows: number[] = [];
  for (let row = 0; row < marks.length; row++) if (marks[row]) rows.push(row);
  return rows;
}

const ENDS = new WeakMap<Network, readonly Int32Array[]>();

/** The node at each section's start, and at each one's end. */
export function sectionEnds(network: Network): readonly Int32Array[] {
  const ends =
    ENDS.get(network) ??
    (["start", "end"] as const).map((end) =>
      Int32Array.from(network.sections, ({ stated }) => network.nodeOf(stated[end])),
    );
  ENDS.set(network, ends);
  return ends;
}

interface Links {
  /** For each child its parent, or for each section one of its ends. */
  readonly links: readonly Int32Array[];
  /** The step goes the way that the links point. */
  readonly outwards: boolean;
}

/** For two kinds that are next to each other. */
export function linksBetween(searched: Searched, from: ElementKind, to: ElementKind): Links {
  if (!PARENT_KIND[from] && !PARENT_KIND[to])
    return { links: sectionEnds(searched.network), outwards: from === "section" };
  const outwards = PARENT_KIND[from] === to;
  return { links: [levelOf(searched, outwards ? from : to).parents], outwards };
}

function markLinked(next: Marks, marks: Marks, links: Int32Array): void {
  for (let row = 0; row < links.length; row++) {
    const word = marks[row] ?? 0;
    if (word === 0) continue;
    const linked = links[row] ?? 0;
    next[linked] = (next[linked] ?? 0) | word;
  }
}

function markLinking(next: Marks, marks: Marks, links: Int32Array): void {
  for (let row = 0; row < links.length; row++) next[row] = (next[row] ?? 0) | (marks[links[row] ?? 0] ?? 0);
}

function step(searched: Searched, marks: Marks, from: ElementKind, to: ElementKind): Marks {
  const next = new Int32Array(levelOf(searched, to).rows.length);
  const { links: all, outwards } = linksBetween(searched, from, to);
  for (const links of all) (outwards ? markLinked : markLinking)(next, marks, links);
  return next;
}

/** Marks each element of one kind that is related to a marked element of another. */
export function carry(searched: Searched, marks: Marks, from: ElementKind, to: ElementKind): Marks {
  const way = wayBetween(from, to);
  return way.slice(1).reduce((carried, kind, index) => step(searched, carried, way[index] ?? from, kind), marks);
}
