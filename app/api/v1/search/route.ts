import { jsonBodyOf, queryOf, reply } from "@/app/api/replies";
import { downloadQuerySchema, reportDownload } from "@/app/api/report-download";
import { citationOf } from "@/lib/retrieval/citation";
import { answerSearch } from "@/lib/retrieval/search/answer";
import { searchReport } from "@/lib/retrieval/search/report";
import { searchAddressSchema, searchRequestSchema } from "@/lib/retrieval/search/requests";
import { servedSnapshot } from "@/lib/snapshot/served-register";

export function POST(request: Request): Promise<Response> {
  return reply(async () => {
    const asked = searchRequestSchema.parse(await jsonBodyOf(request));
    return answerSearch(await servedSnapshot(asked), asked, asked);
  });
}

/** The same from the page's own query, as JSON or as a file with every result. */
export function GET(request: Request): Promise<Response> {
  return reply(async () => {
    const query = queryOf(request);
    const [asked, wanted] = [searchAddressSchema.parse(query), downloadQuerySchema.parse(query)];
    const snapshot = await servedSnapshot(asked);
    if (!wanted.format) return answerSearch(snapshot, asked.search, asked);
    return reportDownload("search", wanted, citationOf(snapshot), await searchReport(snapshot, asked));
  });
}
