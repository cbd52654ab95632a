import { LRUCache } from "lru-cache";
import type { ElementKind } from "../../catalogue/element-kinds";
import { onceEach, remembered } from "../../network/once";
import { SharedParts } from "../../snapshot/shared-parts";
import { inTurns, takeTurn } from "../turns";
import { joinCells, type Cell } from "./cell";
import type { Compared } from "./comparison";
import type { Field } from "./field";
import { FieldReader } from "./field-reader";
import { Links, rowNumbers } from "./links";
import { Marks } from "./marks";
import { levelOf, type Row, type Searched } from "./rows";

/** One field of all elements of a kind. A condition is judged once for each cell, however many rows have it. */
export interface Column {
  readonly cells: readonly Cell[];
  /** For each row, its place in `cells`. */
  readonly codes: Uint32Array;
}

export interface CellReader {
  signOf(row: Row): unknown;
  cellOf(row: Row): Cell;
}

const BYTES_PER_ROW = 8;
const BYTES_PER_CELL = 500;
const BYTES_PER_NETWORK = 96 * 2 ** 20;

const cacheOn = onceEach<Searched["network"], LRUCache<string, Column>>(
  () =>
    new LRUCache({
      maxSize: BYTES_PER_NETWORK,
      sizeCalculation: ({ cells, codes }) => 1 + BYTES_PER_ROW * codes.length + BYTES_PER_CELL * cells.length,
    }),
);

const columnCacheOf = ({ network }: Searched): LRUCache<string, Column> => cacheOn(network);

const cellOfRow = (reader: CellReader, row: Row): Cell =>
  row.descriptions ? joinCells(row.descriptions.map((one) => reader.cellOf(one))) : reader.cellOf(row);

/** An empty column, and the way to fill it row by row. */
function newColumn(length: number, reader: CellReader): [Column, (row: Row, index: number) => void] {
  const cells: Cell[] = [];
  const bySign = new Map<unknown, number>();
  const codes = new Uint32Array(length);
  function enter(row: Row, index: number): void {
    const sign = row.descriptions ? row : reader.signOf(row);
    let code = bySign.get(sign);
    if (code === undefined) bySign.set(sign, (code = cells.push(cellOfRow(reader, row)) - 1));
    codes[index] = code;
  }
  return [{ cells, codes }, enter];
}

function buildColumn(rows: readonly Row[], reader: CellReader): Column {
  const [column, enter] = newColumn(rows.length, reader);
  rows.forEach(enter);
  return column;
}

/** After a publication, many searches want the same columns at once. */
const buildsOn = onceEach<Searched["network"], SharedParts<Column>>(() => new SharedParts());

/** Builds a column once, however many ask, and in turns: one of places has a cell for every row, which takes a while. */
export async function sharedColumn(
  searched: Searched,
  id: string,
  kind: ElementKind,
  readerOf: () => CellReader | Promise<CellReader>,
): Promise<Column> {
  const cache = columnCacheOf(searched);
  const known = cache.get(id);
  if (known) return known;
  const built = await buildsOn(searched.network).get(id, async () => {
    await takeTurn();
    const { rows } = levelOf(searched, kind);
    const [column, enter] = newColumn(rows.length, await readerOf());
    await inTurns(rows, enter);
    return column;
  });
  cache.set(id, built);
  return built;
}

/** Builds columns ahead of `columnOf`. */
export async function prepareColumns(searched: Searched, fields: readonly Field[]): Promise<void> {
  for (const field of fields)
    await sharedColumn(searched, field.id, field.parameter.element, () => new FieldReader(field, searched.network));
}

const rowsByCell = onceEach(
  ({ cells, codes }: Column) => new Links(cells.length, codes.length, [codes, rowNumbers(codes.length)]),
);

export const marksWhere = (column: Column, holds: (cell: Cell) => boolean): Marks =>
  rowsByCell(column).follow(Marks.where(column.cells, holds));

/** Cells repeat each other's readings. The distinct ones are far fewer, and lie together in memory. */
const distinctReadings = onceEach(({ cells }: Column) => {
  const readings: Compared[] = [];
  const places = new Map<string, number>();
  const pairs: [places: number[], codes: number[]] = [[], []];
  for (const [code, cell] of cells.entries())
    for (const { key, number, figure } of cell.readings) {
      pairs[0].push(remembered(places, `${number} ${figure} ${key}`, () => readings.push({ key, number, figure }) - 1));
      pairs[1].push(code);
    }
  return { readings, cellsByReading: new Links(readings.length, cells.length, pairs) };
});

/** The rows that have such a reading. */
export function marksWhereReading(column: Column, holds: (reading: Compared) => boolean): Marks {
  const { readings, cellsByReading } = distinctReadings(column);
  return rowsByCell(column).follow(cellsByReading.follow(Marks.where(readings, holds)));
}

/** Built when it is first asked for. */
export function columnOf(searched: Searched, field: Field): Column {
  const cache = columnCacheOf(searched);
  const column =
    cache.get(field.id) ??
    buildColumn(levelOf(searched, field.parameter.element).rows, new FieldReader(field, searched.network));
  cache.set(field.id, column);
  return column;
}
