import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import { Suspense, type ReactNode } from "react";
import { addressedSnapshot, queryOf, type PageProps } from "@/app/(map)/addressed-snapshot";
import { currentActor } from "@/app/api/access";
import { AddressProblems } from "@/components/map/address-problems";
import { MatrixForm } from "@/components/matrix/matrix-form";
import { MatrixTable } from "@/components/matrix/matrix-table";
import { offeredTrains } from "@/components/matrix/offered-trains";
import { AsOfForm } from "@/components/ui/as-of-form";
import { MessagesFor } from "@/components/ui/messages-for";
import { NoticePage } from "@/components/ui/notice-page";
import { TakeAway } from "@/components/ui/take-away";
import { inOneLine } from "@/lib/language/problem-words";
import { citationOf } from "@/lib/retrieval/citation";
import { readMatrixAddress, type MatrixQuery } from "@/lib/retrieval/matrix/address";
import { fleetOf, matrixOf, type Matrix } from "@/lib/retrieval/matrix/matrix";
import { PREFERENCES } from "@/lib/retrieval/routes/question";
import { servedRegister } from "@/lib/snapshot/served-register";

const FORM_FIELDS = ["route", "routes", "trains"];

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("reach.matrix"))("title") };
}

async function Answer({
  work,
  query,
}: {
  readonly work: () => Promise<Matrix>;
  readonly query: MatrixQuery;
}): Promise<ReactNode> {
  const matrix = await work();
  const { edition, date } = matrix;
  return (
    <div className="space-y-3">
      <MatrixTable matrix={matrix} />
      <TakeAway page="/matrix" route="/api/v1/matrix" query={query} citation={{ edition, date }} />
    </div>
  );
}

export default async function MatrixPage(props: PageProps): Promise<ReactNode> {
  const [t, search] = [await getTranslations("reach.matrix"), await queryOf(props)];
  const addressed = await addressedSnapshot(search);
  if ("problems" in addressed)
    return (
      <NoticePage title={t("title")} text={inOneLine(addressed.problems)}>
        <a href="/matrix" className="link">
          {t("startAgain")}
        </a>
      </NoticePage>
    );

  const { snapshot } = addressed;
  const asker = { store: (await servedRegister()).store, actor: await currentActor() };
  const fleet = await fleetOf(asker);
  const { query, problems, asked } = readMatrixAddress(snapshot, search, fleet);
  const fromTheForm = problems.every(({ field }) => FORM_FIELDS.includes(field));
  const preferences = PREFERENCES.map((value) => ({ value, name: t(`prefer.${value}`) }));
  return (
    <div className="page space-y-5">
      <header className="flex flex-wrap items-start justify-between gap-4">
        <div className="min-w-0 flex-1 basis-96 space-y-1">
          <h1>{t("title")}</h1>
          {!asked && <p className="text-base">{t("introduction")}</p>}
        </div>
        <AsOfForm {...citationOf(snapshot)} />
      </header>
      {problems.length > 0 && <AddressProblems problems={problems} title={fromTheForm ? t("mendForm") : undefined} />}
      {asked && (
        <Suspense
          key={search.toString()}
          fallback={<p role="status">{t("working", { count: asked.trains.length * asked.question.routes.length })}</p>}
        >
          <Answer work={() => matrixOf(snapshot, asked.trains, asked.question, asker)} query={query} />
        </Suspense>
      )}
      <MessagesFor namespaces={["reach", "train"]}>
        <MatrixForm key={JSON.stringify(query)} {...{ query, preferences }} offered={offeredTrains(fleet, query)} />
      </MessagesFor>
    </div>
  );
}
