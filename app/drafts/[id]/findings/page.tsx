import { getTranslations } from "next-intl/server";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { z } from "zod";
import { draftOfPage } from "@/app/drafts/draft-of-page";
import { draftAddress, draftApiAddress, findingsQuery } from "@/components/drafts/addresses";
import { BulkWays } from "@/components/drafts/bulk-ways";
import { MendAll } from "@/components/drafts/cause-list";
import { FindingList } from "@/components/drafts/finding-list";
import { Buttons } from "@/components/drafts/notice";
import { awaitsCheck, Standing } from "@/components/drafts/standing";
import { fieldsOf, type PageProps } from "@/components/elements/view-request";
import { term } from "@/lib/language/local";
import { CheckReport, findingFilterSchema } from "@/lib/retrieval/drafts/check-report";
import { parameterNamed, ruleTitle } from "@/lib/retrieval/drafts/reported-finding";
import { isEditable } from "@/lib/retrieval/drafts/visible-draft";

const PER_PAGE = 50;
const MOST_ONE_BY_ONE = 5;
const pageSchema = z.coerce.number().int().min(1).catch(1);

export default async function Page({ params, searchParams }: PageProps<"id">): Promise<ReactNode> {
  const [t, visible] = [await getTranslations("drafts.findings"), await draftOfPage((await params).id)];
  const [{ view }, query] = [visible, await fieldsOf(searchParams)];
  const filter = findingFilterSchema.safeParse(query).data;
  if (!filter || view.status === "published") redirect(draftAddress(view.id));

  const report = view.check && (await CheckReport.of(visible));
  const total = report?.count(filter) ?? 0;
  const pages = Math.max(1, Math.ceil(total / PER_PAGE));
  const page = Math.min(pageSchema.parse(query.page), pages);
  const skip = (page - 1) * PER_PAGE;
  const pageLink = (to: number, name: string): ReactNode => (
    <a href={draftAddress(view.id, "findings", { ...findingsQuery(filter), page: to })} className="button">
      {name}
    </a>
  );

  return (
    <div className="page space-y-4 wrap-break-word">
      <a href={draftAddress(view.id)} className="link inline-block print:hidden">
        {t("back")}
      </a>
      <h1>
        {[
          filter.rule ? ruleTitle(filter.rule) : t("title"),
          filter.parameter && term(parameterNamed(filter.kind, filter.parameter)?.name ?? filter.parameter),
        ]
          .filter(Boolean)
          .join(": ")}
      </h1>
      <Standing visible={visible} startCheck={awaitsCheck(view)} />
      {report && <p className="text-base">{t("count", { total, inherited: String(filter.inherited) })}</p>}
      {report && total > 0 && (
        <>
          <Buttons>
            <MendAll report={report} view={view} filter={filter} />
            {isEditable(view) && total > MOST_ONE_BY_ONE && <BulkWays draftId={view.id} filter={filter} />}
            <a
              href={draftApiAddress(view.id, "findings", { ...findingsQuery(filter), format: "csv" })}
              download
              className="button"
            >
              {t("download")}
            </a>
          </Buttons>
          <FindingList findings={await report.page(filter, skip, PER_PAGE)} view={view} />
        </>
      )}
      {pages > 1 && (
        <nav aria-label={t("pages")} className="flex flex-wrap items-center gap-3">
          {page > 1 && pageLink(page - 1, t("previous"))}
          {t("shown", { first: skip + 1, last: Math.min(skip + PER_PAGE, total), total })}
          {page < pages && pageLink(page + 1, t("next"))}
        </nav>
      )}
    </div>
  );
}
