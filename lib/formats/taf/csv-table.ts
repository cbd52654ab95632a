import { CsvError } from "csv-parse";
import { parse } from "csv-parse/sync";
import { textCell } from "../workbook/cell";
import { headingKey, HEADINGS } from "./columns";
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
const MOST_ROWS = 10_000;
const MOST_COLUMNS = 1024;
const LEAST_KNOWN_HEADINGS = 3;
const LENIENT = { relax_column_count: true, relax_quotes: true, record_delimiter: ["\r\n", "\n", "\r"] };
const KNOWN = new Set(HEADINGS.map(headingKey));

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

/** Only those that hold something. */
function rowsOf(text: string, delimiter: string): CsvRow[] {
  const rows: CsvRow[] = [];
  let line = 0;
  const keep = (record: string[]): null => {
    line += 1;
    const cells = record.slice(0, MOST_COLUMNS).map(cleaned);
    if (cells.some(Boolean)) rows.push({ line, cells });
    if (line > MOST_ROWS) throw new Unreadable({ cause: "tooManyRows", expected: String(MOST_ROWS), line });
    return null;
  };
  try {
    parse(text.trimEnd(), { ...LENIENT, delimiter, on_record: keep });
  } catch (error) {
    throw error instanceof CsvError ? new Unreadable({ cause: "brokenCsv", line: line + 1 }) : error;
  }
  return rows;
}

/** Without titles above the header, empty rows, and the header again on a further page. */
export function tableOf(text: string): CsvTable {
  const { delimiter, index } = findHeader(text);
  const [header, ...rows] = rowsOf(text, delimiter).filter(({ line }) => line > index);
  if (!header) throw new Unreadable({ cause: "foreignFile" });
  const headings = header.cells.join();
  return { header, rows: rows.filter(({ cells }) => cells.join() !== headings) };
}
