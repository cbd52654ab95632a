import { download } from "@/app/api/download";
import { reportDownload } from "@/app/api/report-download";
import { reportPdf } from "@/lib/undertakings/reports/report-pdf";
import { reportWorkbook } from "@/lib/undertakings/reports/report-workbook";
import type { RouteReport } from "@/lib/undertakings/reports/route-report";

export async function reportFile(report: RouteReport, format: "pdf" | "xlsx"): Promise<Response> {
  const { points, edition, date } = report;
  const name = ["route-check", points[0]?.id, points.at(-1)?.id].join("-");
  if (format === "xlsx") return reportDownload(name, { format, table: 1 }, report, reportWorkbook(report));
  return download(`${name}-edition-${edition}-${date}`, format, await reportPdf(report));
}
