import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { GradientFigure } from "@/components/charts/gradient-figure";
import { installationAddress } from "@/components/installations/addresses";
import { historyAddress, mapAddress, pointAddress, sectionAddress } from "@/components/ui/addresses";
import { Fact, Facts } from "@/components/ui/facts";
import { managerName, mileWords, withLocalWords } from "@/lib/language/local-words";
import { kilometreWords } from "@/lib/language/value-words";
import { gradientProfiles } from "@/lib/retrieval/elements/gradients";
import { MAIN_VALUES } from "@/lib/retrieval/elements/main-values";
import type { SectionView } from "@/lib/retrieval/elements/section";
import { DescriptionSheets, Tally } from "./description-sheets";
import { MainValueText } from "./main-value";
import { NeighbourList } from "./neighbour-list";
import { OtherVersions } from "./other-versions";
import { BeforeReleaseNotes, Caution, crumbsTo, LapseCautions, PageFrame } from "./page-frame";
import { lengthWords, lineName, validityWords } from "./place-words";
import type { View } from "./view-request";

export function SectionPage({ view, found }: { readonly view: View; readonly found: SectionView }): ReactNode {
  const [t, installations] = [useTranslations("elements"), useTranslations("installations.actions")];
  const { section, start, end, descriptions, onward, otherVersions } = found;
  const { stated, dataset, tracks, link } = section;
  const { cited } = view;
  const settings = descriptions[0]?.settings;
  const profiles = gradientProfiles(section, found.start.kilometre, found.end.kilometre);
  const about = { length: lengthWords(section.lengthMetres), line: lineName(stated.line), tracks: tracks.length };

  return (
    <PageFrame
      view={view}
      crumbs={crumbsTo(dataset.release, cited, stated.line)}
      title={t("section.title", { from: start.name, to: end.name })}
      summary={
        <>
          {t(link ? "section.linkSummary" : "section.summary", about)} <Tally descriptions={descriptions} />
        </>
      }
      path={sectionAddress(section.id, {})}
      actions={[
        { name: t("page.onMap"), href: mapAddress(cited, { section: section.id }) },
        { name: installations("open"), href: installationAddress(cited, { section: section.id }) },
        { name: t("page.history"), href: historyAddress("section", section.id, cited) },
      ]}
    >
      <div className="space-y-3">
        <LapseCautions datasets={[dataset]} />
        <BeforeReleaseNotes view={view} datasets={[dataset]} />
        {tracks.some(({ outdated }) => outdated) && <Caution>{t("validity.outdatedTracks")}</Caution>}
        {[start, end].map(
          ({ name, outdated }, index) =>
            outdated && <Caution key={index}>{t("validity.outdatedEnd", { name })}</Caution>,
        )}
        <Facts>
          {!link &&
            tracks.length > 0 &&
            MAIN_VALUES.map((name) => (
              <Fact key={name} name={t(`fact.${name}`)}>
                <MainValueText section={section} name={name} settings={settings} />
              </Fact>
            ))}
          <Fact name={t("page.manager")}>
            {withLocalWords(stated.manager, settings && managerName(settings, stated.manager))}
          </Fact>
          <Fact name={t("page.dataset")}>{dataset.release.dataset}</Fact>
          <Fact name={t("sheet.validity")}>{validityWords(stated.validity)}</Fact>
        </Facts>
      </div>

      <div className="grid gap-x-8 gap-y-4 md:grid-cols-2">
        {onward.map(({ end: { id, name, kilometre }, neighbours }, index) => (
          <section key={index} className="min-w-0 space-y-1">
            <h2>
              {t(index === 0 ? "section.start" : "section.end")}{" "}
              <a href={pointAddress(id, cited)} className="link">
                {name}
              </a>{" "}
              {kilometre !== null && (
                <span className="text-xs font-normal text-muted">
                  {withLocalWords(kilometreWords(kilometre), settings?.miles ? mileWords(kilometre) : undefined)}
                </span>
              )}
            </h2>
            {neighbours.length > 0 ? (
              <NeighbourList neighbours={neighbours} cited={cited} unfolded={3} />
            ) : (
              <p className="text-muted">{t("section.noFurther")}</p>
            )}
          </section>
        ))}
      </div>

      <OtherVersions versions={otherVersions} cited={cited} />
      {profiles.length > 0 && (
        <section className="space-y-2">
          <h2>{t("gradients.title")}</h2>
          <div className={`grid gap-x-8 gap-y-4 ${profiles.length > 1 ? "md:grid-cols-2" : ""}`}>
            {profiles.map((profile, index) => (
              <GradientFigure key={index} profile={profile} />
            ))}
          </div>
        </section>
      )}
      {descriptions.map((description, position) => (
        <DescriptionSheets
          key={position}
          description={description}
          title={
            descriptions.length > 1
              ? t("section.statement", { number: position + 1, count: descriptions.length })
              : undefined
          }
          position={position}
          cited={cited}
        />
      ))}
      <p className="text-xs text-muted">{t("sheet.marks")}</p>
    </PageFrame>
  );
}
