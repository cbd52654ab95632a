import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PageFrame } from "@/components/elements/page-frame";
import { BadCitationPage, fieldsOf, viewOf, type PageProps } from "@/components/elements/view-request";
import { CitingTable, NumberTable } from "@/components/installations/declaration-tables";
import { Ways } from "@/components/installations/ways";
import { CitedFields } from "@/components/ui/cited-fields";
import { TakeAway } from "@/components/ui/take-away";
import { words } from "@/lib/language/words";
import { citationOf } from "@/lib/retrieval/citation";
import { declarationSummary } from "@/lib/retrieval/interfaces/declaration-report";
import { findDeclarations } from "@/lib/retrieval/interfaces/declarations";

export const generateMetadata = (): Metadata => ({ title: words("installations.declarations.title") });

export default async function Page({ searchParams }: PageProps): Promise<ReactNode> {
  const view = await viewOf(searchParams);
  if ("field" in view) return <BadCitationPage {...view} />;
  const { snapshot, cited } = view;
  const q = (await fieldsOf(searchParams)).q?.trim() ?? "";
  const found = findDeclarations(snapshot, q);
  return (
    <PageFrame view={view} title={words("installations.declarations.title")} summary={declarationSummary(found, q)}>
      <div className="space-y-4">
        <Ways current="declarations" cited={cited} />
        <div className="flex flex-wrap items-end justify-between gap-4">
          <form
            role="search"
            aria-label={words("installations.declarations.title")}
            className="flex w-full items-end gap-2 sm:w-md print:hidden"
          >
            <label className="flex-1 font-medium">
              {words("installations.declarations.number")}
              <input name="q" type="search" defaultValue={q} maxLength={200} className="field mt-1 font-normal" />
            </label>
            <CitedFields cited={cited} />
            <button className="button button-primary">{words("installations.declarations.find")}</button>
          </form>
          {found.length > 0 && (
            <TakeAway page="/declarations" route="/api/v1/declarations" query={{ q }} citation={citationOf(snapshot)} />
          )}
        </div>
      </div>
      {found.length > 0 && <NumberTable found={found} cited={cited} />}
      {found.length > 0 && q && <CitingTable found={found} cited={cited} />}
    </PageFrame>
  );
}
