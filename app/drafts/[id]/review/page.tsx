import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { draftOfPage } from "@/app/drafts/draft-of-page";
import type { ChangeLinks } from "@/components/changes/change-links";
import { Changes } from "@/components/changes/changes";
import { draftAddress, draftApiAddress, formAddress } from "@/components/drafts/addresses";
import { Published } from "@/components/drafts/published";
import { NewFindings } from "@/components/drafts/report";
import { NextStep, ReviewSummary } from "@/components/drafts/review-summary";
import { awaitsCheck, Standing } from "@/components/drafts/standing";
import { fieldsOf, type PageProps } from "@/components/elements/view-request";
import { elementAddress } from "@/components/ui/addresses";
import type { Comparison } from "@/lib/comparison/compare";
import type { DraftView } from "@/lib/drafts/draft-view";
import { CheckReport } from "@/lib/retrieval/drafts/check-report";
import { draftChanges } from "@/lib/retrieval/drafts/draft-changes";
import { hasContent, isEditable } from "@/lib/retrieval/drafts/visible-draft";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("drafts.steps"))("review") };
}

/** An editor is led to the form, and anyone else to the element as it is published. */
const linksOf = (view: DraftView, { before }: Comparison): ChangeLinks => ({
  page: { path: draftAddress(view.id, "review") },
  download: { path: draftApiAddress(view.id, "changes"), query: { format: "csv" } },
  element({ kind, id, removed }) {
    if (isEditable(view) && !removed) return formAddress(view.id, { kind, id });
    return before[`${kind}s`].has(id) ? elementAddress(kind, id, {}) : null;
  },
});

export default async function Page({ params, searchParams }: PageProps<"id">): Promise<ReactNode> {
  const [t, visible] = [await getTranslations("drafts.review"), await draftOfPage((await params).id)];
  const { view, draft } = visible;
  if (view.status === "published") return <Published view={view} />;
  const report = view.check && (await CheckReport.of(visible));
  const settled = hasContent(draft) && view.status !== "checking" && !awaitsCheck(view);
  const comparison = settled && (await draftChanges(visible));

  return (
    <div className="page space-y-6 wrap-break-word">
      <div className="flex flex-wrap items-center justify-between gap-2">
        <h1>{t("title")}</h1>
        {report && (
          <a href="#decision" className="button print:hidden">
            {t("toDecision")}
          </a>
        )}
      </div>
      <Standing visible={visible} startCheck={awaitsCheck(view)} />

      {comparison && (
        <Changes
          comparison={comparison}
          state={view.state}
          query={await fieldsOf(searchParams)}
          links={linksOf(view, comparison)}
        >
          {report && <ReviewSummary report={report} view={view} />}
        </Changes>
      )}
      {report && <NewFindings report={report} view={view} />}
      {report && (
        <div id="decision">
          <NextStep report={report} view={view} />
        </div>
      )}
    </div>
  );
}
