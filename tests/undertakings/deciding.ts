import { routeQuestionSchema } from "@/lib/retrieval/routes/question";
import { traceRoute } from "@/lib/retrieval/routes/trace";
import { judgeTrace } from "@/lib/undertakings/check-journey";
import { DecisionBook } from "@/lib/undertakings/decisions/decision-book";
import { questionsOf } from "@/lib/undertakings/decisions/journey-questions";
import { draftDecision } from "@/lib/undertakings/decisions/record";
import { GOOD_TRAIN, goodSection, goodTrack, smallNetwork } from "../support/small-network";

export const SIGNED = { engineer: "Jiří Novák", decidedOn: "2024-01-20", reason: "Confirmed by letter." };

/** A section whose one track has these changes. */
export const sectionWith = (start, end, changes, fields = {}) =>
  goodSection(start, end, { tracks: [goodTrack(changes)], ...fields });

export async function journeyOn(elements, { decisions = [], train = {}, ...asked } = {}) {
  const settingsOf = async () => ({ managerNames: { "0084": "Main Rail" } });
  const snapshot = { ...(await smallNetwork(elements)), invented: false, settingsOf };
  const question = routeQuestionSchema.parse({ from: "A", to: "B", train: { ...GOOD_TRAIN, ...train }, ...asked });
  return judgeTrace(snapshot, traceRoute(snapshot, question), null, new DecisionBook(decisions));
}

/** Decides the journey's question on that rule. */
export async function decide(journey, rule, more = {}) {
  const { id } = (await questionsOf(journey)).find((question) => question.rule === rule);
  return { id: `on-${rule}`, ...(await draftDecision(journey, { question: id, ...SIGNED, ...more })) };
}
