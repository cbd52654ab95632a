"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { FailureNote } from "@/components/drafts/action-button";
import { useRequest } from "@/components/drafts/use-request";
import { segment } from "@/components/ui/addresses";

export function ConfirmButton({ dataset, edition }: { readonly dataset: string; readonly edition: number }): ReactNode {
  const t = useTranslations("manage");
  const [step, setStep] = useState<"offered" | "asking" | "confirmed">("offered");
  const { busy, failure, send } = useRequest();

  async function confirm(): Promise<void> {
    if (await send(`/api/v1/datasets/${segment(dataset)}/confirm`, { body: { edition } })) setStep("confirmed");
  }

  if (step === "confirmed")
    return (
      <p role="status" className="self-center font-medium text-pass">
        {t("confirmed")}
      </p>
    );
  if (step === "offered")
    return (
      <button className="button" onClick={() => setStep("asking")}>
        {t("confirm.button")}
      </button>
    );
  return (
    <div className="flex w-full flex-wrap items-center gap-2 rounded bg-accent-wash p-3">
      <p>{t("confirm.ask", { dataset })}</p>
      <button className="button button-primary" autoFocus disabled={busy} onClick={() => void confirm()}>
        {t("confirm.yes")}
      </button>
      <button className="button" onClick={() => setStep("offered")}>
        {t("confirm.no")}
      </button>
      <FailureNote failure={failure} />
    </div>
  );
}
