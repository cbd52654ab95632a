"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { problemIn } from "@/lib/editing/answers";
import type { Selection } from "@/lib/editing/commands";
import { fieldById } from "@/lib/editing/fields";
import { answersOf, EMPTY_ROW, type Row } from "@/lib/editing/rows";
import { fieldPhrase, problemPhrase } from "@/lib/language/editing-phrases";
import type { Editing } from "@/lib/retrieval/editing/desk";
import { inputId } from "./addresses";
import { SavedNote } from "./form-parts";
import { ParameterField } from "./parameter-field";
import { complaintAbout, RefusalNotice } from "./refusal-notice";
import { useCommand } from "./use-command";
import { useSpeech } from "./use-speech";

interface Props {
  readonly editing: Editing;
  readonly parameter: string;
  readonly selection: Selection;
  readonly count: number;
}

export function ManyForm({ editing, parameter, selection, count }: Props): ReactNode {
  const say = useSpeech();
  const t = useTranslations("editing");
  const [rows, setRows] = useState<readonly Row[]>([EMPTY_ROW]);
  const [saved, setSaved] = useState(false);
  const commander = useCommand(editing, setSaved);
  const field = fieldById("section-track", parameter);
  if (!field) return <p>{t("many.chooseParameter")}</p>;

  const { refused } = commander;
  const input = inputId(`values.${field.id}`);
  const complaints =
    refused?.findings?.map((finding) => complaintAbout(say, finding)) ??
    (refused?.errors ?? []).map(({ field: at, message }) =>
      inputId(at) === input ? { input, name: fieldPhrase(say, field), message } : { message },
    );

  const save = (): void => {
    const answers = answersOf(field, rows, "");
    const problem =
      answers.length > 0 ? problemIn(field, answers, []) : { field: `values.${field.id}`, cause: "needed" as const };
    setSaved(false);
    if (problem) commander.refuse({ errors: [{ field: problem.field, message: problemPhrase(say, problem, field) }] });
    else commander.send({ action: "set-on-tracks", selection, count, values: { [field.id]: answers } });
  };

  return (
    <form
      noValidate
      className="space-y-3"
      onSubmit={(event) => {
        event.preventDefault();
        save();
      }}
    >
      <RefusalNotice commander={commander} complaints={complaints} miles={editing.miles} />
      <ParameterField
        {...{ field, rows }}
        systems={rows.flatMap(({ set }) => set ?? [])}
        error={complaints.find((complaint) => complaint.input)?.message}
        miles={editing.miles}
        points={[]}
        onChange={setRows}
      />
      <div className="flex flex-wrap items-center gap-3">
        <button disabled={commander.busy || count === 0} className="button button-primary disabled:opacity-60">
          {commander.busy ? t("form.saving") : t("many.submit", { count })}
        </button>
        <p role="status">{saved && <SavedNote draftId={editing.draftId} />}</p>
      </div>
    </form>
  );
}
