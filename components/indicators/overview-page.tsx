import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { PageFrame } from "@/components/elements/page-frame";
import type { View } from "@/components/elements/view-request";
import { address } from "@/components/ui/addresses";
import { Fact, Facts } from "@/components/ui/facts";
import { TakeAway } from "@/components/ui/take-away";
import { seriesOf } from "@/lib/language/local";
import { INDICATORS, type Indicator, type IndicatorId } from "@/lib/retrieval/indicators/catalogue";
import type { Figure } from "@/lib/retrieval/indicators/figures";
import {
  amountWords,
  definitionOf,
  headlineOf,
  headlineShare,
  indicatorName,
  percentWords,
  reservationsOf,
} from "@/lib/retrieval/indicators/indicator-words";
import type { Compared, Overview } from "@/lib/retrieval/indicators/overview";
import { indicatorAddress, type Asked } from "./addresses";
import { Cautions } from "./cautions";
import { comparisonTitle, HeadlineComparison } from "./comparison";
import { ScopeForm } from "./scope-form";
import { titleIn } from "./scope-words";
import { ShareBar, ShareTable } from "./shares";

function Card({
  indicator,
  figure,
  asked,
}: {
  readonly indicator: Indicator;
  readonly figure: Figure;
  readonly asked: Asked;
}): ReactNode {
  const t = useTranslations("indicators");
  const [{ id, unit, total }, isTotal] = [figure, "trackCount" in indicator.by];
  return (
    <section className="flex break-inside-avoid flex-col gap-2 rounded border border-rule p-4 print:text-xs">
      <h2>
        <a href={indicatorAddress(id, asked)} className="link">
          {indicatorName(id)}
        </a>
      </h2>
      {total > 0 ? (
        <>
          <div>
            <p className="flex flex-wrap items-baseline gap-x-2">
              <strong className="text-2xl font-semibold tabular-nums">
                {isTotal ? amountWords(unit, total) : headlineShare(figure)}
              </strong>
              {!isTotal && headlineOf(id)}
            </p>
            <p className="min-h-4 text-xs text-unknown">{seriesOf(reservationsOf(figure, "long"))}</p>
          </div>
          <ShareBar indicator={indicator} figure={figure} />
          <ShareTable indicator={indicator} figure={figure} asked={asked} />
        </>
      ) : (
        <p>{t("empty")}</p>
      )}
      <p className="mt-auto pt-1 text-xs text-muted">{definitionOf(id)}</p>
    </section>
  );
}

interface Props {
  readonly view: View;
  readonly overview: Overview;
  readonly compared: readonly Compared[];
}

export function OverviewPage({ view, overview, compared }: Props): ReactNode {
  const [t, format] = [useTranslations("indicators"), useFormatter()];
  const { scope, lineMetres, indicators, releases } = overview;
  const asked = { ...scope, ...view.cited };
  const unknownOf = (id: IndicatorId): string =>
    percentWords(indicators.find((figure) => figure.id === id)?.unknown ?? 0, lineMetres);
  const summary = t(lineMetres > 0 ? "summary" : "noLine", {
    length: amountWords("line", lineMetres),
    electrified: percentWords(overview.electrifiedMetres, lineMetres),
    etcs: percentWords(overview.etcsMetres, lineMetres),
    energyUnknown: unknownOf("electrification"),
    etcsUnknown: unknownOf("etcs-level"),
  });
  const related = (["borders", "monitoring"] as const).map((page) => ({
    name: t(`related.${page}`),
    href: address(`/${page}`, { state: scope.state, ...view.cited }),
  }));
  const actions = compared.length > 1 ? [{ name: comparisonTitle(compared), href: "#compared" }, ...related] : related;
  return (
    <PageFrame view={view} title={titleIn(t("title"), scope)} summary={summary} actions={actions}>
      <div className="space-y-3">
        <ScopeForm view={view} scope={scope} />
        <Facts>
          <Fact name={t("facts.line")}>{amountWords("line", lineMetres)}</Fact>
          <Fact name={t("facts.track")}>{amountWords("track", overview.trackMetres)}</Fact>
          {(["sections", "platforms", "tunnels"] as const).map((name) => (
            <Fact key={name} name={t(`facts.${name}`)}>
              {format.number(overview[name])}
            </Fact>
          ))}
        </Facts>
        <Cautions overview={overview} cited={view.cited} />
        <TakeAway
          page="/indicators"
          route="/api/v1/indicators"
          query={scope}
          citation={{ edition: overview.edition, date: overview.date }}
        />
      </div>
      {releases.length > 0 && (
        <div className="grid gap-4 md:grid-cols-2 lg:grid-cols-3 print:grid-cols-2">
          {INDICATORS.map((indicator) => {
            const figure = indicators.find(({ id }) => id === indicator.id);
            return figure && <Card key={figure.id} indicator={indicator} figure={figure} asked={asked} />;
          })}
        </div>
      )}
      <HeadlineComparison compared={compared} overview={overview} asked={asked} />
    </PageFrame>
  );
}
