import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { addressedSnapshot, queryOf, type PageProps } from "@/app/(map)/addressed-snapshot";
import { AddressProblems } from "@/components/map/address-problems";
import { EmptyRegister } from "@/components/map/empty-register";
import { ValidityNote } from "@/components/map/validity-note";
import { WrongCitation } from "@/components/map/wrong-citation";
import { ReachPanel } from "@/components/reach/reach-panel";
import { ReachSummary, ReachTables } from "@/components/reach/reach-tables";
import { SectionCard } from "@/components/reach/section-card";
import { MessagesFor } from "@/components/ui/messages-for";
import { TakeAway } from "@/components/ui/take-away";
import { overviewOf } from "@/lib/retrieval/map/overview";
import { readReachAddress } from "@/lib/retrieval/reach/address";
import { reachOf } from "@/lib/retrieval/reach/reach";
import { reasonsFor } from "@/lib/retrieval/reach/why";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("reach"))("title") };
}

export default async function ReachPage(props: PageProps): Promise<ReactNode> {
  const [t, query] = [await getTranslations("reach"), await queryOf(props)];
  const addressed = await addressedSnapshot(query);
  if ("problems" in addressed) return <WrongCitation title={t("title")} path="/reach" query={query} {...addressed} />;

  const { snapshot, asOf } = addressed;
  const { question, problems, trainText, train, depot } = readReachAddress(snapshot, query);
  const [overview, answer] = [overviewOf(snapshot), question && reachOf(snapshot, question)];
  const section = snapshot.network.section(query.get("section") ?? "");
  const reasons = question && section ? reasonsFor(snapshot.network, question.train, section) : null;
  const colouring = answer && { legend: answer.legend, sections: answer.sections, bounds: answer.bounds };
  const asked = { train: trainText, depot: depot?.id };
  return (
    <div className="space-y-4 p-4">
      <h1 className="text-lg">{t("title")}</h1>
      {snapshot.edition === 0 && asOf.edition === undefined && <EmptyRegister />}
      {problems.length > 0 && <AddressProblems problems={problems} />}
      <MessagesFor namespaces={["reach", "train"]}>
        <ReachPanel {...{ overview, trainText, train, depot, colouring }} picked={reasons?.path}>
          {!answer && <p className="text-muted">{t("introduction")}</p>}
          {answer && <ReachSummary answer={answer} depot={depot} />}
          {reasons && <SectionCard {...{ reasons, asked, asOf }} view={query.get("view") ?? undefined} />}
          {answer && <ReachTables {...{ answer, asked, asOf }} />}
          {answer && <TakeAway page="/reach" route="/api/v1/reach" query={asked} citation={overview} />}
        </ReachPanel>
      </MessagesFor>
      <ValidityNote overview={overview} asOf={asOf} />
    </div>
  );
}
