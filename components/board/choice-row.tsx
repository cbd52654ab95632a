"use client";

import { useTranslations } from "next-intl";
import { useId, type SubmitEvent, type ReactNode } from "react";
import { useSaving } from "./use-saving";

interface Props {
  readonly label: string;
  readonly hint?: string;
  /** The answer that stands, in words. */
  readonly settled: string | null;
  readonly choices: readonly { readonly value: string; readonly label: string }[];
  /** Asks for a figure up to this, instead of a choice. */
  readonly most?: number;
  readonly suggested: string | null;
  readonly action: { readonly save: string; readonly undo: string };
  readonly url: string;
  /** What is sent beside the choice, and the name under which the choice is. */
  readonly body: object;
  readonly field: string;
  /** A checkbox, and what it changes in the body. */
  readonly option?: { readonly label: string; readonly body: object };
}

/** One thing to choose. Its button stays in place when the choice is saved or undone, and so keeps the focus. */
export function ChoiceRow(props: Props): ReactNode {
  const { label, hint, settled, choices, most, suggested, action, url, body, field, option } = props;
  const t = useTranslations("board.confirm");
  const id = useId();
  const { busy, problem, save } = useSaving("POST", url);

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    save({ ...body, ...(form.has("option") && option?.body), [field]: form.get("choice") });
  }

  return (
    <li className="py-2">
      <form onSubmit={submit} aria-busy={busy} className="flex flex-wrap items-center gap-x-3 gap-y-1.5">
        <div className="min-w-0 grow basis-72 wrap-anywhere">
          <p id={id}>{label}</p>
          {hint && <p className="text-xs text-muted">{hint}</p>}
        </div>
        {settled !== null ? (
          <p className="min-w-0 font-medium wrap-anywhere">{settled}</p>
        ) : (
          <>
            {option && (
              <label className="flex items-center gap-1.5 py-1 print:hidden">
                <input type="checkbox" name="option" className="size-4" />
                {option.label}
              </label>
            )}
            {most ? (
              <input
                type="number"
                name="choice"
                required
                min={1}
                max={most}
                step="any"
                aria-labelledby={id}
                className="field w-56 print:hidden"
              />
            ) : (
              <select
                name="choice"
                required
                aria-labelledby={id}
                defaultValue={suggested ?? ""}
                className="field w-56 print:hidden"
              >
                <option value="">{t("choose")}</option>
                {choices.map(({ value, label: choice }) => (
                  <option key={value} value={value}>
                    {value === suggested ? t("suggested", { choice }) : choice}
                  </option>
                ))}
              </select>
            )}
          </>
        )}
        <button
          aria-describedby={id}
          aria-disabled={busy}
          className="button min-w-24 aria-disabled:opacity-60 print:hidden"
        >
          {settled !== null ? action.undo : action.save}
        </button>
        {problem && (
          <p role="alert" className="basis-full text-fail">
            {problem}
          </p>
        )}
      </form>
    </li>
  );
}
