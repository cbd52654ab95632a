import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Command } from "@/lib/editing/commands";
import type { FieldProblem } from "@/lib/language/problem-words";
import type { Editing } from "@/lib/retrieval/editing/desk";
import { complaintAbout, RefusalNotice } from "./refusal-notice";
import { useCommand } from "./use-command";
import { useSpeech } from "./use-speech";

/** One input of an action. Its name is the command's field. */
export interface Question {
  readonly name: string;
  readonly label: string;
  readonly optional?: true;
  readonly input: (wiring: {
    id: string;
    name: string;
    className: string;
    "aria-invalid": boolean;
    "aria-describedby": string;
  }) => ReactNode;
}

interface Props {
  readonly editing: Editing;
  readonly hint?: string;
  readonly submit: string;
  readonly questions: readonly Question[];
  readonly commandOf: (answer: (name: string) => string) => Command | FieldProblem;
  readonly onSettled: (done: boolean) => void;
  readonly children?: ReactNode;
}

const idOf = (field: string): string => `action-${field.replace(/^command\./, "")}`;

/** A few questions, and the command that their answers make. */
export function ActionPanel({ editing, hint, submit, questions, commandOf, onSettled, children }: Props): ReactNode {
  const say = useSpeech();
  const t = useTranslations("editing");
  const commander = useCommand(editing, onSettled);
  const { refused } = commander;
  const complaints =
    refused?.findings?.map((finding) => complaintAbout(say, finding)) ??
    (refused?.errors ?? []).map(({ field, message }) => {
      const question = questions.find(({ name }) => idOf(name) === idOf(field));
      return { input: question && idOf(field), name: question?.label, message };
    });

  function act(data: FormData): void {
    const answer = (name: string): string => {
      const value = data.get(name);
      return typeof value === "string" ? value.trim() : "";
    };
    const unanswered = questions.filter(({ name, optional }) => !optional && answer(name) === "");
    const outcome = unanswered.length > 0 ? null : commandOf(answer);
    if (outcome && "action" in outcome) commander.send(outcome);
    else
      commander.refuse({
        errors: outcome ? [outcome] : unanswered.map(({ name }) => ({ field: name, message: t("problems.needed") })),
      });
  }

  return (
    <form
      noValidate
      aria-label={submit}
      className="space-y-3 rounded border border-rule bg-wash p-3"
      onSubmit={(event) => {
        event.preventDefault();
        act(new FormData(event.currentTarget));
      }}
    >
      <RefusalNotice commander={commander} complaints={complaints} miles={editing.miles} />
      {hint && <p>{hint}</p>}
      {children}
      <div className="grid gap-3 empty:hidden sm:grid-cols-2">
        {questions.map(({ name, label, input }) => {
          const id = idOf(name);
          const error = complaints.find((complaint) => complaint.input === id)?.message;
          return (
            <div key={name}>
              <label htmlFor={id} className="font-medium">
                {label}
              </label>
              <p id={`${id}-error`} className="font-medium text-fail">
                {error}
              </p>
              <div className="flex items-center gap-2">
                {input({
                  id,
                  name,
                  className: "field",
                  "aria-invalid": error !== undefined,
                  "aria-describedby": `${id}-error`,
                })}
              </div>
            </div>
          );
        })}
      </div>
      <button disabled={commander.busy} className="button button-primary disabled:opacity-60">
        {submit}
      </button>
    </form>
  );
}
