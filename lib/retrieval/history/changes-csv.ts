import { writeTableAsCsv } from "../../formats/report/write-csv";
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

function* recordsOf(rows: readonly ChangeRow[]): Iterable<(string | null)[]> {
  for (const row of rows) yield recordOf(row);
}

export async function changesCsv(rows: readonly ChangeRow[]): Promise<string> {
  const columns = COLUMNS.map((column) => words(`changes.column.${column}`));
  let csv = "";
  for await (const piece of writeTableAsCsv({ columns, rows: recordsOf(rows) })) csv += piece;
  return csv;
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
