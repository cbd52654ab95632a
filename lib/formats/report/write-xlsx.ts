import { isCalendarDay } from "../../catalogue/datum";
import { words } from "../../language/words";
import { columnLetters } from "../workbook/cell";
import { cellMarkup, OPENING, rowMarkup } from "../workbook/xlsx/markup";
import { packWorkbook } from "../workbook/xlsx/pack";
import { fitForXml } from "../xml/characters";
import { inBatches } from "./batches";
import type { Report, ReportCell, ReportTable } from "./report";

/** Excel's limits. */
const [NAME_CHARACTERS, CELL_CHARACTERS] = [31, 32_767];

const ROWS_BENEATH_HEADER = 1_048_575;

const [NARROWEST, WIDEST] = [10, 70];

function markupOf(cell: ReportCell, column: number, row: number): string {
  if (cell === null || cell === "") return "";
  if (typeof cell === "number") return cellMarkup(column, row, String(cell), "number");
  if (isCalendarDay(cell)) return cellMarkup(column, row, cell, "localDate");
  const text = fitForXml(cell, " ").slice(0, CELL_CHARACTERS);
  return cellMarkup(column, row, text, text.length > WIDEST ? "paragraph" : "text");
}

const rowOf = (cells: readonly ReportCell[], row: number): string =>
  rowMarkup(
    row,
    cells.map((cell, column) => markupOf(cell, column, row)),
  );

function widthsOf(count: number, rows: readonly (readonly ReportCell[])[]): string {
  const columns = Array.from({ length: count }, (_, column) => {
    const longest = Math.max(NARROWEST, ...rows.map((cells) => String(cells[column] ?? "").length));
    return `<col min="${column + 1}" max="${column + 1}" width="${Math.min(longest, WIDEST) + 2}" customWidth="1"/>`;
  });
  return `<cols>${columns.join("")}</cols>`;
}

/** The first rows decide the columns' widths. */
async function* tableSheet({ columns, rows }: ReportTable): AsyncIterable<string> {
  const headers = columns.map((text, column) => cellMarkup(column, 1, text, "header"));
  const pane = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>';
  const opening = (sample: readonly (readonly ReportCell[])[]): string =>
    `${OPENING}<sheetViews><sheetView workbookViewId="0">${pane}</sheetView></sheetViews>` +
    `${widthsOf(columns.length, [columns, ...sample])}<sheetData>${rowMarkup(1, headers)}`;

  let last = 1;
  for await (const batch of inBatches(rows)) {
    if (last === 1) yield opening(batch);
    yield batch.map((cells) => rowOf(cells, ++last)).join("");
  }
  if (last === 1) yield opening([]);
  yield `</sheetData><autoFilter ref="A1:${columnLetters(columns.length - 1)}${last}"/></worksheet>`;
}

function aboutSheet({ title, facts }: Report): string {
  const heading = rowMarkup(1, [cellMarkup(0, 1, fitForXml(title, " "), "title")]);
  const rows = facts.map((cells, index) => rowOf(cells, index + 3));
  return `${OPENING}${widthsOf(2, facts)}<sheetData>${heading}${rows.join("")}</sheetData></worksheet>`;
}

/** A sheet's name is short, unique in any letter case, and without a few signs. */
function sheetName(wanted: string, taken: Set<string>): string {
  const plain = fitForXml(wanted, "").replace(/[[\]:*?/\\']/g, " ");
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? "" : ` ${copy}`;
    const name = (plain.slice(0, NAME_CHARACTERS - suffix.length) + suffix).trim();
    if (name === "" || taken.has(name.toLowerCase())) continue;
    taken.add(name.toLowerCase());
    return name;
  }
}

/** Each part takes its rows from where the one before it stopped. */
function partsOf(table: ReportTable, rowsPerSheet: number): ReportTable[] {
  const count = Math.max(1, Math.ceil((table.rowCount ?? 0) / rowsPerSheet));
  const rows = table.rows[Symbol.iterator]();
  function* take(isLast: boolean): Generator<readonly ReportCell[]> {
    for (let taken = 0; taken < rowsPerSheet; taken++) {
      const row = rows.next();
      if (row.done) return;
      yield row.value;
    }
    if (isLast && !rows.next().done) throw new RangeError(`The table ${table.name} has more rows than its rowCount.`);
  }
  return Array.from({ length: count }, (_, part) => ({ ...table, rows: take(part === count - 1) }));
}

/** The facts on the first sheet, then a sheet for each table, or as many as its rows need. */
export function writeReportAsXlsx(report: Report, rowsPerSheet = ROWS_BENEATH_HEADER): AsyncIterable<Uint8Array> {
  const taken = new Set<string>();
  const parts = report.tables.flatMap((table) => partsOf(table, rowsPerSheet));
  return packWorkbook([
    { name: sheetName(words("shell.downloads.about"), taken), markup: () => [aboutSheet(report)] },
    ...parts.map((part) => ({ name: sheetName(part.name, taken), markup: () => tableSheet(part) })),
  ]);
}
