import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { queryOf } from "@/app/(map)/addressed-snapshot";
import { BadCitationPage, fieldsOf, viewOf, type PageProps } from "@/components/elements/view-request";
import { ReachTable } from "@/components/map-table/reach-table";
import { words } from "@/lib/language/words";
import { readReachAddress } from "@/lib/retrieval/reach/address";
import { reachOf } from "@/lib/retrieval/reach/reach";
import { nameOfTrain } from "@/lib/retrieval/routes/train-text";

export const generateMetadata = (): Metadata => ({
  title: words("map.table.titleOf", { subject: words("reach.title") }),
});

export default async function Page(props: PageProps): Promise<ReactNode> {
  const [view, query] = [await viewOf(props.searchParams), await queryOf(props)];
  if ("field" in view) return <BadCitationPage {...view} />;
  const { question } = readReachAddress(view.snapshot, query);
  // That page asks for a train, or says what is wrong with the address.
  if (!question) redirect(`/reach?${query.toString()}`);
  const answer = reachOf(view.snapshot, { ...question, byRule: false });
  return (
    <ReachTable
      view={view}
      fields={await fieldsOf(props.searchParams)}
      trainName={nameOfTrain(question.train)}
      answer={answer}
    />
  );
}
