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

export function changesCsv(rows: readonly ChangeRow[]): AsyncIterable<string> {
  const columns = COLUMNS.map((column) => words(`changes.column.${column}`));
  return writeTableAsCsv({ columns, rows: rows.map(recordOf) });
}
