import { accessReply, optionalActor } from "@/app/api/access";
import { jsonBodyOf, Problem, queryOf } from "@/app/api/replies";
import { downloadQuerySchema, reportDownload } from "@/app/api/report-download";
import { portalOrigin } from "@/lib/access/caller";
import { words } from "@/lib/language/words";
import { asOfQuerySchema } from "@/lib/retrieval/citation";
import { readMatrixAddress } from "@/lib/retrieval/matrix/address";
import { fleetOf, matrixOf, trainsOf, type Asker } from "@/lib/retrieval/matrix/matrix";
import { matrixQuestionSchema } from "@/lib/retrieval/matrix/question";
import { matrixReport } from "@/lib/retrieval/matrix/report";
import { servedRegister, servedSnapshot } from "@/lib/snapshot/served-register";

async function askerOf(request: Request): Promise<Asker> {
  return { store: (await servedRegister()).store, actor: await optionalActor(request) };
}

export function POST(request: Request): Promise<Response> {
  return accessReply(async () => {
    const [asker, question] = [await askerOf(request), matrixQuestionSchema.parse(await jsonBodyOf(request))];
    const [trains, problems] = trainsOf(question, await fleetOf(asker));
    if (problems.length > 0) throw new Problem(404, problems);
    return matrixOf(await servedSnapshot(question), trains, question, asker);
  });
}

/** Takes the query of the page. */
export function GET(request: Request): Promise<Response> {
  return accessReply(async () => {
    const [asker, download] = [await askerOf(request), downloadQuerySchema.parse(queryOf(request))];
    const snapshot = await servedSnapshot(asOfQuerySchema.parse(queryOf(request)));
    const { asked, problems } = readMatrixAddress(snapshot, new URL(request.url).searchParams, await fleetOf(asker));
    if (problems.length > 0) throw new Problem(400, problems);
    if (!asked) throw new Problem(400, [{ field: "train", message: words("reach.matrix.problems.noTrain") }]);
    const matrix = await matrixOf(snapshot, asked.trains, asked.question, asker);
    if (!download.format) return matrix;
    return reportDownload("matrix", download, matrix, matrixReport(matrix, portalOrigin(request.headers)));
  });
}
