import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ComparePage } from "@/components/changes/compare-page";
import { DatasetChoice } from "@/components/changes/dataset-choice";
import { fieldsOf, type PageProps } from "@/components/elements/view-request";
import { NoticePage } from "@/components/ui/notice-page";
import { refusalProblem } from "@/lib/language/problem-words";
import { words } from "@/lib/language/words";
import { isRefusal } from "@/lib/network/refusal";
import { releaseChanges, releasePairSchema } from "@/lib/retrieval/history/release-changes";
import { servedRegister } from "@/lib/snapshot/served-register";

export async function generateMetadata({ searchParams }: PageProps): Promise<Metadata> {
  const { dataset } = await fieldsOf(searchParams);
  return { title: dataset ? words("changes.compare.of", { dataset }) : words("changes.compare.title") };
}

const refused = (text: string): ReactNode => (
  <NoticePage title={words("changes.compare.refused")} text={text}>
    <a href="?" className="link">
      {words("changes.compare.again")}
    </a>
  </NoticePage>
);

export default async function Page({ searchParams }: PageProps): Promise<ReactNode> {
  const [query, register] = [await fieldsOf(searchParams), await servedRegister()];
  if (!query.dataset?.trim()) return <DatasetChoice releases={await register.releases()} />;
  const pair = releasePairSchema.safeParse(query).data;
  if (!pair) return refused(words("changes.compare.badEdition"));
  const found = await releaseChanges(register, pair).catch((error: unknown) => {
    if (isRefusal(error)) return error;
    throw error;
  });
  return isRefusal(found) ? refused(refusalProblem(found).message) : <ComparePage found={found} query={query} />;
}
