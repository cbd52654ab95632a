import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { BordersPage } from "@/components/borders/borders-page";
import type { PageProps } from "@/components/elements/view-request";
import { askedPage } from "@/components/indicators/asked-page";
import { bordersOf, bordersScopeSchema } from "@/lib/retrieval/borders/crossings";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("borders"))("title") };
}

export default function Page({ searchParams }: PageProps): Promise<ReactNode> {
  return askedPage(searchParams, async (view, fields) => (
    <BordersPage view={view} borders={await bordersOf(view.snapshot, bordersScopeSchema.parse(fields))} />
  ));
}
