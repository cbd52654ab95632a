"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton, FailureNote } from "./action-button";
import { draftApiAddress, MANAGE_ADDRESS, newDraftAddress } from "./addresses";
import { useRequest } from "./use-request";

export function Discard({ id }: { readonly id: string }): ReactNode {
  const t = useTranslations("drafts.discard");
  const { busy, failure, send } = useRequest();
  return (
    <details className="space-y-2 print:hidden">
      <summary className="py-1 text-muted">{t("title")}</summary>
      <p>{t("text")}</p>
      <button
        type="button"
        disabled={busy}
        onClick={() => void send(draftApiAddress(id), { method: "DELETE", next: () => MANAGE_ADDRESS })}
        className="button border-fail text-fail"
      >
        {t("action")}
      </button>
      <FailureNote failure={failure} />
    </details>
  );
}

/** For a draft whose file could not be read. It holds nothing, so it goes without a question. */
export function StartAgain({ id, dataset }: { readonly id: string; readonly dataset: string }): ReactNode {
  const t = useTranslations("drafts.setback");
  return (
    <ActionButton url={draftApiAddress(id)} method="DELETE" next={() => newDraftAddress(dataset)} primary>
      {t("another")}
    </ActionButton>
  );
}
