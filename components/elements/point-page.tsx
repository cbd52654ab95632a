import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { installationAddress } from "@/components/installations/addresses";
import { historyAddress, lineAddress, mapAddress, pointAddress, routeAddress } from "@/components/ui/addresses";
import { Fact, Facts } from "@/components/ui/facts";
import type { ElementKind } from "@/lib/catalogue/element-kinds";
import { stateName, term } from "@/lib/language/local";
import { everything } from "@/lib/retrieval/elements/description";
import type { PointView } from "@/lib/retrieval/elements/point";
import { placeOf } from "@/lib/retrieval/places";
import { DescriptionSheets, Tally } from "./description-sheets";
import { NeighbourList } from "./neighbour-list";
import { OtherVersions } from "./other-versions";
import { BeforeReleaseNotes, Caution, crumbsTo, LapseCautions, PageFrame } from "./page-frame";
import { lineName, validityWords } from "./place-words";
import type { View } from "./view-request";

export function PointPage({ view, found }: { readonly view: View; readonly found: PointView }): ReactNode {
  const [t, format] = [useTranslations("elements"), useFormatter()];
  const installations = useTranslations("installations.actions");
  const { point, descriptions, neighbours, otherVersions } = found;
  const { cited } = view;
  const { id, states, type, tafCodes } = placeOf(point);
  const count = (kind: ElementKind): number =>
    descriptions.flatMap(everything).filter(({ element }) => element.kind === kind).length;
  const about = {
    tracks: count("point-track"),
    platforms: count("platform"),
    sidings: count("siding"),
  };
  const lines = new Map(
    neighbours.map(({ section: { dataset, stated } }) => [
      lineAddress(dataset.release.dataset, stated.line, cited),
      stated.line,
    ]),
  );

  return (
    <PageFrame
      view={view}
      crumbs={crumbsTo(point.descriptions[0].dataset.release, cited)}
      title={[...new Set(descriptions.map(({ element }) => element.name || id))].join(" / ")}
      summary={
        <>
          {t("point.summary", about)}{" "}
          {descriptions.length > 1 && `${t("point.descriptions", { count: descriptions.length })} `}
          <Tally descriptions={descriptions} />
        </>
      }
      path={pointAddress(id, {})}
      actions={[
        { name: t("page.onMap"), href: mapAddress(cited, { point: id }) },
        { name: t("point.routeFrom"), href: routeAddress(cited, { from: id }) },
        { name: t("point.routeTo"), href: routeAddress(cited, { to: id }) },
        { name: installations("open"), href: installationAddress(cited, { point: id }) },
        { name: t("page.history"), href: historyAddress("point", id, cited) },
      ]}
    >
      <div className="space-y-3">
        <LapseCautions datasets={descriptions.map(({ dataset }) => dataset)} />
        <BeforeReleaseNotes view={view} datasets={descriptions.map(({ dataset }) => dataset)} />
        {descriptions.map(
          ({ outdated, dataset }, index) =>
            outdated && (
              <Caution key={index}>{t("validity.outdatedPoint", { dataset: dataset.release.dataset })}</Caution>
            ),
        )}
        <Facts>
          <Fact name={t("point.id")}>{id}</Fact>
          <Fact name={t("point.state", { count: states.length })}>{format.list(states.map(stateName))}</Fact>
          <Fact name={t("point.type")}>{type ? term(type) : t("point.unknownType")}</Fact>
          <Fact name={t("point.tafCodes")}>{tafCodes.join(", ") || t("point.noTafCode")}</Fact>
          {lines.size > 0 && (
            <Fact name={t("state.lines")}>
              {Array.from(lines, ([href, line], index) => (
                <span key={href}>
                  {index > 0 && ", "}
                  <a href={href} className="link">
                    {lineName(line)}
                  </a>
                </span>
              ))}
            </Fact>
          )}
          <Fact name={t("sheet.validity")}>
            {[...new Set(descriptions.map(({ element }) => validityWords(element.validity)))].join(" / ")}
          </Fact>
        </Facts>
      </div>

      <section className="space-y-1">
        <h2>{t("point.neighbours")}</h2>
        {neighbours.length > 0 ? (
          <NeighbourList neighbours={neighbours} cited={cited} unfolded={12} />
        ) : (
          <p className="text-muted">{t("point.noSections")}</p>
        )}
      </section>

      <OtherVersions versions={otherVersions} cited={cited} />
      {descriptions.map((description, position) => {
        const { dataset, state } = description.dataset.release;
        const title = t("point.described", { name: description.element.name, dataset, state: stateName(state) });
        return (
          <DescriptionSheets
            key={position}
            description={description}
            title={descriptions.length > 1 ? title : undefined}
            position={position}
            cited={cited}
          />
        );
      })}
      <p className="text-xs text-muted">{t("sheet.marks")}</p>
    </PageFrame>
  );
}
