import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { addressedSnapshot, queryOf, type PageProps } from "@/app/(map)/addressed-snapshot";
import { currentActor } from "@/app/api/access";
import { Findings } from "@/components/route-findings/findings";
import { EmptyRegister } from "@/components/map/empty-register";
import { ValidityNote } from "@/components/map/validity-note";
import { WrongCitation } from "@/components/map/wrong-citation";
import { Openings } from "@/components/reach/openings";
import { Keep } from "@/components/reports/keep";
import { RoutePanel } from "@/components/route/route-panel";
import { Showpieces } from "@/components/route/showpieces";
import { MessagesFor } from "@/components/ui/messages-for";
import { mostSettling } from "@/lib/compatibility/vehicles/most-settling";
import { stateName } from "@/lib/language/local";
import { overviewOf } from "@/lib/retrieval/map/overview";
import { readRouteAddress } from "@/lib/retrieval/routes/address";
import type { RouteQuestion } from "@/lib/retrieval/routes/question";
import { routeView } from "@/lib/retrieval/routes/view";
import { checkJourney, type CheckedJourney } from "@/lib/undertakings/check-journey";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("route"))("title") };
}

export default async function RoutePage(props: PageProps): Promise<ReactNode> {
  const [t, query, actor] = [await getTranslations("route"), await queryOf(props), await currentActor()];
  const addressed = await addressedSnapshot(query);
  if ("problems" in addressed) return <WrongCitation title={t("title")} path="/route" query={query} {...addressed} />;

  const { snapshot, asOf } = addressed;
  const overview = overviewOf(snapshot);
  const states = Object.fromEntries(
    snapshot.network.datasets.map(({ release: { state } }) => [state, stateName(state)]),
  );
  const { journey, problems, question } = readRouteAddress(snapshot, query);
  const check = (asked: RouteQuestion): Promise<CheckedJourney> => checkJourney(snapshot, asked, actor);
  const checked = question && (await check(question));
  const view = checked && (await routeView(snapshot, checked, check, query.get("alternative")));
  return (
    <div className="space-y-4 p-4">
      <h1 className="text-lg">{t("title")}</h1>
      {snapshot.edition === 0 && asOf.edition === undefined && <EmptyRegister />}
      <MessagesFor namespaces={["check", "map", "route", "planning", "strip", "train"]}>
        <RoutePanel
          {...{ overview, states, journey, problems, view }}
          wanted={mostSettling(checked?.answer.findings ?? [])}
          reasons={checked?.answer.verdict && <Findings journey={checked} remedies={<Openings journey={checked} />} />}
          keep={checked && <Keep journey={checked} />}
        />
      </MessagesFor>
      {snapshot.invented && !view && overview.points > 0 && <Showpieces network={snapshot.network} />}
      <ValidityNote overview={overview} asOf={asOf} />
    </div>
  );
}
