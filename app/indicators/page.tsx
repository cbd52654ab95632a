import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import type { PageProps } from "@/components/elements/view-request";
import { askedPage } from "@/components/indicators/asked-page";
import { OverviewPage } from "@/components/indicators/overview-page";
import { comparisonOf, overviewOf } from "@/lib/retrieval/indicators/overview";
import { scopeSchema } from "@/lib/retrieval/indicators/scope";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("indicators"))("title") };
}

export default function Page({ searchParams }: PageProps): Promise<ReactNode> {
  return askedPage(searchParams, async (view, fields) => {
    const scope = scopeSchema.parse(fields);
    const compared = await comparisonOf(view.snapshot, scope);
    return <OverviewPage view={view} overview={overviewOf(view.snapshot, scope)} compared={compared} />;
  });
}
