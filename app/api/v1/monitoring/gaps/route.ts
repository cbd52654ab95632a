import { pageOf, queryOf, reply } from "@/app/api/replies";
import { downloadQuerySchema, reportDownload } from "@/app/api/report-download";
import { citationOf } from "@/lib/retrieval/citation";
import { gapsOf, gapsQuerySchema } from "@/lib/retrieval/monitoring/gaps";
import { gapsReport } from "@/lib/retrieval/monitoring/reports";
import { servedSnapshot } from "@/lib/snapshot/served-register";

export function GET(request: Request): Promise<Response> {
  return reply(async () => {
    const { date, edition, ...scope } = gapsQuerySchema.parse(queryOf(request));
    const download = downloadQuerySchema.parse(queryOf(request));
    const snapshot = await servedSnapshot({ date, edition });
    const gaps = await gapsOf(snapshot, scope);
    if (download.format) return reportDownload("gaps", download, snapshot, gapsReport(scope, gaps));
    return {
      ...citationOf(snapshot),
      missing: gaps.missing,
      ...pageOf(gaps.places, queryOf(request), (describe) => describe()),
    };
  });
}
