import { optionalActor } from "@/app/api/access";
import { jsonBodyOf, reply } from "@/app/api/replies";
import { withAlternatives, type Checker } from "@/lib/retrieval/routes/comparison";
import { routeRequestSchema } from "@/lib/retrieval/routes/question";
import { servedSnapshot } from "@/lib/snapshot/served-register";
import { checkJourney } from "@/lib/undertakings/check-journey";

export function POST(request: Request): Promise<Response> {
  return reply(async () => {
    const actor = await optionalActor(request);
    const { alternatives, ...question } = routeRequestSchema.parse(await jsonBodyOf(request));
    const snapshot = await servedSnapshot(question);
    const check: Checker = (asked) => checkJourney(snapshot, asked, actor);
    const journey = await check(question);
    return alternatives ? withAlternatives(snapshot, journey, check) : journey.answer;
  });
}
