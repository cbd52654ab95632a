import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DataTable } from "@/components/ui/data-table";
import { HiddenFields } from "@/components/ui/hidden-fields";
import { words } from "@/lib/language/words";
import type { Indicator, IndicatorId } from "@/lib/retrieval/indicators/catalogue";
import type { Figure } from "@/lib/retrieval/indicators/figures";
import {
  amountWords,
  headlineOf,
  headlineShare,
  percentWords,
  reservationsOf,
} from "@/lib/retrieval/indicators/indicator-words";
import type { Compared, Overview } from "@/lib/retrieval/indicators/overview";
import { indicatorAddress, indicatorsAddress, narrowedTo, type Asked } from "./addresses";
import { bodyName } from "./scope-words";
import { Legend, ShareBar } from "./shares";

/** A state can have over a hundred managers, most of them with one siding. */
const MOST_MANAGERS = 12;

const COLUMNS: readonly IndicatorId[] = [
  "electrification",
  "etcs-level",
  "gsm-r",
  "class-b",
  "loading-gauge",
  "axle-load",
  "speed",
  "platform-height",
  "emergency-plan",
];

interface Props {
  readonly compared: readonly Compared[];
  readonly overview: Overview;
  readonly asked: Asked;
}

const ofManagers = (compared: readonly Compared[]): boolean => compared[0]?.manager !== undefined;
const shownOf = (compared: readonly Compared[]): readonly Compared[] =>
  ofManagers(compared) ? compared.slice(0, MOST_MANAGERS) : compared;

export const comparisonTitle = (compared: readonly Compared[]): string =>
  words(`indicators.compare.${ofManagers(compared) ? "managers" : "states"}`);

function Frame({ compared, children }: Pick<Props, "compared"> & { readonly children: ReactNode }): ReactNode {
  const t = useTranslations("indicators.compare");
  const rest = compared.length - shownOf(compared).length;
  return (
    compared.length > 1 && (
      <section id="compared" className="space-y-2">
        <h2>{comparisonTitle(compared)}</h2>
        {children}
        {rest > 0 && <p className="text-xs text-muted">{t("rest", { count: rest })}</p>}
      </section>
    )
  );
}

function BodyLink({
  body,
  overview,
  href,
}: {
  readonly body: Compared;
  readonly overview: Overview;
  readonly href: string;
}): ReactNode {
  const t = useTranslations("indicators.caution");
  const implausible =
    body.manager === undefined && overview.implausibleLengths.some(({ state }) => state === body.state);
  return (
    <>
      <a href={href} className="link font-medium">
        {bodyName(body)}
      </a>
      {[body.lapsed && t("lapsedMark"), implausible && t("implausibleMark")].map(
        (mark) =>
          mark && (
            <span key={mark} className="block text-xs text-condition">
              ⚠&nbsp;{mark}
            </span>
          ),
      )}
    </>
  );
}

function HeadlineCell({ figure, asked }: { readonly figure: Figure; readonly asked: Asked }): ReactNode {
  if (figure.total === 0) return <td className="text-muted">{headlineShare(figure)}</td>;
  return (
    <td>
      <a href={indicatorAddress(figure.id, asked)} className="block hover:text-accent hover:underline">
        <span className={figure.yes + figure.no > 0 ? undefined : "text-xs text-unknown"}>{headlineShare(figure)}</span>
        {reservationsOf(figure, "short").map((text) => (
          <span key={text} className="block text-xs text-unknown">
            {text}
          </span>
        ))}
      </a>
    </td>
  );
}

/** The main headline shares of each state or manager. */
export function HeadlineComparison({ compared, overview, asked }: Props): ReactNode {
  const t = useTranslations("indicators");
  const figures = [t("facts.line"), ...COLUMNS.map(headlineOf)];
  const ticks = !ofManagers(compared) && compared.length > 2;
  const columns = [t(ofManagers(compared) ? "column.manager" : "column.state"), ...figures];
  return (
    <Frame compared={compared}>
      <p className="text-xs text-muted">{t("compare.note")}</p>
      <form className="space-y-2">
        <DataTable label={t("compare.sheet")} columns={columns} figures={figures} className="print:text-[9px]">
          <tbody className="tabular-nums [&_td]:text-right [&_td]:whitespace-nowrap">
            {shownOf(compared).map((body) => (
              <tr key={body.manager ?? body.state}>
                <th scope="row" className="whitespace-nowrap">
                  {ticks && (
                    <input
                      type="checkbox"
                      name="state"
                      value={body.state}
                      aria-label={t("compare.tick", { state: bodyName(body) })}
                      className="mr-2 size-4 align-[-3px] print:hidden"
                    />
                  )}
                  <BodyLink body={body} overview={overview} href={indicatorsAddress(narrowedTo(asked, body))} />
                </th>
                <td>{amountWords("line", body.lineMetres)}</td>
                {COLUMNS.flatMap((id) => body.indicators.filter((figure) => figure.id === id)).map((figure) => (
                  <HeadlineCell key={figure.id} figure={figure} asked={narrowedTo(asked, body)} />
                ))}
              </tr>
            ))}
          </tbody>
        </DataTable>
        <HiddenFields fields={{ ...asked, state: undefined }} />
        {ticks && <button className="button print:hidden">{t("compare.ticked")}</button>}
      </form>
    </Frame>
  );
}

/** One indicator's classes in each state or manager, the highest headline share first. */
export function ClassComparison({
  indicator,
  compared,
  overview,
  asked,
}: Props & { readonly indicator: Indicator }): ReactNode {
  const t = useTranslations("indicators");
  const counted = compared.filter(({ indicators }) => indicators.some(({ total }) => total > 0));
  const rows = shownOf(counted)
    .flatMap((body) => body.indicators.map((figure) => ({ body, figure })))
    .sort((a, b) => b.figure.yes / b.figure.total - a.figure.yes / a.figure.total);
  const figures = [headlineOf(indicator.id), t("answer.unknown"), t("column.total")];
  const columns = [t(ofManagers(compared) ? "column.manager" : "column.state"), ...figures, t("column.chart")];
  return (
    <Frame compared={counted}>
      <Legend
        indicator={indicator}
        classes={overview.indicators.flatMap(({ shares }) => shares.map((share) => share.class))}
      />
      <DataTable label={t("compare.sheet")} columns={columns} figures={figures}>
        <tbody className="tabular-nums [&_td]:text-right [&_td]:whitespace-nowrap">
          {rows.map(({ body, figure }) => (
            <tr key={body.manager ?? body.state}>
              <th scope="row">
                <BodyLink body={body} overview={overview} href={indicatorAddress(figure.id, narrowedTo(asked, body))} />
              </th>
              <td className="font-medium">{headlineShare(figure)}</td>
              <td>{percentWords(figure.unknown, figure.total)}</td>
              <td>{amountWords(figure.unit, figure.total)}</td>
              <td className="w-1/2 min-w-40">
                <ShareBar indicator={indicator} figure={figure} />
              </td>
            </tr>
          ))}
        </tbody>
      </DataTable>
    </Frame>
  );
}
