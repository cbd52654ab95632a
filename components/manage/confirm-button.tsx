"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { useWrite } from "./use-write";

export function ConfirmButton({ dataset, edition }: { readonly dataset: string; readonly edition: number }): ReactNode {
  const t = useTranslations("manage");
  const [asking, setAsking] = useState(false);
  const { status, problem, send } = useWrite("POST", `/api/v1/datasets/${encodeURIComponent(dataset)}/confirm`);

  if (status === "done")
    return (
      <p role="status" className="self-center font-medium text-pass">
        {t("confirmed")}
      </p>
    );
  if (!asking)
    return (
      <button className="button" onClick={() => setAsking(true)}>
        {t("confirm.button")}
      </button>
    );
  return (
    <div className="flex w-full flex-wrap items-center gap-2 rounded bg-accent-wash p-3">
      <p>{t("confirm.ask", { dataset })}</p>
      <button
        className="button button-primary"
        autoFocus
        disabled={status === "sending"}
        onClick={() => send({ edition })}
      >
        {t("confirm.yes")}
      </button>
      <button className="button" onClick={() => setAsking(false)}>
        {t("confirm.no")}
      </button>
      {problem && (
        <p role="alert" className="w-full font-medium text-fail">
          {problem}
        </p>
      )}
    </div>
  );
}
