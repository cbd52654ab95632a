import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { draftOfPage } from "@/app/drafts/draft-of-page";
import { ActionButton } from "@/components/drafts/action-button";
import { draftAddress, draftApiAddress } from "@/components/drafts/addresses";
import { DayOfEffect } from "@/components/drafts/day-of-effect";
import { Discard } from "@/components/drafts/discard";
import { EditList } from "@/components/drafts/edit-list";
import { Buttons, Notice } from "@/components/drafts/notice";
import { Published } from "@/components/drafts/published";
import { Report } from "@/components/drafts/report";
import { SpreadsheetPanel } from "@/components/drafts/spreadsheet-panel";
import { awaitsCheck, Standing } from "@/components/drafts/standing";
import type { PageProps } from "@/components/elements/view-request";
import { Superseded } from "@/components/drafts/superseded";
import { CheckReport } from "@/lib/retrieval/drafts/check-report";
import { hasContent, isEditable } from "@/lib/retrieval/drafts/visible-draft";

export default async function Page({ params }: PageProps<"id">): Promise<ReactNode> {
  const [t, visible] = [await getTranslations("drafts"), await draftOfPage((await params).id)];
  const { view, draft, actor } = visible;
  if (view.status === "published") return <Published view={view} />;
  const { id, revision, edits, status, setback } = view;
  const untouched = awaitsCheck(view) && revision === 0 && view.source === null;

  return (
    <div className="page grid items-start gap-x-10 gap-y-8 wrap-break-word lg:grid-cols-[minmax(0,1fr)_20rem]">
      <div className="min-w-0 space-y-6">
        <h1>{t("report.title")}</h1>
        <Superseded view={view} />
        <Standing visible={visible} startCheck={awaitsCheck(view) && !untouched} />
        {untouched && (
          <Notice tone="plain" title={t("untouched.title")}>
            <p>{t("untouched.text")}</p>
            <Buttons>
              <a href={draftAddress(id, "edit")} className="button">
                {t("untouched.edit")}
              </a>
              <ActionButton url={draftApiAddress(id, "check")}>{t("untouched.check")}</ActionButton>
            </Buttons>
          </Notice>
        )}
        {view.check && <Report report={await CheckReport.of(visible)} view={view} />}
      </div>
      <div className="min-w-0 space-y-6">
        {hasContent(draft) && (
          <SpreadsheetPanel
            {...{ id, revision, edits }}
            sender={actor.email}
            mayUpload={isEditable(view)}
            checking={status === "checking" && draft.upload !== null}
            conflicting={setback?.cause === "conflict" ? setback.file : null}
          />
        )}
        {isEditable(view) && <DayOfEffect {...{ id, revision }} effectiveFrom={view.effectiveFrom} />}
        <EditList view={view} />
        {view.mayEdit && status !== "submitted" && <Discard id={id} />}
      </div>
    </div>
  );
}
