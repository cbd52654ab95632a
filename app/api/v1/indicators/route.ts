import { queryOf, reply } from "@/app/api/replies";
import { downloadQuerySchema, reportDownload } from "@/app/api/report-download";
import { figureAnswer } from "@/lib/retrieval/indicators/answers";
import { comparisonOf, overviewOf } from "@/lib/retrieval/indicators/overview";
import { overviewReport } from "@/lib/retrieval/indicators/reports";
import { indicatorsQuerySchema } from "@/lib/retrieval/indicators/scope";
import { servedSnapshot } from "@/lib/snapshot/served-register";

export function GET(request: Request): Promise<Response> {
  return reply(async () => {
    const state = new URL(request.url).searchParams.getAll("state").join();
    const { date, edition, ...scope } = indicatorsQuerySchema.parse({ ...queryOf(request), state });
    const download = downloadQuerySchema.parse(queryOf(request));
    const snapshot = await servedSnapshot({ date, edition });
    const overview = overviewOf(snapshot, scope);
    if (!download.format) return { ...overview, indicators: overview.indicators.map(figureAnswer) };
    return reportDownload(
      "indicators",
      download,
      overview,
      overviewReport(overview, await comparisonOf(snapshot, scope)),
    );
  });
}
