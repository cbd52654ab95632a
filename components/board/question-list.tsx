import type { ReactNode } from "react";
import { segment } from "@/components/ui/addresses";
import { messages } from "@/lib/language/messages";
import { dayWords, term } from "@/lib/language/local";
import { words } from "@/lib/language/words";
import type { CheckedTrain } from "@/lib/operations/trains/checked-train";
import type { Choice, Question } from "@/lib/operations/trains/confirmations";
import { NO_OTHERS } from "@/lib/operations/trains/filling/members";
import { ChoiceRow } from "./choice-row";

const isWorded = (value: string): value is keyof typeof messages.board.confirm.choice =>
  Object.hasOwn(messages.board.confirm.choice, value);

const choiceWords = ({ value, name }: Choice): string =>
  name ?? (isWorded(value) ? words(`board.confirm.choice.${value}`) : value);

const questionWords = ({ kind, subject, choices }: Question): string =>
  kind === "others" && choices.some(({ value }) => value === NO_OTHERS)
    ? words("board.confirm.question.anyOthers")
    : words(`board.confirm.question.${kind}`, { subject: term(subject) });

function answerWords({ answer, choices, most }: Question): string | null {
  if (answer && most) return words("board.confirm.figure", { figure: Number(answer.choice) });
  const chosen = choices.find(({ value }) => value === answer?.choice);
  return chosen ? choiceWords(chosen) : null;
}

const confirmedWords = ({ answer }: Question): string | undefined =>
  answer
    ? words(`board.confirm.${answer.by ? "answered" : "answeredByCompany"}`, {
        by: answer.by,
        day: dayWords(answer.at),
      })
    : undefined;

export function QuestionList({
  train,
  questions,
}: {
  readonly train: CheckedTrain;
  readonly questions: readonly Question[];
}): ReactNode {
  if (questions.length === 0) return null;
  return (
    <div>
      <h3 className="font-semibold">{words("board.confirm.title")}</h3>
      <p className="text-xs text-muted">{words(`board.confirm.${train.mayConfirm ? "hint" : "forOthers"}`)}</p>
      <ul className="divide-y divide-rule">
        {questions.map((question) =>
          train.mayConfirm ? (
            <ChoiceRow
              key={question.id}
              label={questionWords(question)}
              hint={confirmedWords(question)}
              settled={answerWords(question)}
              choices={question.choices.map((choice) => ({ value: choice.value, label: choiceWords(choice) }))}
              most={question.most}
              suggested={question.suggested}
              action={{ save: words("board.confirm.confirm"), undo: words("board.confirm.takeBack") }}
              url={`/api/v1/trains/${segment(train.id)}/confirmations`}
              body={{ question: question.id }}
              field="choice"
            />
          ) : (
            <li key={question.id} className="flex flex-wrap justify-between gap-x-3 py-2 wrap-anywhere">
              <p>
                {questionWords(question)} <span className="text-xs text-muted">{confirmedWords(question)}</span>
              </p>
              <p className="font-medium">{answerWords(question) ?? words("board.confirm.open")}</p>
            </li>
          ),
        )}
      </ul>
    </div>
  );
}
