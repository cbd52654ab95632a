import { jsonBodyOf, Problem, reply } from "@/app/api/replies";
import { words } from "@/lib/language/words";
import { openingsOf } from "@/lib/retrieval/openings/openings";
import { routeQuestionSchema } from "@/lib/retrieval/routes/question";
import { traceRoute } from "@/lib/retrieval/routes/trace";
import { servedSnapshot } from "@/lib/snapshot/served-register";

export function POST(request: Request): Promise<Response> {
  return reply(async () => {
    const question = routeQuestionSchema.parse(await jsonBodyOf(request));
    if (!question.train) throw new Problem(400, [{ field: "train", message: words("reach.openings.needsTrain") }]);
    const snapshot = await servedSnapshot(question);
    return openingsOf(snapshot, traceRoute(snapshot, question));
  });
}
