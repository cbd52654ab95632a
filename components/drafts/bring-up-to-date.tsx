"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FailureNote } from "./action-button";
import { draftApiAddress } from "./addresses";
import { ConflictList } from "./conflict-list";
import { useRequest } from "./use-request";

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
          <ConflictList conflicts={conflicts} />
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
