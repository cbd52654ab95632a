"use client";

import { useTranslations } from "next-intl";
import { useSelectedLayoutSegment } from "next/navigation";
import type { ReactNode } from "react";
import { draftAddress } from "./addresses";

const PARTS = { edit: "edit", check: "", review: "review" } as const;

export function Steps({ id, withEdit }: { readonly id: string; readonly withEdit: boolean }): ReactNode {
  const [t, segment] = [useTranslations("drafts.steps"), useSelectedLayoutSegment()];
  const current = segment === "edit" || segment === "review" ? segment : "check";
  const steps = withEdit ? (["edit", "check", "review"] as const) : (["check", "review"] as const);
  return (
    <nav aria-label={t("label")} className="print:hidden">
      <ol className="flex">
        {steps.map((step) => (
          <li key={step}>
            <a
              href={draftAddress(id, PARTS[step])}
              aria-current={step === current ? "step" : undefined}
              className="block border-b-2 border-transparent px-4 py-2 font-medium text-muted hover:text-ink aria-[current]:border-accent aria-[current]:text-accent"
            >
              {t(step)}
            </a>
          </li>
        ))}
      </ol>
    </nav>
  );
}
