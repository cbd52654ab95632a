import { pageOf, queryOf, reply } from "@/app/api/replies";
import { downloadQuerySchema, reportDownload } from "@/app/api/report-download";
import { asOfQuerySchema, citationOf } from "@/lib/retrieval/citation";
import { citingAnswer, declarationReport } from "@/lib/retrieval/interfaces/declaration-report";
import { declarationQuerySchema, findDeclarations } from "@/lib/retrieval/interfaces/declarations";
import { servedSnapshot } from "@/lib/snapshot/served-register";

export const GET = (request: Request): Promise<Response> =>
  reply(async () => {
    const query = queryOf(request);
    const [{ q }, wanted] = [declarationQuerySchema.parse(query), downloadQuerySchema.parse(query)];
    const snapshot = await servedSnapshot(asOfQuerySchema.parse(query));
    const found = findDeclarations(snapshot, q);
    return wanted.format
      ? reportDownload("declarations", wanted, citationOf(snapshot), declarationReport(found, q))
      : { ...pageOf(found, query, citingAnswer), ...citationOf(snapshot) };
  });
