import type { CitedDecision } from "../../language/route-words";
import { sharesOf, type OpenQuestion } from "../../retrieval/open-questions/open-questions";
import type { CheckedJourney } from "../check-journey";
import type { Outdated } from "./decision-book";

export interface JourneyQuestion extends OpenQuestion {
  /** Earlier decisions on it that no longer hold. */
  readonly outdated: readonly Outdated[];
}

export async function questionsOf({ snapshot, trace, answer, outdated }: CheckedJourney): Promise<JourneyQuestion[]> {
  if (!answer.verdict) return [];
  return (await sharesOf(snapshot, trace)).map(({ question, doubts }) => {
    const earlier = new Map<CitedDecision, Outdated>();
    for (const doubt of doubts) {
      const found = outdated?.(doubt);
      if (found) earlier.set(found.decision, found);
    }
    return { ...question, outdated: [...earlier.values()] };
  });
}
