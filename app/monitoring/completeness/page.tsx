import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import type { PageProps } from "@/components/elements/view-request";
import { askedPage } from "@/components/indicators/asked-page";
import { CompletenessPage } from "@/components/monitoring/completeness-page";
import { choicesOf } from "@/lib/retrieval/indicators/overview";
import { completenessScopeSchema } from "@/lib/retrieval/monitoring/completeness";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("monitoring"))("pages.completeness") };
}

export default function Page({ searchParams }: PageProps): Promise<ReactNode> {
  return askedPage(searchParams, async (view, fields) => {
    const scope = completenessScopeSchema.parse(fields);
    return <CompletenessPage view={view} scope={scope} choices={await choicesOf(view.snapshot, scope)} />;
  });
}
