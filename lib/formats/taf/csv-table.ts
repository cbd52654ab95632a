import { CsvError } from "csv-parse";
import { parse } from "csv-parse/sync";
import { textCell } from "../workbook/cell";
import { COLUMNS, headingKey, SECTION, VEHICLE } from "./columns";
import { Unreadable } from "./reading";

export interface CsvRow {
  /** From 1, as a spreadsheet shows it. */
  readonly line: number;
  readonly cells: readonly string[];
}

export interface CsvTable {
  readonly header: CsvRow;
  readonly rows: readonly CsvRow[];
}

const DELIMITERS = [",", ";", "\t", "|"];
const HEAD_ROWS = 60;
const LEAST_KNOWN_HEADINGS = 3;
const LENIENT = { relax_column_count: true, relax_quotes: true, record_delimiter: ["\r\n", "\n", "\r"] };
const KNOWN = new Set([SECTION, VEHICLE, ...Object.values(COLUMNS).flat().map(({ heading }) => heading)].map(headingKey));

const score = (cells: readonly string[]): number => cells.filter((cell) => KNOWN.has(headingKey(cell))).length;

const cleaned = (cell: string): string => textCell(cell, "text")?.text.replace(/[\t\n\r]+/g, " ") ?? "";

/** The header is the row near the top that names the most columns, under the delimiter that gives the most. */
function findHeader(text: string): { delimiter: string; index: number } {
  const [best] = DELIMITERS.flatMap((delimiter) =>
    parse(text.slice(0, 64 * 1024), { ...LENIENT, delimiter, to: HEAD_ROWS, skip_records_with_error: true }).map(
      (cells, index) => ({ delimiter, index, known: score(cells) }),
    ),
  ).sort((a, b) => b.known - a.known);
  if (!best || best.known < LEAST_KNOWN_HEADINGS) throw new Unreadable({ cause: "foreignFile" });
  return best;
}

function recordsOf(text: string, delimiter: string): string[][] {
  try {
    return parse(text, { ...LENIENT, delimiter });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new Unreadable({ cause: "brokenCsv", line: Number(error.records ?? 0) + 1 });
  }
}

/** Without titles above the header, empty rows, and the header again on a further page. */
export function tableOf(text: string): CsvTable {
  const { delimiter, index } = findHeader(text);
  const all = recordsOf(text, delimiter).map((cells, at) => ({ line: at + 1, cells: cells.map(cleaned) }));
  const header = all[index] ?? { line: 1, cells: [] };
  const headings = header.cells.join();
  return { header, rows: all.slice(index + 1).filter(({ cells }) => cells.some(Boolean) && cells.join() !== headings) };
}
