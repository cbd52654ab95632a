import type { Actor } from "../access/permissions";
import { putIntoWords, type RouteAnswer } from "../language/route-words";
import { checkOf } from "../retrieval/routes/check";
import type { RouteQuestion } from "../retrieval/routes/question";
import { traceRoute, type Trace } from "../retrieval/routes/trace";
import type { Snapshot } from "../snapshot/register";

export interface CheckedJourney {
  readonly snapshot: Snapshot;
  readonly actor: Actor | null;
  readonly trace: Trace;
  readonly answer: RouteAnswer;
}

/** A route check as this user sees it: with the decisions of their company's engineers. */
export function checkJourney(
  snapshot: Snapshot,
  question: RouteQuestion,
  actor: Actor | null,
): Promise<CheckedJourney> {
  const trace = traceRoute(snapshot, question);
  return Promise.resolve({ snapshot, actor, trace, answer: putIntoWords(checkOf(snapshot, trace)) });
}
