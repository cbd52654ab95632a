import { optionalActor } from "@/app/api/access";
import { jsonBodyOf, Problem, queryOf } from "@/app/api/replies";
import { words } from "@/lib/language/words";
import { asOfQuerySchema } from "@/lib/retrieval/citation";
import { readRouteAddress } from "@/lib/retrieval/routes/address";
import { routeQuestionSchema } from "@/lib/retrieval/routes/question";
import { servedSnapshot } from "@/lib/snapshot/served-register";
import { checkJourney, type CheckedJourney } from "@/lib/undertakings/check-journey";

/** A GET has the question in its query, as the route page does. A POST has it as its body. */
export async function askedJourney(request: Request): Promise<CheckedJourney> {
  const actor = await optionalActor(request);
  if (request.method === "POST") {
    const question = routeQuestionSchema.parse(await jsonBodyOf(request));
    return checkJourney(await servedSnapshot(question), question, actor);
  }
  const snapshot = await servedSnapshot(asOfQuerySchema.parse(queryOf(request)));
  const { journey, question, problems } = readRouteAddress(snapshot, new URL(request.url).searchParams);
  if (question) return checkJourney(snapshot, question, actor);
  const lacking = { field: journey.from ? "to" : "from", message: words("decisions.problems.ends") };
  throw new Problem(400, problems.length > 0 ? problems : [lacking]);
}

export function withRoute(journey: CheckedJourney): CheckedJourney {
  if (!journey.answer.found) throw new Problem(422, [{ field: "to", message: journey.answer.summary }]);
  return journey;
}
