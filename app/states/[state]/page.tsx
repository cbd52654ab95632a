import type { Metadata } from "next";
import type { ReactNode } from "react";
import { absentPage } from "@/components/elements/absent-page";
import { StatePage } from "@/components/elements/state-page";
import { BadCitationPage, fieldsOf, idFrom, viewOf, type PageProps } from "@/components/elements/view-request";
import { stateName } from "@/lib/language/local";
import { summariseState } from "@/lib/retrieval/elements/states";

export async function generateMetadata({ params }: PageProps<"state">): Promise<Metadata> {
  return { title: stateName((await params).state.trim().toUpperCase()) };
}

export default async function Page({ params, searchParams }: PageProps<"state">): Promise<ReactNode> {
  const view = await viewOf(searchParams);
  if ("field" in view) return <BadCitationPage {...view} />;
  const state = idFrom((await params).state);
  const summary =
    (await summariseState(view.snapshot, state)) ?? (await summariseState(view.snapshot, state.toUpperCase()));
  if (!summary) return absentPage(view, { kind: "state", id: state.toUpperCase() }, { status: "unknown" });
  const { q = "" } = await fieldsOf(searchParams);
  return <StatePage view={view} summary={summary} filter={q.trim()} />;
}
