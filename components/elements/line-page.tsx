import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { SpeedFigure } from "@/components/charts/speed-figure";
import { designAddress } from "@/components/design/addresses";
import { installationAddress } from "@/components/installations/addresses";
import { lineAddress, mapAddress, sectionAddress, type Cited } from "@/components/ui/addresses";
import { DataTable } from "@/components/ui/data-table";
import type { LineView } from "@/lib/retrieval/elements/line";
import { MAIN_VALUES } from "@/lib/retrieval/elements/main-values";
import { hasOutdatedParts } from "@/lib/retrieval/elements/section";
import { longestOf, type Leg } from "@/lib/retrieval/elements/stretches";
import { MainValueText } from "./main-value";
import { BeforeReleaseNotes, crumbsTo, LapseCautions, PageFrame } from "./page-frame";
import { lengthWords, lineTitle, shareWords } from "./place-words";
import type { View } from "./view-request";

function LegRow({ leg: { section, from, to }, cited }: { readonly leg: Leg; readonly cited: Cited }): ReactNode {
  const [t, format] = [useTranslations("elements"), useFormatter()];
  return (
    <tr>
      <th scope="row" className="min-w-44">
        <a href={sectionAddress(section.id, cited)} className="link">
          {t("section.title", { from: from.name, to: to.name })}
        </a>
        {hasOutdatedParts(section) && <div className="text-xs text-condition">⚠ {t("line.outdated")}</div>}
      </th>
      {[from, to].map(({ kilometre }, index) => (
        <td key={index} className="text-right">
          {kilometre === null
            ? t("valueState.absent")
            : format.number(kilometre, { minimumFractionDigits: 3, useGrouping: false })}
        </td>
      ))}
      <td className="text-right whitespace-nowrap">{lengthWords(section.lengthMetres)}</td>
      <td className="text-right">{section.tracks.length}</td>
      {section.link ? (
        <td colSpan={MAIN_VALUES.length} className="text-muted">
          {t("line.link")}
        </td>
      ) : (
        MAIN_VALUES.map((name) => (
          <td key={name} className={name === "gauge" || name === "classB" ? undefined : "whitespace-nowrap"}>
            <MainValueText section={section} name={name} />
          </td>
        ))
      )}
      <td className="text-right">{shareWords(section.stated.completeness)}</td>
    </tr>
  );
}

const MOST_VIA = 20;

/** The stretch as a route, with enough points between its ends to keep it on this line. */
function routeAlong(legs: readonly Leg[]): { from?: string; to?: string; via: string[] } {
  const step = Math.ceil(legs.length / MOST_VIA);
  const via = legs.filter((_, index) => index > 0 && index % step === 0).map(({ from }) => from.id);
  return { from: legs[0]?.from.id, to: legs.at(-1)?.to.id, via };
}

export function LinePage({ view, found }: { readonly view: View; readonly found: LineView }): ReactNode {
  const t = useTranslations("elements");
  const [installations, design] = [useTranslations("installations.actions"), useTranslations("design")];
  const { dataset, name, lengthMetres, stretches, notValid } = found;
  const { cited } = view;
  const legs = stretches.flat();
  const route = routeAlong(longestOf(stretches));
  const figures = [t("line.fromKilometre"), t("line.toKilometre"), t("page.length"), t("page.tracks")];
  const columns = [
    t("line.section"),
    ...figures,
    ...MAIN_VALUES.map((value) => t(`fact.${value}`)),
    t("line.complete"),
  ];

  return (
    <PageFrame
      view={view}
      crumbs={crumbsTo(dataset.release, cited)}
      title={lineTitle(name)}
      summary={t("line.summary", { sections: legs.length, length: lengthWords(lengthMetres), parts: stretches.length })}
      path={lineAddress(dataset.release.dataset, name, {})}
      actions={[
        { name: t("page.onMap"), href: mapAddress(cited, { dataset: dataset.release.dataset, line: name }) },
        { name: installations("openLine"), href: installationAddress(cited, route) },
        { name: design("forLine"), href: designAddress(cited, route) },
      ]}
    >
      <LapseCautions datasets={[dataset]} />
      <BeforeReleaseNotes view={view} datasets={[dataset]} />
      <SpeedFigure legs={longestOf(stretches)} />
      <section className="space-y-2">
        <h2>{t("page.sections")}</h2>
        <DataTable
          label={t("page.sections")}
          columns={columns}
          figures={[...figures, t("line.complete")]}
          className="text-xs"
        >
          {stretches.map((stretch, index) => (
            <tbody key={index}>
              {index > 0 && (
                <tr>
                  <th scope="rowgroup" colSpan={columns.length}>
                    {t("line.break", { name: stretch[0]?.from.name ?? "" })}
                  </th>
                </tr>
              )}
              {stretch.map((leg) => (
                <LegRow key={leg.section.id} leg={leg} cited={cited} />
              ))}
            </tbody>
          ))}
        </DataTable>
      </section>
      {notValid.length > 0 && (
        <section className="space-y-1">
          <h2>{t("line.notValid", { count: notValid.length })}</h2>
          <ul className="space-y-1.5">
            {notValid.map(({ id, name: ends }) => (
              <li key={id}>
                <a href={sectionAddress(id, cited)} className="link">
                  {ends}
                </a>
              </li>
            ))}
          </ul>
        </section>
      )}
    </PageFrame>
  );
}
