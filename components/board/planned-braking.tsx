"use client";

import { useTranslations } from "next-intl";
import type { SubmitEvent, ReactNode } from "react";
import { segment } from "@/components/ui/addresses";
import { useSaving } from "./use-saving";

/** No message carries the timetable's ratio, so someone has to state it. */
export function PlannedBraking({ id, planned }: { readonly id: string; readonly planned: number | null }): ReactNode {
  const t = useTranslations("board.braking");
  const { busy, problem, save } = useSaving("PUT", `/api/v1/messages/planned-braking/${segment(id)}`);

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    save({ plannedBrakingRatio: Number(new FormData(event.currentTarget).get("planned")) || null });
  }

  return (
    <form onSubmit={submit} aria-busy={busy} className="flex flex-wrap items-center gap-2 print:hidden">
      <label className="flex flex-wrap items-center gap-2">
        {t("planned")}
        <input type="number" name="planned" min={1} max={999} defaultValue={planned ?? ""} className="field w-24" />
      </label>
      <button aria-disabled={busy} className="button aria-disabled:opacity-60">
        {t("save")}
      </button>
      {problem && (
        <p role="alert" className="basis-full text-fail">
          {problem}
        </p>
      )}
    </form>
  );
}
