import { download } from "@/app/api/download";
import { pageOf, queryOf, reply } from "@/app/api/replies";
import { changeAnswer, releaseAnswer, summaryAnswer } from "@/lib/retrieval/history/answers";
import { filteredRows } from "@/lib/retrieval/history/change-rows";
import { changesCsv } from "@/lib/retrieval/history/changes-csv";
import { releaseChanges } from "@/lib/retrieval/history/release-changes";
import { changesQuerySchema } from "@/lib/retrieval/history/requests";
import { servedRegister } from "@/lib/snapshot/served-register";

export function GET(request: Request): Promise<Response> {
  return reply(async () => {
    const query = changesQuerySchema.parse(queryOf(request));
    const register = await servedRegister();
    const { from, to, comparison } = await releaseChanges(register, query);
    const rows = filteredRows(comparison, query);
    if (query.format === "csv")
      return download(`changes-${to.dataset}-${from?.edition ?? 0}-${to.edition}`, "csv", changesCsv(rows));
    return {
      from: from && releaseAnswer(from),
      to: releaseAnswer(to),
      edition: to.edition,
      invented: register.invented,
      ...summaryAnswer(comparison),
      ...pageOf(rows, queryOf(request), ({ of, change }) => changeAnswer(of, change)),
    };
  });
}
