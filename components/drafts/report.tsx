import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { DraftView } from "@/lib/drafts/draft-view";
import type { CheckReport } from "@/lib/retrieval/drafts/check-report";
import { draftAddress, draftApiAddress } from "./addresses";
import { CauseList } from "./cause-list";
import { Buttons, Notice } from "./notice";

interface Props {
  readonly report: CheckReport;
  readonly view: DraftView;
}

function Answer({ report: { totals, check }, view }: Props): ReactNode {
  const t = useTranslations("drafts.report");
  const { errors, gaps, warnings } = totals;
  const found = gaps + warnings > 0;
  const title =
    errors > 0
      ? t("refused", { errors })
      : t(view.status === "submitted" ? "submitted" : view.movedOn ? "noErrors" : "ready");
  return (
    <Notice tone={errors > 0 ? "fail" : "pass"} title={title}>
      <p>
        {t("checked", { ...check.counts })} {found ? t("found", { gaps, warnings }) : errors === 0 && t("clean")}{" "}
        {found && view.replacesEdition !== null && t("ofThemNew", { count: totals.new })}{" "}
        {errors > 0 && view.mayEdit && t("mendErrors")}
      </p>
      <Buttons>
        {errors === 0 && (
          <a href={draftAddress(view.id, "review")} className="button button-primary">
            {t("toReview")}
          </a>
        )}
        {totals.new + totals.inherited > 0 && (
          <a href={draftApiAddress(view.id, "findings", { format: "csv" })} download className="button">
            {t("download")}
          </a>
        )}
      </Buttons>
    </Notice>
  );
}

/** What the draft has brought in. In a first release, that is everything. */
export function NewFindings({ report, view }: Props): ReactNode {
  const t = useTranslations("drafts.report");
  const count = report.totals.new;
  if (count === 0) return null;
  return (
    <section id="new-findings" className="space-y-2">
      <h2>{t(view.replacesEdition === null ? "findings" : "new", { count })}</h2>
      <CauseList report={report} view={view} inherited={false} />
    </section>
  );
}

export function Report({ report, view }: Props): ReactNode {
  const t = useTranslations("drafts.report");
  const { totals, check } = report;

  return (
    <>
      <Answer report={report} view={view} />
      <NewFindings report={report} view={view} />
      {totals.inherited > 0 && (
        <section className="space-y-2">
          <h2>{t("inherited", { count: totals.inherited })}</h2>
          <p className="text-muted">{t("inheritedText", { edition: view.replacesEdition ?? 0 })}</p>
          <CauseList report={report} view={view} inherited />
        </section>
      )}
      <div className="space-y-1 text-xs text-muted">
        {totals.unlisted > 0 && <p>{t("unlisted", { count: totals.unlisted })}</p>}
        {check.report.gapsBeyondXml > 0 && <p>{t("beyondXml", { count: check.report.gapsBeyondXml })}</p>}
        <p>{t("legend")}</p>
      </div>
    </>
  );
}
