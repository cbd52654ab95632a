"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode, type SubmitEvent } from "react";
import type { RouteQuestion } from "@/lib/retrieval/routes/question";
import { useWatchRequest } from "./use-watch-request";
import { RequestProblem } from "./watch-controls";

interface Props {
  /** Pinned to the edition and date that are shown. */
  readonly question: RouteQuestion & { readonly date: string };
  readonly defaultName: string;
  readonly today: string;
}

export function WatchForm({ question, defaultName, today }: Props): ReactNode {
  const t = useTranslations("watches.button");
  const { busy, problem, send } = useWatchRequest();
  const [open, setOpen] = useState(false);
  const [name, setName] = useState(defaultName);
  const [keepDate, setKeepDate] = useState(false);
  const date = new Date(question.date);

  function save(event: SubmitEvent): void {
    event.preventDefault();
    send("POST", "", { name, question, keepDate });
  }

  if (!open)
    return (
      <button className="button print:hidden" onClick={() => setOpen(true)}>
        {t("watch")}
      </button>
    );
  return (
    <form onSubmit={save} aria-label={t("watch")} className="w-full space-y-2 rounded bg-wash p-3 print:hidden">
      <p>{t("hint")}</p>
      <label className="block font-medium">
        {t("name")}
        <input
          className="field mt-1 font-normal"
          {...{ required: true, autoFocus: true, maxLength: 200, value: name }}
          onChange={(event) => setName(event.target.value)}
        />
      </label>
      {question.date !== today && (
        <>
          <p>{t(question.date < today ? "past" : "future", { date })}</p>
          <label className="flex items-center gap-2">
            <input type="checkbox" checked={keepDate} onChange={(event) => setKeepDate(event.target.checked)} />
            {t("keepDate", { date })}
          </label>
        </>
      )}
      <div className="flex flex-wrap gap-2">
        <button className="button button-primary" disabled={busy}>
          {t("save")}
        </button>
        <button type="button" className="button" onClick={() => setOpen(false)}>
          {t("cancel")}
        </button>
        <RequestProblem problem={problem} />
      </div>
    </form>
  );
}
