import type { Actor } from "../access/permissions";
import { putIntoWords, type RouteAnswer } from "../language/route-words";
import { checkOf } from "../retrieval/routes/check";
import type { RouteQuestion } from "../retrieval/routes/question";
import { traceRoute, type Trace } from "../retrieval/routes/trace";
import type { Snapshot } from "../snapshot/register";
import { servedRegister } from "../snapshot/served-register";
import type { Store } from "../store/store";
import { companyOf } from "./company";
import { applyDecisions, type Decided } from "./decisions/apply";
import type { DecisionBook } from "./decisions/decision-book";
import { decisionBookOf } from "./decisions/ledger";

/** Someone of a railway undertaking. */
export type Planner = Actor & { readonly company: string };

export interface CheckedJourney {
  readonly snapshot: Snapshot;
  readonly actor: Actor | null;
  readonly trace: Trace;
  readonly answer: RouteAnswer;
  /** For a question that is open: the earlier decision that no longer holds. */
  readonly outdated?: Decided["outdated"];
}

export function judgeTrace(
  snapshot: Snapshot,
  traced: Trace,
  actor: Actor | null,
  book: DecisionBook | null,
): CheckedJourney {
  const { trace = traced, decisions, outdated } = book ? applyDecisions(traced, book, snapshot.date) : {};
  return { snapshot, actor, trace, outdated, answer: putIntoWords(checkOf(snapshot, trace), decisions) };
}

/** A route check as this user sees it: with the decisions of their company's engineers. */
export async function checkJourney(
  snapshot: Snapshot,
  question: RouteQuestion,
  actor: Actor | null,
  store?: Store,
): Promise<CheckedJourney> {
  const company = question.train ? companyOf(actor) : null;
  const book = company === null ? null : await decisionBookOf(store ?? (await servedRegister()).store, company);
  return judgeTrace(snapshot, traceRoute(snapshot, question), actor, book);
}

/** The question that gives this same answer again. */
export const pinnedQuestion = ({ trace, snapshot: { edition, date } }: CheckedJourney): RouteQuestion => ({
  ...trace.question,
  edition,
  date,
});
