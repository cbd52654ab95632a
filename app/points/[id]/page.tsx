import type { Metadata } from "next";
import type { ReactNode } from "react";
import { absentPage } from "@/components/elements/absent-page";
import { PointPage } from "@/components/elements/point-page";
import { BadCitationPage, idFrom, viewOf, type PageProps } from "@/components/elements/view-request";
import { lookUpPoint } from "@/lib/retrieval/elements/point";

export async function generateMetadata({ params, searchParams }: PageProps<"id">): Promise<Metadata> {
  const [view, id] = [await viewOf(searchParams), (await params).id.trim()];
  return { title: ("snapshot" in view && view.snapshot.network.point(id)?.name) || id };
}

export default async function Page({ params, searchParams }: PageProps<"id">): Promise<ReactNode> {
  const view = await viewOf(searchParams);
  if ("field" in view) return <BadCitationPage {...view} />;
  const id = idFrom((await params).id);
  const lookup = await lookUpPoint(view.snapshot, id);
  if (lookup.status !== "found") return absentPage(view, { kind: "point", id }, lookup);
  return <PointPage view={view} found={lookup.found} />;
}
