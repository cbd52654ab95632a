import { randomUUID } from "node:crypto";
import { extentOf, metresAlong } from "../../retrieval/open-questions/extent";
import { sharesOf } from "../../retrieval/open-questions/open-questions";
import { routeQuery } from "../../retrieval/routes/address";
import { givenNameOf } from "../../retrieval/routes/train-text";
import type { Register } from "../../snapshot/register";
import { insertDecision } from "../../store/decisions";
import { checkJourney, type CheckedJourney, type Planner } from "../check-journey";
import { coversOf } from "./covers";
import type { Decision, DecisionContent, DecisionRequest } from "./decision";
import { decisionOf } from "./ledger";

/** Null where the journey has no such open question. */
export async function draftDecision(
  { snapshot, trace, answer }: CheckedJourney,
  { question: id, addressee, engineer, decidedOn, reason, condition }: Omit<DecisionRequest, "route">,
): Promise<DecisionContent | null> {
  const shares = (await sharesOf(snapshot, trace)).filter(
    ({ question }) => question.id === id && (addressee ?? question.addressee.id) === question.addressee.id,
  );
  const [questions, doubts] = [shares.map((share) => share.question), shares.flatMap((share) => share.doubts)];
  const [first] = questions;
  if (!first) return null;
  const steps = doubts.map(({ step }) => step);
  const { lengthMetres, points } = extentOf(steps, metresAlong(answer.sections));
  return {
    version: 1,
    engineer,
    decidedOn,
    reason,
    condition: condition || null,
    question: {
      rule: first.rule,
      subject: first.subject,
      asks: [...new Set(questions.map(({ ask }) => ask))],
      addressees: questions.map((question) => question.addressee.name),
      lengthMetres,
      points,
      general: questions.some(({ general }) => general),
    },
    route: {
      from: answer.places[0]?.name ?? "",
      to: answer.places.at(-1)?.name ?? "",
      train: givenNameOf(trace.question.train),
      query: routeQuery({ ...trace.question, edition: undefined, date: undefined }).toString(),
      edition: answer.edition,
      date: answer.date,
    },
    ...coversOf(doubts, snapshot.date),
  };
}

/** Checks the route again, so that the decision covers what is open there and nothing that the caller claims. */
export async function recordDecision(
  register: Register,
  planner: Planner,
  { route, ...request }: DecisionRequest,
): Promise<Decision | null> {
  const journey = await checkJourney(await register.snapshot(route), route, planner, register.store);
  const content = await draftDecision(journey, request);
  if (!content) return null;
  const { company, email: recordedBy } = planner;
  return decisionOf(
    await insertDecision(register.store, { id: randomUUID(), company, recordedBy, content: JSON.stringify(content) }),
  );
}
