import { getTranslations } from "next-intl/server";
import Link from "next/link";
import type { ReactNode } from "react";
import { EmptyRegister } from "@/components/map/empty-register";
import { HIGHLIGHT } from "@/components/map/looks";
import { PlaceFinder } from "@/components/map/place-finder";
import type { Scene } from "@/components/map/scene";
import { ShowOnMap } from "@/components/map/show-on-map";
import { SubjectCard } from "@/components/map/subject-card";
import { ThemeLegend } from "@/components/map/theme-legend";
import { ValidityNote } from "@/components/map/validity-note";
import { WrongCitation } from "@/components/map/wrong-citation";
import { Showpieces } from "@/components/route/showpieces";
import { routeAddress } from "@/components/ui/addresses";
import { AsOfForm } from "@/components/ui/as-of-form";
import { Questions } from "@/components/ui/questions";
import { localDay } from "@/lib/language/local";
import { focusOf } from "@/lib/retrieval/map/focus";
import { overviewOf } from "@/lib/retrieval/map/overview";
import { addressedSnapshot, queryOf, type PageProps } from "./addressed-snapshot";

export default async function MapPage(props: PageProps): Promise<ReactNode> {
  const [t, query] = [await getTranslations("map"), await queryOf(props)];
  const addressed = await addressedSnapshot(query);
  if ("problems" in addressed) return <WrongCitation title={t("title")} path="/" query={query} {...addressed} />;

  const { snapshot, asOf } = addressed;
  const [overview, focus] = [overviewOf(snapshot), focusOf(snapshot.network, query)];
  const { edition, date, states, points, lineMetres } = overview;
  const scene: Scene = {
    overview,
    purpose: "browse",
    frame: focus?.bounds ?? overview.bounds,
    strokes: focus?.highlighted.length ? [{ paths: focus.highlighted, look: HIGHLIGHT }] : [],
    place: focus?.subject.kind === "point" ? focus.subject.place : undefined,
  };
  const neverFilled = edition === 0 && asOf.edition === undefined;

  return (
    <div className="divide-y divide-rule *:space-y-2 *:px-4 *:py-3">
      <ShowOnMap scene={scene} />
      <div>
        <header className="flex items-start justify-between gap-3">
          <div>
            <h1 className="text-lg">{t("title")}</h1>
            {points > 0 && (
              <p className="text-xs text-muted">{t("extent", { kilometres: lineMetres / 1000, points, states })}</p>
            )}
          </div>
          {points > 0 && (
            <Link href={routeAddress(asOf)} prefetch={false} className="button button-primary print:hidden">
              {t("checkRoute")}
            </Link>
          )}
        </header>
        {points > 0 && <PlaceFinder>{focus && <SubjectCard subject={focus.subject} asOf={asOf} />}</PlaceFinder>}
        {points === 0 &&
          (neverFilled ? <EmptyRegister /> : <p>{t("empty.onDate", { edition, date: localDay(date) })}</p>)}
      </div>
      <div className="print:hidden">
        <Questions asOf={asOf} />
      </div>
      {points > 0 && (
        <div>
          <ThemeLegend />
          <ValidityNote overview={overview} asOf={asOf} />
        </div>
      )}
      {snapshot.invented && points > 0 && (
        <div>
          <Showpieces network={snapshot.network} />
        </div>
      )}
      {!neverFilled && (
        <div>
          <AsOfForm edition={edition} date={date} />
        </div>
      )}
    </div>
  );
}
