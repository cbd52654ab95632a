import { setImmediate } from "node:timers/promises";
import { stringify } from "csv-stringify/sync";
import { pathWords, restrictionWords, subjectWords } from "../../language/change-words";
import { words } from "../../language/words";
import type { ChangeRow } from "./change-rows";
import { sidesInWords } from "./sides";

const COLUMNS = [
  "restriction",
  "kind",
  "id",
  "name",
  "part",
  "what",
  "parameter",
  "before",
  "after",
  "from",
  "until",
] as const;

const ROWS_PER_TURN = 1000;

const recordOf = ({ of, name, change }: ChangeRow): (string | null)[] => [
  change.restriction && restrictionWords(change.restriction),
  words(`changes.kind.${of.kind}`),
  of.id,
  name,
  pathWords(change.path),
  subjectWords(change),
  change.type === "value" ? change.id : null,
  ...sidesInWords(change),
  change.period.start,
  change.period.end,
];

/** The byte order mark makes Excel read UTF-8. Text that looks like a formula gets a leading apostrophe. */
export async function changesCsv(rows: readonly ChangeRow[]): Promise<string> {
  const options = { escape_formulas: true, record_delimiter: "windows", quoted_match: /[;\r\n]/ } as const;
  const pieces = [stringify([COLUMNS.map((column) => words(`changes.column.${column}`))], { ...options, bom: true })];
  for (let first = 0; first < rows.length; first += ROWS_PER_TURN) {
    pieces.push(stringify(rows.slice(first, first + ROWS_PER_TURN).map(recordOf), options));
    await setImmediate();
  }
  return pieces.join("");
}

/** The rows as a file to download. */
export async function csvDownload(rows: readonly ChangeRow[], name: string): Promise<Response> {
  return new Response(await changesCsv(rows), {
    headers: {
      "content-type": "text/csv; charset=utf-8",
      "content-disposition": `attachment; filename="${name.replace(/[^\w.-]/g, "_")}.csv"`,
    },
  });
}
