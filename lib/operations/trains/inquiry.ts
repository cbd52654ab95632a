import { digest } from "../../retrieval/open-questions/doubts";
import { accepts, type Choice, type Confirmations, type Question, type QuestionKind } from "./confirmations";

export interface Doubt {
  readonly kind: QuestionKind;
  readonly subject?: string;
  /** All that an answer rests on. */
  readonly grounds?: unknown;
  readonly choices: readonly (string | Choice)[];
  readonly most?: number;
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
    if (question.choices.length > 0 || question.most) this.asked.set(question.id, question);
    return question.answer?.choice;
  }

  /** For a doubt that seldom matters: it is listed only if it has been answered. */
  recall(doubt: Doubt): string | undefined {
    return this.questionOf(doubt).answer ? this.ask(doubt) : undefined;
  }

  private questionOf({ kind, subject = "", grounds, most, suggested, ...doubt }: Doubt): Question {
    const id = `${kind}-${digest(JSON.stringify([subject, grounds]))}`;
    const choices = doubt.choices.map((choice) => (typeof choice === "string" ? { value: choice } : choice));
    const offered = (choice: string): boolean => accepts({ choices, most }, choice);
    const answer = this.confirmations[id];
    return {
      id,
      kind,
      subject,
      choices,
      most,
      suggested: suggested !== undefined && offered(suggested) ? suggested : null,
      answer: answer && offered(answer.choice) ? answer : null,
    };
  }
}
