import { fieldProblems, refusalProblem, type FieldProblem } from "../../language/problem-words";
import { isRefusal } from "../../network/refusal";
import type { Snapshot } from "../../snapshot/register";
import { envelopeOf, type Envelope } from "./envelope";
import { questionIn, type EnvelopeAddress, type EnvelopeQuestion } from "./question";
import { scopeOf } from "./scope";

export interface Addressed {
  readonly question?: EnvelopeQuestion;
  readonly envelope?: Envelope;
  readonly problems: readonly FieldProblem[];
}

/** As much of an answer as a page's address gives. One that names no scope yet has no problem. */
export async function envelopeAt(snapshot: Snapshot, address: EnvelopeAddress): Promise<Addressed> {
  const { states, corridor, from, to, search } = address;
  if (states.length === 0 && !corridor && !search && !(from && to)) return { problems: [] };
  const { data: question, error } = questionIn(address);
  if (error) return { problems: fieldProblems(error) };
  try {
    const scope = await scopeOf(snapshot, question);
    if ("field" in scope) return { question, problems: [scope] };
    return { question, envelope: await envelopeOf(scope), problems: [] };
  } catch (refusal) {
    if (!isRefusal(refusal)) throw refusal;
    return { question, problems: [refusalProblem(refusal)] };
  }
}
