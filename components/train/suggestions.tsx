import { useRef, useState, type ReactNode } from "react";
import type { TrainField } from "@/lib/compatibility/train";
import type { Suggestion } from "@/lib/compatibility/vehicles/vehicle";
import { FieldInput } from "./train-field";
import { usePhrases } from "./use-phrases";

export const guessId = (field: TrainField): string => `guess-${field}`;

type Answer = (field: TrainField, value: unknown) => void;

function Guess({ suggestion, onAnswer }: { readonly suggestion: Suggestion; readonly onAnswer: Answer }): ReactNode {
  const { t } = usePhrases();
  const { field, code, original, guess } = suggestion;
  const [values, setValues] = useState(guess ?? {});
  const named = { field: t(`field.${field}`) };
  const source = (
    <>
      {t("suggestions.original", { code })}
      <q className="block py-0.5 text-sm wrap-anywhere whitespace-pre-line text-ink">{original}</q>
      {!guess && t("suggestions.noGuess")}
    </>
  );
  return (
    <li
      className={`flex flex-col justify-between gap-2 rounded border border-rule bg-white p-3 ${field === "pantographs" ? "sm:col-span-2" : ""}`}
    >
      <FieldInput
        id={guessId(field)}
        {...{ field, values }}
        hint={source}
        onChange={(value) => setValues({ [field]: value })}
      />
      <div className="flex gap-2">
        <button
          type="button"
          className="button border-accent text-accent disabled:cursor-default disabled:opacity-40"
          aria-label={t("suggestions.confirmOf", named)}
          disabled={values[field] === undefined}
          onClick={() => onAnswer(field, values[field])}
        >
          {t("suggestions.confirm")}
        </button>
        <button
          type="button"
          className="button"
          aria-label={t("suggestions.rejectOf", named)}
          onClick={() => onAnswer(field, undefined)}
        >
          {t("suggestions.reject")}
        </button>
      </div>
    </li>
  );
}

/** Each guess beside its source, to confirm, change or reject. */
export function Suggestions({
  suggestions,
  onAnswer,
}: {
  readonly suggestions: readonly Suggestion[];
  readonly onAnswer: Answer;
}): ReactNode {
  const { t } = usePhrases();
  const title = useRef<HTMLParagraphElement>(null);
  const [hadAny] = useState(suggestions.length > 0);
  if (!hadAny && suggestions.length === 0) return null;

  const answer: Answer = (field, value) => {
    onAnswer(field, value);
    // The button that had the focus is gone.
    title.current?.focus({ preventScroll: true });
  };
  return (
    <div className="space-y-2 rounded bg-unknown-wash p-3">
      <p ref={title} tabIndex={-1} className="font-semibold text-unknown outline-none">
        {suggestions.length > 0 ? t("suggestions.title", { count: suggestions.length }) : t("suggestions.answered")}
      </p>
      {suggestions.length > 0 && (
        <>
          <p>{t("suggestions.introduction")}</p>
          <ul className="grid grid-flow-dense gap-2 *:min-w-0 sm:grid-cols-2">
            {suggestions.map((suggestion) => (
              <Guess key={suggestion.field} suggestion={suggestion} onAnswer={answer} />
            ))}
          </ul>
        </>
      )}
    </div>
  );
}
