import { z } from "zod";
import { type Report } from "@/lib/formats/report/report";
import { writeTableAsCsv } from "@/lib/formats/report/write-csv";
import { writeReportAsXlsx } from "@/lib/formats/report/write-xlsx";
import { words } from "@/lib/language/words";
import type { Citation } from "@/lib/retrieval/citation";
import { downloadQuerySchema } from "@/lib/retrieval/requests";
import { download } from "./download";
import { Problem } from "./replies";

export { downloadQuerySchema };

/** Adds the citation to the report's facts and to the file's name. */
export function reportDownload(
  name: string,
  { format = "xlsx", table }: z.output<typeof downloadQuerySchema>,
  { edition, date, invented }: Citation,
  report: Report,
): Response {
  const cited = `${name}-edition-${edition}-${date}`;
  if (format === "csv") {
    const chosen = report.tables[table - 1];
    if (chosen) return download(cited, format, writeTableAsCsv(chosen));
    throw new Problem(400, [
      { field: "table", message: words("problems.noSuchTable", { count: report.tables.length }) },
    ]);
  }
  const facts = [
    [words("shell.downloads.edition"), edition],
    [words("shell.downloads.date"), date],
    [words("shell.downloads.source"), words(invented ? "shell.invented" : "shell.description")],
    ...report.facts,
  ] as const;
  return download(cited, format, writeReportAsXlsx({ ...report, facts }));
}
