import { queryOf, reply } from "@/app/api/replies";
import { downloadQuerySchema, reportDownload } from "@/app/api/report-download";
import { progressOf, progressQuerySchema } from "@/lib/retrieval/monitoring/progress";
import { progressReport } from "@/lib/retrieval/monitoring/reports";
import { servedRegister } from "@/lib/snapshot/served-register";

export function GET(request: Request): Promise<Response> {
  return reply(async () => {
    const { date, edition, ...scope } = progressQuerySchema.parse(queryOf(request));
    const download = downloadQuerySchema.parse(queryOf(request));
    const register = await servedRegister();
    const progress = await progressOf(register, await register.snapshot({ date, edition }), scope);
    if (!download.format) return progress;
    return reportDownload(`progress-${progress.period.id}`, download, progress, progressReport(progress));
  });
}
