import { queryOf, reply } from "@/app/api/replies";
import { downloadQuerySchema, reportDownload } from "@/app/api/report-download";
import { figureAnswer } from "@/lib/retrieval/indicators/answers";
import { classedElements } from "@/lib/retrieval/indicators/behind";
import { comparisonOf, overviewOf } from "@/lib/retrieval/indicators/overview";
import { indicatorReport } from "@/lib/retrieval/indicators/reports";
import { trendOf } from "@/lib/retrieval/indicators/trend";
import { servedRegister } from "@/lib/snapshot/served-register";
import { questionOf, type Context } from "./question";

export function GET(request: Request, context: Context): Promise<Response> {
  return reply(async () => {
    const download = downloadQuerySchema.parse(queryOf(request));
    const { snapshot, indicator, scope, selection } = await questionOf(request, context);
    const overview = overviewOf(snapshot, scope, [indicator]);
    const compared = await comparisonOf(snapshot, scope, [indicator]);
    const trend = await trendOf(await servedRegister(), snapshot, indicator, scope);
    if (!download.format) return { ...overview, indicators: overview.indicators.map(figureAnswer), compared, trend };
    const elements = classedElements(snapshot, indicator, scope, selection);
    const report = indicatorReport(snapshot, { indicator, overview, compared, trend, elements });
    return reportDownload(indicator.id, download, overview, report);
  });
}
