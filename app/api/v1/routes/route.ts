import { jsonBodyOf, reply } from "@/app/api/replies";
import { putIntoWords } from "@/lib/language/route-words";
import { checkRoute } from "@/lib/retrieval/routes/check";
import { routeQuestionSchema } from "@/lib/retrieval/routes/question";
import { servedSnapshot } from "@/lib/snapshot/served-register";

export function POST(request: Request): Promise<Response> {
  return reply(async () => {
    const question = routeQuestionSchema.parse(await jsonBodyOf(request));
    return putIntoWords(checkRoute(await servedSnapshot(question), question));
  });
}
