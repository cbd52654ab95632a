"use client";

import { useTranslations } from "next-intl";
import { usePathname, useRouter, useSearchParams } from "next/navigation";
import type { ReactNode, SubmitEvent } from "react";
import type { Citation } from "@/lib/retrieval/citation";
import { useConventions } from "./conventions";

/** Says which edition and date a view shows, and changes them. */
export function AsOfForm({ edition, date }: Pick<Citation, "edition" | "date">): ReactNode {
  const local = useConventions();
  const t = useTranslations("shell.asOf");
  const [router, path, query] = [useRouter(), usePathname(), useSearchParams()];

  function show(changes: Record<string, string | null>): void {
    const next = new URLSearchParams(window.location.search);
    for (const [name, value] of Object.entries(changes)) {
      if (value) next.set(name, value);
      else next.delete(name);
    }
    router.push(`${path}?${next.toString()}`);
  }

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const fields = [...event.currentTarget.querySelectorAll("input")];
    // An untouched field stays out of the address, which then goes on following the newest edition.
    show(
      Object.fromEntries(
        fields.filter((field) => field.value !== field.defaultValue).map((field) => [field.name, field.value]),
      ),
    );
  }

  return (
    <>
      <form key={`${edition} ${date}`} onSubmit={submit} className="flex flex-wrap items-end gap-2 print:hidden">
        <label className="text-xs text-muted">
          {t("date")}
          <input
            name="date"
            type="date"
            defaultValue={date}
            max="9999-12-31"
            className="field mt-0.5 block w-36 text-ink"
          />
        </label>
        <label className="text-xs text-muted">
          {t("edition")}
          <input
            name="edition"
            type="number"
            min={0}
            defaultValue={edition}
            className="field mt-0.5 block w-18 text-ink"
          />
        </label>
        <button className="button">{t("apply")}</button>
        {(query.has("date") || query.has("edition")) && (
          <button
            type="button"
            className="link h-9 cursor-pointer text-xs"
            onClick={() => show({ date: null, edition: null })}
          >
            {t("reset")}
          </button>
        )}
      </form>
      <p className="hidden print:block">{t("citation", { edition, date: local.day(date) })}</p>
    </>
  );
}
