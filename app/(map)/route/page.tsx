import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { addressedSnapshot, queryOf, type PageProps } from "@/app/(map)/addressed-snapshot";
import { EmptyRegister } from "@/components/map/empty-register";
import { ValidityNote } from "@/components/map/validity-note";
import { WrongCitation } from "@/components/map/wrong-citation";
import { RoutePanel } from "@/components/route/route-panel";
import { Showpieces } from "@/components/route/showpieces";
import { overviewOf } from "@/lib/retrieval/map/overview";
import { readRouteAddress } from "@/lib/retrieval/routes/address";
import { routeView } from "@/lib/retrieval/routes/view";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("route"))("title") };
}

export default async function RoutePage(props: PageProps): Promise<ReactNode> {
  const [t, query] = [await getTranslations("route"), await queryOf(props)];
  const addressed = await addressedSnapshot(query);
  if ("problems" in addressed) return <WrongCitation title={t("title")} path="/route" query={query} {...addressed} />;

  const { snapshot, asOf } = addressed;
  const overview = overviewOf(snapshot);
  const { journey, problems, question } = readRouteAddress(snapshot, query);
  const report = question && routeView(snapshot, question);
  return (
    <div className="space-y-4 p-4">
      <h1 className="text-lg">{t("title")}</h1>
      {snapshot.edition === 0 && asOf.edition === undefined && <EmptyRegister />}
      <RoutePanel {...{ overview, journey, problems, report }} />
      {snapshot.invented && !report && overview.points > 0 && <Showpieces network={snapshot.network} />}
      <ValidityNote overview={overview} asOf={asOf} />
    </div>
  );
}
