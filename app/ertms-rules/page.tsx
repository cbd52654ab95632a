import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { fieldsOf, type PageProps } from "@/components/elements/view-request";
import { PrintButton } from "@/components/ui/print-button";
import { PlacesFound, RulesByChapter } from "@/components/ertms/rule-lists";
import { RuleSearchForm } from "@/components/ertms/rule-search-form";
import { Edition, TermsAndProvenance } from "@/components/ertms/source-notes";
import { TrainingNotice } from "@/components/ertms/training-notice";
import { address } from "@/components/ui/addresses";
import { ERTMS_RULES } from "@/lib/operations/ertms-rules/rules";
import { searchInAddress, searchRules } from "@/lib/operations/ertms-rules/search";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("ertms"))("title") };
}

export default async function Page({ searchParams }: PageProps): Promise<ReactNode> {
  const t = await getTranslations("ertms");
  const fields = await fieldsOf(searchParams);
  const { search, partlyIgnored } = searchInAddress(fields);
  const { rules, counts } = searchRules(search);
  const searching = Object.keys(search).length > 0;
  const inFull = fields.view ? fields.view === "full" : searching;
  const otherView = inFull ? "index" : "full";
  const total = ERTMS_RULES.length;
  return (
    <div className="page space-y-6 wrap-break-word">
      <header className="space-y-2">
        <h1>{t("title")}</h1>
        <p className="max-w-3xl text-base">{t("summary")}</p>
        <Edition />
        <TrainingNotice />
      </header>
      <RuleSearchForm search={search} counts={counts} />
      <div className="flex flex-wrap items-center gap-2">
        <div role="status" className="grow basis-72">
          <p className="text-base font-medium">
            {searching
              ? t("search.found", { count: rules.length, total })
              : t("search.all", { total, vacant: rules.filter(({ vacant }) => vacant).length })}
          </p>
          {search.mode && <p className="text-muted">{t("search.modeCaution")}</p>}
          {partlyIgnored && <p className="text-muted">{t("search.ignored")}</p>}
        </div>
        {searching && (
          <a href="?" className="button print:hidden">
            {t("search.clear")}
          </a>
        )}
        {rules.length > 0 && (
          <>
            <a href={address("/ertms-rules", { ...search, view: otherView })} className="button print:hidden">
              {t(`search.${otherView}`)}
            </a>
            <PrintButton />
          </>
        )}
      </div>
      {searching && inFull && <PlacesFound rules={rules} search={search} />}
      <RulesByChapter rules={rules} inFull={inFull} />
      <TermsAndProvenance />
    </div>
  );
}
