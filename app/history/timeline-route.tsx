import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { cache, type ReactNode } from "react";
import { TimelinePage } from "@/components/changes/timeline-page";
import {
  BadCitationPage,
  fieldsOf,
  idFrom,
  type BadCitation,
  type PageProps,
} from "@/components/elements/view-request";
import { words } from "@/lib/language/words";
import { isRefusal } from "@/lib/network/refusal";
import { asOfQuerySchema } from "@/lib/retrieval/citation";
import { timelineOf, type Timeline } from "@/lib/retrieval/history/timeline";
import { servedRegister } from "@/lib/snapshot/served-register";

type Kind = Timeline["kind"];

// A page and its title ask for the same timeline.
const lookUp = cache(async (kind: Kind, id: string, edition?: string): Promise<Timeline | BadCitation | null> => {
  const register = await servedRegister();
  const newest = await register.newestEdition();
  const cited = asOfQuerySchema.safeParse({ edition }).data;
  if (!cited || (cited.edition ?? 0) > newest) return { field: "edition", value: edition ?? "", newest };
  return timelineOf(register, kind, id, cited.edition).catch((error: unknown) => {
    if (isRefusal(error)) return null;
    throw error;
  });
});

export async function timelineMetadata(kind: Kind, { params, searchParams }: PageProps<"id">): Promise<Metadata> {
  const id = idFrom((await params).id);
  const found = await lookUp(kind, id, (await fieldsOf(searchParams)).edition);
  return { title: words("changes.history.title", { name: found && "name" in found ? found.name : id }) };
}

export async function timelinePage(kind: Kind, { params, searchParams }: PageProps<"id">): Promise<ReactNode> {
  const { edition, parameter } = await fieldsOf(searchParams);
  const found = await lookUp(kind, idFrom((await params).id), edition);
  if (!found) notFound();
  if ("field" in found) return <BadCitationPage {...found} />;
  return <TimelinePage timeline={found} pinned={Boolean(edition)} parameter={parameter || undefined} />;
}
