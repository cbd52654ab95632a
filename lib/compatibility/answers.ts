import type { Assessment } from "./best-track";
import type { Formation } from "./consist";
import { OUTCOMES, rankOf, type RuleResult } from "./outcome";
import type { Question } from "./rule";
import type { RuleFacts } from "./rule-facts";
import type { Sheet } from "./sheets";

interface Answer {
  readonly rule: RuleFacts;
  readonly result: RuleResult;
  /** Kept beside the result, since a whole network's tracks ask for it very often. */
  readonly rank: number;
}

/** One formation's answers. Each distinct question is put once. */
export class Answers {
  private readonly byQuestion = new Map<Question, Answer>();
  private readonly bySheet = new Map<Sheet, Assessment>();

  constructor(readonly formation: Formation) {}

  to(rule: RuleFacts, question: Question): RuleResult {
    return this.answer(rule, question).result;
  }

  toSheet({ rules, questions }: Sheet): Assessment {
    const results: RuleResult[] = [];
    let worst = OUTCOMES.length - 1;
    for (let index = 0; index < rules.length; index++) {
      const [rule, question] = [rules[index], questions[index]];
      if (!rule || !question) throw new RangeError("A sheet has one question for each rule.");
      const { result, rank } = this.answer(rule, question);
      results.push(result);
      worst = Math.min(worst, rank);
    }
    return { outcome: OUTCOMES[worst] ?? "unknown", results };
  }

  toSharedSheet(sheet: Sheet): Assessment {
    let assessed = this.bySheet.get(sheet);
    if (!assessed) this.bySheet.set(sheet, (assessed = this.toSheet(sheet)));
    return assessed;
  }

  private answer(rule: RuleFacts, question: Question): Answer {
    let answer = this.byQuestion.get(question);
    // Two rules may share a question, such as the one that never applies.
    if (answer?.rule !== rule) {
      const result = this.formation.judge(rule, question);
      this.byQuestion.set(question, (answer = { rule, result, rank: rankOf(result.outcome) }));
    }
    return answer;
  }
}
