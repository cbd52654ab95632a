import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { draftAddress } from "@/components/drafts/addresses";
import { fieldPhrase } from "@/lib/language/editing-phrases";
import type { Validity } from "@/lib/network/validity";
import type { Model } from "@/lib/retrieval/editing/new-form";
import { inputId } from "./addresses";
import { inputOf } from "./complaints";
import { InputLink } from "./input-link";
import type { LiveForm } from "./use-answers";
import { useSpeech } from "./use-speech";

const ROW = "grid gap-x-4 gap-y-1 py-2 pl-3 md:grid-cols-[2fr_3fr]";

export function ValidityFields({
  validity,
  onChange,
}: {
  readonly validity: Validity;
  readonly onChange: (validity: Validity) => void;
}): ReactNode {
  const t = useTranslations("editing.form");
  return (
    <div role="group" aria-label={t("validity")} className={ROW}>
      <span className="font-medium">{t("validity")}</span>
      <div className="flex flex-wrap gap-2">
        {(["start", "end"] as const).map((side) => (
          <label key={side} className="w-40">
            <span className="block text-xs text-muted">{t(side === "start" ? "firstDay" : "lastDay")}</span>
            <input
              id={side === "end" ? inputId("validity") : undefined}
              type="date"
              value={validity[side] ?? ""}
              onChange={({ target }) => onChange({ ...validity, [side]: target.value || null })}
              className="field"
            />
          </label>
        ))}
      </div>
    </div>
  );
}

interface ModelProps {
  readonly models: readonly Model[];
  readonly value: string;
  readonly onChange: (id: string) => void;
}

export function ModelField({ models, value, onChange }: ModelProps): ReactNode {
  const t = useTranslations("editing.form");
  return (
    <label className={ROW}>
      <span>
        <span className="block font-medium">{t("tracksFrom")}</span>
        <span className="text-xs text-muted">{t("tracksFromHint")}</span>
      </span>
      <select
        id={inputId("tracksFrom")}
        value={value}
        onChange={({ target }) => onChange(target.value)}
        className="field"
      >
        <option value="">{t("noTracks")}</option>
        {models.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}

/** A few open values are hard to find in a long form. With more, the list would only repeat it. */
const MOST_OPEN_NAMED = 10;

export function OpenValues({ live: { open, fields, answerOpen } }: { readonly live: LiveForm }): ReactNode {
  const say = useSpeech();
  const t = useTranslations("editing.form");
  return (
    <div className="space-y-2 pb-3">
      <p aria-live="polite">
        {t("open", { count: open.length })}{" "}
        {fields.some(({ obligation }) => obligation === "undetermined") && (
          <span className="text-muted">{t("undetermined")}</span>
        )}
      </p>
      {open.length > 0 && open.length <= MOST_OPEN_NAMED && (
        <ul className="list-disc pl-5">
          {open.map((one) => (
            <li key={one.field.id}>
              <InputLink input={inputOf(one)} className="link inline-block py-0.5">
                {fieldPhrase(say, one.field)}
              </InputLink>
            </li>
          ))}
        </ul>
      )}
      {open.length > 0 && (
        <p className="flex flex-wrap gap-2">
          <button type="button" onClick={() => answerOpen("NYA")} className="button">
            {t("allNotYet")}
          </button>
          <button type="button" onClick={() => answerOpen("N")} className="button">
            {t("allNotApplicable")}
          </button>
        </p>
      )}
    </div>
  );
}

export function SavedNote({ draftId }: { readonly draftId: string }): ReactNode {
  const t = useTranslations("editing.form");
  return (
    <>
      <b className="font-semibold text-pass">{t("saved")}</b>{" "}
      <a href={draftAddress(draftId, "review")} className="link">
        {t("next")}
      </a>
    </>
  );
}

interface SaveProps {
  readonly draftId: string;
  readonly changes: number;
  readonly busy: boolean;
  readonly saved: boolean;
  /** Null for a new element, which has only its validity. */
  readonly from: string | null;
  readonly onFrom: (day: string) => void;
  readonly onDiscard: () => void;
}

export function SaveBar({ draftId, changes, busy, saved, from, onFrom, onDiscard }: SaveProps): ReactNode {
  const t = useTranslations("editing.form");
  return (
    <div className="sticky bottom-0 z-10 flex flex-wrap items-center gap-x-4 gap-y-2 border-t border-edge bg-white py-2.5 print:hidden">
      <button disabled={busy} className="button button-primary min-w-24 disabled:opacity-60">
        {t(busy ? "saving" : "save")}
      </button>
      <p role="status">{saved && changes === 0 ? <SavedNote draftId={draftId} /> : t("unsaved", { count: changes })}</p>
      {changes > 0 && (
        <button type="button" onClick={onDiscard} className="link min-h-6 cursor-pointer">
          {t("discard")}
        </button>
      )}
      {from !== null && changes > 0 && (
        <label className="flex items-center gap-2 sm:ml-auto">
          <span className="sm:text-right">
            {t("from")} <span className="block text-xs text-muted">{t("fromHint")}</span>
          </span>
          <input
            id={inputId("from")}
            type="date"
            value={from}
            onChange={({ target }) => onFrom(target.value)}
            className="field w-40 shrink-0"
          />
        </label>
      )}
    </div>
  );
}
