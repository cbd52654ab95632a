import { jsonBodyOf, Problem, queryOf, reply } from "@/app/api/replies";
import { downloadQuerySchema, reportDownload } from "@/app/api/report-download";
import { words } from "@/lib/language/words";
import { asOfQuerySchema, citationOf } from "@/lib/retrieval/citation";
import { readReachAddress } from "@/lib/retrieval/reach/address";
import { reachOf, reachQuestionSchema } from "@/lib/retrieval/reach/reach";
import { reachReport } from "@/lib/retrieval/reach/report";
import { nameOfTrain } from "@/lib/retrieval/routes/train-text";
import { servedSnapshot } from "@/lib/snapshot/served-register";

export function POST(request: Request): Promise<Response> {
  return reply(async () => {
    const question = reachQuestionSchema.parse(await jsonBodyOf(request));
    return reachOf(await servedSnapshot(question), question);
  });
}

/** Takes the query of the page. */
export function GET(request: Request): Promise<Response> {
  return reply(async () => {
    const download = downloadQuerySchema.parse(queryOf(request));
    const snapshot = await servedSnapshot(asOfQuerySchema.parse(queryOf(request)));
    const { question, problems } = readReachAddress(snapshot, new URL(request.url).searchParams);
    if (problems.length > 0) throw new Problem(400, problems);
    if (!question) throw new Problem(400, [{ field: "train", message: words("reach.needsTrain") }]);
    if (!download.format) return reachOf(snapshot, question);
    const report = reachReport(snapshot, question, nameOfTrain(question.train));
    return reportDownload("reach", download, citationOf(snapshot), report);
  });
}
