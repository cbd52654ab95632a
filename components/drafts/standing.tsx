import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { compareAddress } from "@/components/ui/addresses";
import type { DraftView } from "@/lib/drafts/draft-view";
import { isEditable, type VisibleDraft } from "@/lib/retrieval/drafts/visible-draft";
import { BringUpToDate } from "./bring-up-to-date";
import { CheckProgress } from "./check-progress";
import { Notice } from "./notice";
import { SetbackNotice } from "./setback-notice";

/** After a setback the editor decides, since a new check would wipe its explanation. */
export const awaitsCheck = (view: DraftView): boolean =>
  view.status === "open" && isEditable(view) && !view.setback && !view.movedOn;

function MovedOn({ view }: { readonly view: DraftView }): ReactNode {
  const t = useTranslations("drafts.movedOn");
  const { id, dataset, source, status, mayEdit, replacesEdition } = view;
  const next = !mayEdit ? "forApprover" : status === "submitted" ? "takeBack" : source === null ? "ofEdits" : "ofFile";
  return (
    <Notice tone="caution" title={t("title", { dataset })}>
      <p>
        {t(next)}{" "}
        <a href={compareAddress(dataset, { from: replacesEdition ?? 0 })} className="link">
          {t("compare")}
        </a>
      </p>
      {isEditable(view) && <BringUpToDate id={id} />}
    </Notice>
  );
}

interface Props {
  readonly visible: VisibleDraft;
  readonly startCheck: boolean;
}

/** Whatever stands between a draft and its next step. */
export function Standing({ visible, startCheck }: Props): ReactNode {
  const [t, { view }] = [useTranslations("drafts"), visible];
  const { id, status, revision, progress, comment } = view;
  return (
    <>
      {comment !== null && (
        <Notice tone="caution" title={t("returned.title")}>
          <blockquote className="text-base wrap-anywhere whitespace-pre-line">{comment}</blockquote>
          {view.mayEdit && <p>{t("returned.text")}</p>}
        </Notice>
      )}
      {view.movedOn && !view.unusable && <MovedOn view={view} />}
      <SetbackNotice visible={visible} />
      {(status === "checking" || startCheck) && <CheckProgress {...{ id, status, revision, progress }} />}
      {status === "open" && !view.mayEdit && (
        <Notice tone="plain" title={t("unchecked.title")}>
          <p>{t("unchecked.forApprover")}</p>
        </Notice>
      )}
    </>
  );
}
