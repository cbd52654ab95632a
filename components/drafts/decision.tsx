"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton, FailureNote } from "./action-button";
import { draftApiAddress } from "./addresses";
import { Buttons } from "./notice";
import { useRequest } from "./use-request";

const LONGEST_COMMENT = 2000;

function ReturnForm({ id }: { readonly id: string }): ReactNode {
  const t = useTranslations("drafts.decision");
  const { busy, failure, send } = useRequest();
  return (
    <details>
      <summary className="py-1 font-medium">{t("returnTitle")}</summary>
      <form
        className="max-w-2xl space-y-2"
        onSubmit={(event) => {
          event.preventDefault();
          void send(draftApiAddress(id, "return"), {
            body: { comment: new FormData(event.currentTarget).get("comment") },
          });
        }}
      >
        <label className="block">
          {t("comment")}
          <textarea name="comment" required maxLength={LONGEST_COMMENT} rows={3} className="field h-auto py-1.5" />
        </label>
        <button disabled={busy} className="button">
          {t("return")}
        </button>
        <FailureNote failure={failure} />
      </form>
    </details>
  );
}

export type Verb = "publish" | "confirm" | "submit";

interface Props {
  readonly id: string;
  /** The revision that the page shows. Any other is refused. */
  readonly revision: number;
  /** The first is the usual one. */
  readonly verbs: readonly Verb[];
  /** What a large removal takes away, to be confirmed. */
  readonly removal: string | null;
  readonly back: "return" | "takeBack" | null;
}

export function Decision({ id, revision, verbs, removal, back }: Props): ReactNode {
  const t = useTranslations("drafts.decision");
  const { busy, failure, send } = useRequest();
  return (
    <div className="space-y-3 print:hidden">
      <form
        key={revision}
        className="space-y-3"
        onSubmit={(event) => {
          event.preventDefault();
          const fields = new FormData(event.currentTarget, event.nativeEvent.submitter);
          const body = { revision, confirmRemovals: fields.has("confirmRemovals") };
          void send(draftApiAddress(id, fields.get("verb") === "submit" ? "submit" : "publish"), { body });
        }}
      >
        {removal !== null && verbs.length > 0 && (
          <label className="flex items-start gap-2 font-medium">
            <input type="checkbox" name="confirmRemovals" required className="mt-0.5 size-4 shrink-0" />
            {removal}
          </label>
        )}
        <Buttons>
          {verbs.map((verb, index) => (
            <button
              key={verb}
              name="verb"
              value={verb}
              disabled={busy}
              className={`button disabled:opacity-60 ${index === 0 ? "button-primary" : ""}`}
            >
              {t(verb)}
            </button>
          ))}
          {back === "takeBack" && <ActionButton url={draftApiAddress(id, "return")}>{t("takeBack")}</ActionButton>}
          <FailureNote failure={failure} />
        </Buttons>
      </form>
      {back === "return" && <ReturnForm id={id} />}
    </div>
  );
}
