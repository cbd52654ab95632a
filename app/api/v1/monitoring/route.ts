import { queryOf, reply } from "@/app/api/replies";
import { downloadQuerySchema, reportDownload } from "@/app/api/report-download";
import { completenessOf } from "@/lib/retrieval/monitoring/completeness";
import { monitoringOf, monitoringQuerySchema } from "@/lib/retrieval/monitoring/overview";
import { monitoringReport } from "@/lib/retrieval/monitoring/reports";
import { servedRegister } from "@/lib/snapshot/served-register";

export function GET(request: Request): Promise<Response> {
  return reply(async () => {
    const { date, edition, ...scope } = monitoringQuerySchema.parse(queryOf(request));
    const download = downloadQuerySchema.parse(queryOf(request));
    const register = await servedRegister();
    const snapshot = await register.snapshot({ date, edition });
    const monitoring = await monitoringOf(register, snapshot, scope);
    if (!download.format) return monitoring;
    return reportDownload(
      "monitoring",
      download,
      monitoring,
      monitoringReport(monitoring, await completenessOf(snapshot, scope)),
    );
  });
}
