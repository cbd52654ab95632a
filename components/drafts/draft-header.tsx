import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { DraftView } from "@/lib/drafts/draft-view";
import { editWords } from "@/lib/retrieval/drafts/edit-words";
import { isEditable } from "@/lib/retrieval/drafts/visible-draft";
import { ActionButton } from "./action-button";
import { draftApiAddress, MANAGE_ADDRESS } from "./addresses";
import { StatusBadge } from "./status-badge";
import { Steps } from "./steps";

export function DraftHeader({ view }: { readonly view: DraftView }): ReactNode {
  const t = useTranslations("drafts");
  const { id, dataset, status, revision, edits } = view;
  const last = isEditable(view) && edits[0];
  return (
    <section aria-label={t("title", { dataset })} className="border-b border-rule bg-wash">
      <div className="page flex flex-wrap items-end justify-between gap-x-6 gap-y-1 pt-3 pb-0">
        <div className="space-y-1">
          <p className="flex flex-wrap items-center gap-x-2 gap-y-1">
            <a href={MANAGE_ADDRESS} className="link">
              {t("start")}
            </a>
            <span aria-hidden>›</span>
            <b className="text-base font-semibold">{t("title", { dataset })}</b>
            <StatusBadge status={status} />
          </p>
          {status === "published" || view.unusable ? (
            <div className="h-2" />
          ) : (
            <Steps id={id} withEdit={isEditable(view)} />
          )}
        </div>
        {last && (
          <p className="flex min-w-0 flex-wrap items-center justify-end gap-x-3 py-2 max-sm:w-full print:hidden">
            <span className="line-clamp-2 max-w-md min-w-0 flex-1 text-xs wrap-anywhere text-muted">
              {t("lastEdit", { edit: editWords(last.summary) })}
            </span>
            <ActionButton url={draftApiAddress(id, "undo")} body={{ revision }}>
              {t("undo")}
            </ActionButton>
          </p>
        )}
      </div>
    </section>
  );
}
