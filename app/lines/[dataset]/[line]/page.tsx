import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { LinePage } from "@/components/elements/line-page";
import { NotValidPage } from "@/components/elements/other-versions";
import { lineTitle } from "@/components/elements/place-words";
import { BadCitationPage, idFrom, viewOf, type PageProps } from "@/components/elements/view-request";
import { lookUpLine } from "@/lib/retrieval/elements/line";

export async function generateMetadata({ params }: PageProps<"dataset" | "line">): Promise<Metadata> {
  const { dataset, line } = await params;
  return { title: `${lineTitle(line.trim())} (${dataset.trim()})` };
}

export default async function Page({ params, searchParams }: PageProps<"dataset" | "line">): Promise<ReactNode> {
  const view = await viewOf(searchParams);
  if ("field" in view) return <BadCitationPage {...view} />;
  const { dataset, line } = await params;
  const lookup = lookUpLine(view.snapshot, idFrom(dataset), idFrom(line));
  if (lookup.status === "unknown") notFound();
  if (lookup.status === "not-valid")
    return <NotValidPage view={view} name={lineTitle(lookup.name)} versions={lookup.versions} />;
  return <LinePage view={view} found={lookup.found} />;
}
