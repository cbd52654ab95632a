import { queryOf, reply, wholeList } from "@/app/api/replies";
import { downloadQuerySchema, reportDownload } from "@/app/api/report-download";
import { bordersOf, bordersQuerySchema } from "@/lib/retrieval/borders/crossings";
import { bordersReport } from "@/lib/retrieval/borders/report";
import { servedSnapshot } from "@/lib/snapshot/served-register";

export function GET(request: Request): Promise<Response> {
  return reply(async () => {
    const { date, edition, ...scope } = bordersQuerySchema.parse(queryOf(request));
    const download = downloadQuerySchema.parse(queryOf(request));
    const borders = await bordersOf(await servedSnapshot({ date, edition }), scope);
    if (download.format) return reportDownload("borders", download, borders, bordersReport(borders));
    const { crossings, ...cited } = borders;
    return { ...cited, ...wholeList(crossings, queryOf(request)) };
  });
}
