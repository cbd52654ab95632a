import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import type { PageProps } from "@/components/elements/view-request";
import { askedPage } from "@/components/indicators/asked-page";
import { IndicatorPage } from "@/components/indicators/indicator-page";
import { selectionSchema } from "@/lib/retrieval/indicators/behind";
import { indicatorById } from "@/lib/retrieval/indicators/catalogue";
import { indicatorName } from "@/lib/retrieval/indicators/indicator-words";
import { comparisonOf, overviewOf } from "@/lib/retrieval/indicators/overview";
import { scopeSchema } from "@/lib/retrieval/indicators/scope";

export async function generateMetadata({ params }: PageProps<"id">): Promise<Metadata> {
  const indicator = indicatorById((await params).id);
  return { title: indicator && indicatorName(indicator.id) };
}

export default async function Page({ params, searchParams }: PageProps<"id">): Promise<ReactNode> {
  const indicator = indicatorById((await params).id) ?? notFound();
  return askedPage(searchParams, async (view, fields) => {
    const scope = scopeSchema.parse(fields);
    return (
      <IndicatorPage
        view={view}
        indicator={indicator}
        overview={overviewOf(view.snapshot, scope, [indicator])}
        compared={await comparisonOf(view.snapshot, scope, [indicator])}
        selection={selectionSchema(indicator).parse(fields).class}
        cursor={fields.cursor}
      />
    );
  });
}
