"use client";

import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { send } from "@/components/ui/send";

export function RemoveEntry({ id, name }: { readonly id: string; readonly name: string }): ReactNode {
  const [t, router] = [useTranslations(), useRouter()];
  const [stage, setStage] = useState<"idle" | "asking" | "removing">("idle");
  const [problem, setProblem] = useState<string | null>(null);

  async function remove(): Promise<void> {
    setStage("removing");
    const sent = await send("DELETE", `/api/v1/fleet/${id}`);
    if ("answer" in sent) router.refresh();
    else {
      setStage("asking");
      setProblem(sent.problem ?? t("train.form.failed"));
    }
  }

  if (stage === "idle")
    return (
      <button className="button" aria-label={t("fleet.removeOf", { name })} onClick={() => setStage("asking")}>
        {t("fleet.remove")}
      </button>
    );
  return (
    <div className="flex flex-wrap items-center gap-2 rounded bg-fail-wash p-2">
      <p role="alert">{problem ?? t("fleet.removeAsk")}</p>
      <button className="button text-fail" disabled={stage === "removing"} onClick={() => void remove()}>
        {t("fleet.removeYes")}
      </button>
      <button className="button" autoFocus onClick={() => setStage("idle")}>
        {t("fleet.removeNo")}
      </button>
    </div>
  );
}
