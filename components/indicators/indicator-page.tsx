import { useTranslations } from "next-intl";
import { Suspense, type ReactNode } from "react";
import { PageFrame } from "@/components/elements/page-frame";
import type { View } from "@/components/elements/view-request";
import { TakeAway } from "@/components/ui/take-away";
import { words } from "@/lib/language/words";
import { classedElements, type Selection } from "@/lib/retrieval/indicators/behind";
import type { Indicator } from "@/lib/retrieval/indicators/catalogue";
import type { Figure } from "@/lib/retrieval/indicators/figures";
import {
  amountWords,
  definitionOf,
  headlineOf,
  indicatorName,
  percentWords,
} from "@/lib/retrieval/indicators/indicator-words";
import type { Compared, Overview } from "@/lib/retrieval/indicators/overview";
import { indicatorsAddress } from "./addresses";
import { BehindList } from "./behind-list";
import { Cautions } from "./cautions";
import { ClassComparison } from "./comparison";
import { IndicatorMap } from "./indicator-map";
import { ScopeForm } from "./scope-form";
import { titleIn } from "./scope-words";
import { ShareBar, ShareTable } from "./shares";
import { Trend } from "./trend";

function summaryOf({ id, unit, yes, no, unknown, notApplicable, total }: Figure): string {
  if (total === 0) return words("indicators.empty");
  return words(yes + no === 0 ? "indicators.summaryUnknown" : "indicators.summaryOne", {
    unit,
    headline: headlineOf(id),
    share: percentWords(yes, total),
    amount: amountWords(unit, yes),
    total: amountWords(unit, total),
    unknown: percentWords(unknown, total),
    notApplicable: notApplicable > 0 ? percentWords(notApplicable, total) : "none",
  });
}

interface Props {
  readonly view: View;
  readonly indicator: Indicator;
  /** With this indicator's figure alone. */
  readonly overview: Overview;
  readonly compared: readonly Compared[];
  readonly selection?: Selection;
  readonly cursor?: string;
}

export function IndicatorPage({ view, indicator, overview, compared, selection, cursor }: Props): ReactNode {
  const t = useTranslations("indicators");
  const [{ snapshot }, { scope, edition, date, indicators }] = [view, overview];
  const [asked, [figure]] = [{ ...scope, ...view.cited }, indicators];
  const all = classedElements(snapshot, indicator, scope);
  const shown = selection ? classedElements(snapshot, indicator, scope, selection) : all;
  return (
    <PageFrame
      view={view}
      crumbs={[{ name: t("title"), href: indicatorsAddress(asked) }]}
      title={titleIn(indicatorName(indicator.id), scope)}
      summary={figure && summaryOf(figure)}
    >
      <div className="space-y-3">
        <ScopeForm view={view} scope={scope} />
        <Cautions overview={overview} cited={view.cited} />
      </div>
      {figure && all.length > 0 && (
        <>
          <div className="grid items-start gap-6 md:grid-cols-[2fr_1fr]">
            <div className="space-y-3 md:order-last">
              <h2>{t("shares")}</h2>
              <ShareBar indicator={indicator} figure={figure} />
              <ShareTable indicator={indicator} figure={figure} asked={asked} />
              <h2 className="pt-2">{t("column.definition")}</h2>
              <p>{definitionOf(indicator.id)}</p>
              <TakeAway
                page={`/indicators/${indicator.id}`}
                route={`/api/v1/indicators/${indicator.id}`}
                query={{ ...scope, class: selection }}
                citation={{ edition, date }}
              />
            </div>
            <IndicatorMap snapshot={snapshot} indicator={indicator} all={all} shown={shown} />
          </div>
          <ClassComparison indicator={indicator} compared={compared} overview={overview} asked={asked} />
          <section className="space-y-3">
            <h2>{t("trend.title")}</h2>
            <Suspense fallback={<p role="status">{t("trend.loading")}</p>}>
              <Trend snapshot={snapshot} indicator={indicator} scope={scope} />
            </Suspense>
          </section>
          <BehindList
            view={view}
            indicator={indicator}
            scope={scope}
            selection={selection}
            elements={shown}
            cursor={cursor}
          />
        </>
      )}
    </PageFrame>
  );
}
