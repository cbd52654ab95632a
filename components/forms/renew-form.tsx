"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import type { Ending } from "@/lib/editing/renew";
import type { Editing } from "@/lib/retrieval/editing/desk";
import { ActionPanel, type Question } from "./action-panel";
import { SavedNote } from "./form-parts";

type NamedEnding = Omit<Ending, "first"> & { readonly names: readonly string[] };

function Concerned({ ending: { points, sections, names } }: { readonly ending: NamedEnding }): ReactNode {
  const t = useTranslations("editing.renew");
  return (
    <section className="space-y-1">
      <h2>{t("concerned")}</h2>
      <ul className="gap-x-8 sm:columns-2">
        {names.map((name, index) => (
          <li key={index}>{name}</li>
        ))}
      </ul>
      {points + sections > names.length && (
        <p className="text-muted">{t("more", { count: points + sections - names.length })}</p>
      )}
    </section>
  );
}

interface Props {
  readonly editing: Editing;
  readonly endings: readonly NamedEnding[];
}

export function RenewForm({ editing, endings }: Props): ReactNode {
  const t = useTranslations("editing.renew");
  // The revision that the last renewal made. After an undo the draft has another.
  const [savedAs, setSavedAs] = useState<number | null>(null);
  const [day, setDay] = useState("");
  const chosen = endings.length === 1 ? endings[0] : endings.find((ending) => ending.day === day);
  const questions: Question[] = [
    {
      name: "endingOn",
      label: t("endingOn"),
      input: (wiring) => (
        <select {...wiring} value={chosen?.day ?? ""} onChange={({ target }) => setDay(target.value)}>
          {endings.length > 1 && <option value="">{t("choose")}</option>}
          {endings.map(({ day: value, points, sections }) => (
            <option key={value} value={value}>
              {t("ending", { day: new Date(value), points, sections })}
            </option>
          ))}
        </select>
      ),
    },
    {
      name: "lastDay",
      label: t("lastDay"),
      optional: true,
      input: (wiring) => <input {...wiring} type="date" max="9999-12-31" />,
    },
  ];
  return (
    <>
      <p role="status" className="empty:hidden">
        {savedAs === editing.revision && <SavedNote draftId={editing.draftId} />}
      </p>
      {endings.length === 0 ? (
        <p>{t("none")}</p>
      ) : (
        <ActionPanel
          key={editing.revision}
          {...{ editing, questions }}
          hint={t("hint")}
          submit={t("submit")}
          commandOf={(answer) => ({
            action: "renew",
            endingOn: answer("endingOn"),
            lastDay: answer("lastDay") || null,
          })}
          onSettled={(done) => setSavedAs(done ? editing.revision + 1 : null)}
        />
      )}
      {chosen && <Concerned ending={chosen} />}
    </>
  );
}
