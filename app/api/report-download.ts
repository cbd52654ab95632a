import { hash } from "node:crypto";
import { z } from "zod";
import { type Report, type ReportTable } from "@/lib/formats/report/report";
import { writeTableAsCsv } from "@/lib/formats/report/write-csv";
import { writeReportAsXlsx } from "@/lib/formats/report/write-xlsx";
import { words } from "@/lib/language/words";
import type { Citation } from "@/lib/retrieval/citation";
import { downloadQuerySchema } from "@/lib/retrieval/requests";
import { download } from "./download";
import { Problem } from "./replies";

export { downloadQuerySchema };

/** Rows that are made as they are sent are not known in time for a header. */
function tagged(response: Response, edition: number, tables: readonly ReportTable[], rest: unknown): Response {
  if (!tables.every(({ rows }) => Array.isArray(rows))) return response;
  response.headers.set("etag", `W/"${edition}-${hash("sha1", JSON.stringify([tables, rest]), "base64url")}"`);
  response.headers.set("cache-control", "private, no-cache");
  return response;
}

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
    if (chosen) return tagged(download(cited, format, writeTableAsCsv(chosen)), edition, [chosen], cited);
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
  const workbook = download(cited, format, writeReportAsXlsx({ ...report, facts }));
  return tagged(workbook, edition, report.tables, [report.title, facts]);
}
