import type { Metadata } from "next";
import type { ReactNode } from "react";
import { absentPage } from "@/components/elements/absent-page";
import { SectionPage } from "@/components/elements/section-page";
import { BadCitationPage, idFrom, viewOf, type PageProps } from "@/components/elements/view-request";
import { lookUpSection, sectionName } from "@/lib/retrieval/elements/section";

export async function generateMetadata({ params, searchParams }: PageProps<"id">): Promise<Metadata> {
  const [view, id] = [await viewOf(searchParams), (await params).id.trim()];
  return { title: ("snapshot" in view && sectionName(view.snapshot, id)) || id };
}

export default async function Page({ params, searchParams }: PageProps<"id">): Promise<ReactNode> {
  const view = await viewOf(searchParams);
  if ("field" in view) return <BadCitationPage {...view} />;
  const id = idFrom((await params).id);
  const lookup = await lookUpSection(view.snapshot, id);
  if (lookup.status !== "found") return absentPage(view, { kind: "section", id }, lookup);
  return <SectionPage view={view} found={lookup.found} />;
}
