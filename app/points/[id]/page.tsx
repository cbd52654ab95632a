import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { PointPage } from "@/components/elements/point-page";
import { NotValidPage } from "@/components/elements/other-versions";
import { BadCitationPage, idFrom, viewOf, type PageProps } from "@/components/elements/view-request";
import { lookUpPoint } from "@/lib/retrieval/elements/point";

export async function generateMetadata({ params, searchParams }: PageProps<"id">): Promise<Metadata> {
  const [view, id] = [await viewOf(searchParams), (await params).id.trim()];
  return { title: ("snapshot" in view && view.snapshot.network.point(id)?.name) || id };
}

export default async function Page({ params, searchParams }: PageProps<"id">): Promise<ReactNode> {
  const view = await viewOf(searchParams);
  if ("field" in view) return <BadCitationPage {...view} />;
  const lookup = await lookUpPoint(view.snapshot, idFrom((await params).id));
  if (lookup.status === "unknown") notFound();
  if (lookup.status === "not-valid") return <NotValidPage view={view} name={lookup.name} versions={lookup.versions} />;
  return <PointPage view={view} found={lookup.found} />;
}
