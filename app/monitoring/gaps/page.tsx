import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import type { PageProps } from "@/components/elements/view-request";
import { askedPage } from "@/components/indicators/asked-page";
import { GapsPage } from "@/components/monitoring/gaps-page";
import { gapsOf, gapsScopeSchema } from "@/lib/retrieval/monitoring/gaps";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("monitoring"))("gaps.list") };
}

export default function Page({ searchParams }: PageProps): Promise<ReactNode> {
  return askedPage(searchParams, async (view, fields) => {
    const scope = gapsScopeSchema.parse(fields);
    return <GapsPage view={view} scope={scope} gaps={await gapsOf(view.snapshot, scope)} cursor={fields.cursor} />;
  });
}
