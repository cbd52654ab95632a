import { stringify } from "csv-stringify/sync";
import { CSV_OPTIONS } from "../../formats/report/write-csv";
import { cellWords } from "../../language/finding-words";
import { term } from "../../language/local";
import { words } from "../../language/words";
import type { CheckReport, FindingFilter } from "./check-report";
import { parameterNamed, ruleTitle, type ReportedFinding } from "./reported-finding";

const COLUMNS = [
  "severity",
  "origin",
  "cause",
  "element",
  "ids",
  "parameter",
  "parameterId",
  "value",
  "message",
  "source",
] as const;

/** Where a finding stands in the uploaded file. Empty once the draft has been edited. */
export function sourceWords({ line, cell }: Pick<ReportedFinding, "line" | "cell">): string {
  if (cell) return cellWords(cell);
  return line === undefined ? "" : words("drafts.place.line", { line });
}

function rowOf(finding: ReportedFinding): Record<(typeof COLUMNS)[number], string | undefined> {
  const { rule, severity, inherited, place, element, parameter, value, message } = finding;
  return {
    severity: words(`elements.state.severity.${severity}`),
    origin: words(inherited ? "drafts.csv.inherited" : "drafts.csv.new"),
    cause: ruleTitle(rule),
    element: place?.name,
    ids: element?.path.join(" / "),
    parameter: term(parameterNamed(element?.kind, parameter)?.name ?? ""),
    parameterId: parameter,
    value,
    message,
    source: sourceWords(finding),
  };
}

/** With a byte order mark, without which Excel takes UTF-8 for its own code page. */
export async function* findingsCsv(report: CheckReport, filter: FindingFilter): AsyncGenerator<string> {
  yield stringify([COLUMNS.map((column) => words(`drafts.csv.columns.${column}`))], { ...CSV_OPTIONS, bom: true });
  for await (const findings of report.all(filter))
    yield stringify(findings.map(rowOf), { ...CSV_OPTIONS, columns: [...COLUMNS] });
}
