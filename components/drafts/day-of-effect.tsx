"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import type { DraftView } from "@/lib/drafts/draft-view";
import { FailureNote } from "./action-button";
import { draftApiAddress } from "./addresses";
import { useRequest } from "./use-request";

export function DayOfEffect({
  id,
  revision,
  effectiveFrom,
}: Pick<DraftView, "id" | "revision" | "effectiveFrom">): ReactNode {
  const t = useTranslations("drafts.new.day");
  const [day, setDay] = useState(effectiveFrom ?? "");
  const { busy, failure, send } = useRequest();
  return (
    <details className="space-y-2 print:hidden">
      <summary className="font-medium">
        {effectiveFrom ? t("chosen", { day: new Date(effectiveFrom) }) : t("title")}
      </summary>
      <p id="day-hint" className="text-muted">
        {t("empty")}
      </p>
      <form
        className="flex flex-wrap items-end gap-2"
        onSubmit={(event) => {
          event.preventDefault();
          void send(draftApiAddress(id), { method: "PATCH", body: { published: day || null, revision } });
        }}
      >
        <label className="w-40">
          {t("label")}
          <input
            type="date"
            max="9999-12-31"
            value={day}
            aria-describedby="day-hint"
            onChange={({ target }) => setDay(target.value)}
            className="field"
          />
        </label>
        <button disabled={busy} className="button disabled:opacity-60">
          {t("save")}
        </button>
        <FailureNote failure={failure} />
      </form>
    </details>
  );
}
