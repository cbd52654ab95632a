import type { Metadata } from "next";
import type { ReactNode } from "react";
import { absentPage } from "@/components/elements/absent-page";
import { LinePage } from "@/components/elements/line-page";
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
  const [dataset, id] = [idFrom((await params).dataset), idFrom((await params).line)];
  const lookup = lookUpLine(view.snapshot, dataset, id);
  if (lookup.status !== "found") return absentPage(view, { kind: "line", dataset, id }, lookup);
  return <LinePage view={view} found={lookup.found} />;
}
