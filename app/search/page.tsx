import type { Metadata } from "next";
import type { ReactNode } from "react";
import { BadCitationPage, fieldsOf, viewOf, type PageProps } from "@/components/elements/view-request";
import { ResultPage } from "@/components/query/result-page";
import { StartPage } from "@/components/query/start-page";
import { address } from "@/components/ui/addresses";
import { NoticePage } from "@/components/ui/notice-page";
import { fieldProblems } from "@/lib/language/problem-words";
import { words } from "@/lib/language/words";
import { searchAddressSchema } from "@/lib/retrieval/search/requests";

export const generateMetadata = (): Metadata => ({ title: words("search.title") });

export default async function Page({ searchParams }: PageProps): Promise<ReactNode> {
  const [view, query] = [await viewOf(searchParams), await fieldsOf(searchParams)];
  if ("field" in view) return <BadCitationPage {...view} />;
  if (!query.search) return <StartPage view={view} />;
  const asked = searchAddressSchema.safeParse(query);
  if (asked.success) return <ResultPage view={view} asked={asked.data} />;
  return (
    <NoticePage title={words("search.start.refused")} text={fieldProblems(asked.error)[0]?.message}>
      <a href={address("/search", { ...view.cited })} className="link">
        {words("search.start.again")}
      </a>
    </NoticePage>
  );
}
