import type { ReactNode } from "react";
import { fieldsOf } from "@/components/elements/view-request";
import { ManyPage } from "@/components/forms/many-page";
import { isCalendarDay } from "@/lib/catalogue/datum";
import { manyTracks } from "@/lib/retrieval/editing/many-tracks";
import { atDesk, titled, type EditPageProps } from "../at-desk";

export const generateMetadata = titled("many.title");

export default async function Page({ params, searchParams }: EditPageProps): Promise<ReactNode> {
  const { line, text, where, is, parameter, from = "" } = await fieldsOf(searchParams);
  const query = {
    line: line || undefined,
    text: text?.slice(0, 200),
    where,
    is,
    parameter,
    from: isCalendarDay(from) ? from : undefined,
  };
  return atDesk((await params).id, (desk) => {
    const many = manyTracks(desk, query);
    return <ManyPage editing={desk.editing} query={{ ...query, ...many.chosen }} many={many} />;
  });
}
