import type { ReactNode } from "react";
import { fieldsOf } from "@/components/elements/view-request";
import { Finder } from "@/components/forms/finder";
import { operatorsTiles } from "@/components/map/tiles";
import { findInDraft } from "@/lib/retrieval/editing/found";
import { atDesk, titled, type EditPageProps } from "./at-desk";

export const generateMetadata = titled("find.title");

export default async function Page({ params, searchParams }: EditPageProps): Promise<ReactNode> {
  const [{ id }, { q = "" }] = [await params, await fieldsOf(searchParams)];
  const text = q.trim().slice(0, 200);
  return atDesk(id, (desk) => (
    <Finder draftId={id} text={text} found={findInDraft(desk, text)} tiles={operatorsTiles()} />
  ));
}
