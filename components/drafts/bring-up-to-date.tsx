"use client";

import { useTranslations } from "next-intl";
import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import { FailureNote } from "./action-button";
import { draftApiAddress } from "./addresses";
import { useRequest } from "./use-request";

// It brings the whole catalogue with it, and is seldom needed.
const ConflictView = dynamic(async () => (await import("@/components/forms/conflict-view")).ConflictView);

const MOST_SHOWN = 50;

export function BringUpToDate({ id }: { readonly id: string }): ReactNode {
  const t = useTranslations("drafts.movedOn");
  const { busy, failure, send } = useRequest();
  const conflicts = failure?.conflicts;
  return (
    <>
      {conflicts ? (
        <>
          <p role="alert" className="font-medium">
            {t("conflicts", { count: conflicts.length })}
          </p>
          <ConflictView conflicts={conflicts.slice(0, MOST_SHOWN).map((one) => ({ ...one, changedBy: t("author") }))} />
          {conflicts.length > MOST_SHOWN && <p>{t("more", { count: conflicts.length - MOST_SHOWN })}</p>}
        </>
      ) : (
        <FailureNote failure={failure} />
      )}
      <button
        type="button"
        disabled={busy}
        onClick={() => void send(draftApiAddress(id, "update"), { body: { keepMine: conflicts !== undefined } })}
        className="button button-primary disabled:opacity-60"
      >
        {t(conflicts ? "keepMine" : "action")}
      </button>
    </>
  );
}
