import { queryOf, reply } from "@/app/api/replies";
import { downloadQuerySchema, reportDownload } from "@/app/api/report-download";
import { citationOf } from "@/lib/retrieval/citation";
import { completenessOf, completenessQuerySchema } from "@/lib/retrieval/monitoring/completeness";
import { completenessReport } from "@/lib/retrieval/monitoring/reports";
import { servedSnapshot } from "@/lib/snapshot/served-register";

export function GET(request: Request): Promise<Response> {
  return reply(async () => {
    const { date, edition, ...scope } = completenessQuerySchema.parse(queryOf(request));
    const download = downloadQuerySchema.parse(queryOf(request));
    const snapshot = await servedSnapshot({ date, edition });
    const table = await completenessOf(snapshot, scope);
    if (!download.format) return { ...citationOf(snapshot), ...table };
    return reportDownload("completeness", download, snapshot, completenessReport(scope, table));
  });
}
