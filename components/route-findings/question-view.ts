import { ruleById } from "@/lib/compatibility/rule-book";
import type { TrainField } from "@/lib/compatibility/train";
import { term } from "@/lib/language/local";
import { ruleValueWords } from "@/lib/language/rule-values";
import { words } from "@/lib/language/words";
import { fieldName, gapWords, parameterIds } from "@/lib/retrieval/open-questions/question-words";
import type { JourneyQuestion } from "@/lib/undertakings/decisions/journey-questions";

/** A question with all its words, so that the browser needs neither the catalogue nor the rule book. */
export interface QuestionView extends Omit<
  JourneyQuestion,
  "rule" | "fields" | "parameters" | "outdated" | "documents"
> {
  /** Null for what the rule book does not describe. */
  readonly rule: string | null;
  readonly fields: readonly (readonly [field: TrainField, name: string])[];
  readonly parameters: readonly (readonly [name: string, ids: string, gap: string])[];
  readonly outdated: readonly string[];
}

export function questionView(question: JourneyQuestion): QuestionView {
  const { id, cause, addressee, rule, subject, ask, findings, trainValues, general, spans, lengthMetres, points } =
    question;
  return {
    id,
    cause,
    addressee,
    subject,
    ask,
    findings,
    general,
    spans,
    lengthMetres,
    points,
    trainValues: trainValues.map(ruleValueWords),
    rule: ruleById(rule) ? rule : null,
    fields: question.fields.map((field) => [field, fieldName(field)]),
    parameters: question.parameters.map((parameter) => [
      term(parameter.name),
      parameterIds(parameter),
      gapWords(parameter),
    ]),
    outdated: question.outdated.map(({ decision: { engineer, decidedOn }, changed }) =>
      words(`decisions.questions.outdated.${changed}`, { engineer, decidedOn, subject }),
    ),
  };
}
