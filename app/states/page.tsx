import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { StatesPage } from "@/components/elements/states-page";
import { BadCitationPage, viewOf, type PageProps } from "@/components/elements/view-request";
import { summariseStates } from "@/lib/retrieval/elements/states";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("elements.states"))("title") };
}

export default async function Page({ searchParams }: PageProps): Promise<ReactNode> {
  const view = await viewOf(searchParams);
  if ("field" in view) return <BadCitationPage {...view} />;
  return <StatesPage view={view} states={await summariseStates(view.snapshot)} />;
}
