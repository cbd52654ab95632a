"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import type { Ending } from "@/lib/editing/renew";
import type { Editing } from "@/lib/retrieval/editing/desk";
import { ActionPanel, type Question } from "./action-panel";
import { SavedNote } from "./form-parts";

interface Props {
  readonly editing: Editing;
  readonly endings: readonly Ending[];
}

export function RenewForm({ editing, endings }: Props): ReactNode {
  const t = useTranslations("editing.renew");
  const [saved, setSaved] = useState(false);
  const questions: Question[] = [
    {
      name: "endingOn",
      label: t("endingOn"),
      input: (wiring) => (
        <select {...wiring}>
          {endings.length > 1 && <option value="">{t("choose")}</option>}
          {endings.map(({ day, ...counts }) => (
            <option key={day} value={day}>
              {t("ending", { day: new Date(day), ...counts })}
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
        {saved && <SavedNote draftId={editing.draftId} />}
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
          onSettled={setSaved}
        />
      )}
    </>
  );
}
