import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ConflictView } from "@/components/forms/conflict-view";
import { MOST_SHOWN } from "@/lib/drafts/edit-draft";
import { stateName } from "@/lib/language/local";
import { reported } from "@/lib/retrieval/drafts/reported-finding";
import { sidesOf } from "@/lib/retrieval/drafts/sides";
import { isEditable, type VisibleDraft } from "@/lib/retrieval/drafts/visible-draft";
import { ActionButton } from "./action-button";
import { draftAddress, draftApiAddress } from "./addresses";
import { StartAgain } from "./discard";
import { FindingList } from "./finding-list";
import { Buttons, Notice } from "./notice";

/** Why the last file was not taken, or the last check did not end. */
export async function SetbackNotice({ visible }: { readonly visible: VisibleDraft }): Promise<ReactNode> {
  const [t, { view }] = [await getTranslations("drafts.setback"), visible];
  if (!view.setback) return null;
  const { file, findings, conflicts } = view.setback;
  const cause = view.setback.cause === "empty" && file === null ? "nothing-yet" : view.setback.cause;
  const facts = { file: file ?? "", state: stateName(view.state), count: findings.length };
  const sides = await sidesOf(visible);
  return (
    <Notice
      tone={cause === "conflict" || cause === "nothing-yet" ? "caution" : "fail"}
      title={t(`${cause}.title`, facts)}
    >
      <p>
        {t(`${cause}.text`, facts)} {file !== null && t(view.unusable ? "nothingKept" : "draftUnchanged")}
      </p>
      {findings.length > 0 && (
        <div
          role="group"
          aria-label={t("findings")}
          tabIndex={0}
          className="max-h-[60dvh] overflow-auto rounded bg-white px-3 print:max-h-none"
        >
          <FindingList
            findings={findings.map((finding) => ({ ...reported(finding, false, sides), mend: null }))}
            view={view}
          />
        </div>
      )}
      {conflicts.length > 0 && <ConflictView conflicts={conflicts} />}
      {(conflicts.length >= MOST_SHOWN.conflicts || findings.length >= MOST_SHOWN.findings) && (
        <p className="font-medium">{t("cutShort", { count: conflicts.length + findings.length })}</p>
      )}
      <Buttons>
        {view.unusable && view.mayEdit && <StartAgain id={view.id} dataset={view.dataset} />}
        {isEditable(view) && file !== null && (
          <a href={`${draftAddress(view.id)}#spreadsheet`} className="button button-primary">
            {t("again")}
          </a>
        )}
        {isEditable(view) && cause === "nothing-yet" && (
          <a href={draftAddress(view.id, "edit")} className="button button-primary">
            {t("toForms")}
          </a>
        )}
        {isEditable(view) && cause !== "nothing-yet" && (
          <ActionButton url={draftApiAddress(view.id, "check")}>{t("check")}</ActionButton>
        )}
      </Buttons>
    </Notice>
  );
}
