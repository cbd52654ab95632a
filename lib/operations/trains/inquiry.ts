import { digest } from "../../retrieval/open-questions/doubts";
import type { Choice, Confirmations, Question, QuestionKind } from "./confirmations";

export interface Doubt {
  readonly kind: QuestionKind;
  readonly subject?: string;
  /** All that an answer rests on. */
  readonly grounds?: unknown;
  readonly choices: readonly (string | Choice)[];
  readonly suggested?: string;
}

/** Gathers the questions on one journey section, and gives the answers that the undertaking has made. */
export class Inquiry {
  private readonly asked = new Map<string, Question>();

  constructor(private readonly confirmations: Confirmations) {}

  get questions(): Question[] {
    return [...this.asked.values()];
  }

  ask(doubt: Doubt): string | undefined {
    const question = this.questionOf(doubt);
    if (question.choices.length > 0) this.asked.set(question.id, question);
    return question.answer?.choice;
  }

  /** For a doubt that seldom matters: it is listed only if it has been answered. */
  recall(doubt: Doubt): string | undefined {
    return this.questionOf(doubt).answer ? this.ask(doubt) : undefined;
  }

  private questionOf({ kind, subject = "", grounds, suggested, ...doubt }: Doubt): Question {
    const id = `${kind}-${digest(JSON.stringify([subject, grounds]))}`;
    const choices = doubt.choices.map((choice) => (typeof choice === "string" ? { value: choice } : choice));
    const offered = (value?: string): boolean => choices.some((choice) => choice.value === value);
    const answer = this.confirmations[id];
    return {
      ...{ id, kind, subject, choices },
      suggested: suggested !== undefined && offered(suggested) ? suggested : null,
      answer: answer && offered(answer.choice) ? answer : null,
    };
  }
}
