import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { fieldsOf, type PageProps } from "@/components/elements/view-request";
import { ParameterList } from "@/components/reference/parameter-list";
import { SearchForm } from "@/components/reference/search-form";
import { address } from "@/components/ui/addresses";
import { PARAMETERS } from "@/lib/catalogue/catalogue";
import { parameterSearchSchema, searchParameters } from "@/lib/retrieval/parameters";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("reference"))("title") };
}

export default async function Page({ searchParams }: PageProps): Promise<ReactNode> {
  const [t, fields] = [await getTranslations("reference"), await fieldsOf(searchParams)];
  const search = parameterSearchSchema.parse(fields);
  const matches = searchParameters(search);
  const cited = { date: fields.date, edition: fields.edition };
  return (
    <div className="page space-y-6 wrap-break-word">
      <header className="space-y-2">
        <h1>{t("title")}</h1>
        <p className="max-w-3xl text-base">
          {t("summary", { table1: PARAMETERS.filter(({ table1 }) => table1).length })}
        </p>
      </header>
      <SearchForm search={search} cited={cited} />
      <p role="status" className="text-muted">
        {t("search.found", { count: matches.length })}{" "}
        {matches.length < PARAMETERS.length && (
          <a href={address("/parameters", cited)} className="link">
            {t("search.clear")}
          </a>
        )}
      </p>
      <ParameterList matches={matches} cited={cited} />
      <p className="text-xs text-muted">{t("credit")}</p>
    </div>
  );
}
