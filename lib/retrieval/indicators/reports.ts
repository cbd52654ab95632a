/** The indicators as tables to download. */
import type { Report, ReportCell, ReportTable } from "../../formats/report/report";
import type { messages } from "../../language/messages";
import { words } from "../../language/words";
import type { Snapshot } from "../../snapshot/register";
import { describeElement, type Classed } from "./behind";
import { ANSWERS, type Indicator } from "./catalogue";
import type { Figure } from "./figures";
import { answerName, className, definitionOf, headlineOf, indicatorName, inUnit } from "./indicator-words";
import type { Compared, Overview } from "./overview";
import type { TrendStep } from "./trend";

type Column = keyof typeof messages.indicators.column;

const headings = (...columns: Column[]): string[] => columns.map((column) => words(`indicators.column.${column}`));

export const percentCell = (part: number, whole: number): ReportCell =>
  whole > 0 ? Math.round((10_000 * part) / whole) / 100 : null;

const unitName = ({ unit }: Pick<Figure, "unit">): string => words(`indicators.unit.${unit}`);

function factsOf({ scope, lineMetres, unplacedMetres, implausibleLengths, releases }: Overview): Report["facts"] {
  const asked = (["state", "manager", "ten", "corridor"] as const).map(
    (field) => [words(`indicators.scope.${field}`), scope[field] ?? words("indicators.scope.all")] as const,
  );
  const caution = (text: string): [string, string] => [words("indicators.caution.label"), text];
  return [
    ...asked,
    [words("indicators.unit.line"), lineMetres / 1000],
    ...(unplacedMetres > 0 ? [caution(words("indicators.caution.unplaced", { length: unplacedMetres / 1000 }))] : []),
    ...implausibleLengths.map(({ name, statedMetres, likelyMetres }) =>
      caution(words("indicators.caution.implausibleOne", { name, stated: statedMetres / 1000, likely: likelyMetres })),
    ),
    ...releases.flatMap(({ dataset, lapsedAfter }) =>
      lapsedAfter ? [caution(words("elements.validity.lapsed", { dataset, date: lapsedAfter }))] : [],
    ),
  ];
}

const sharesTable = (figures: readonly Figure[]): ReportTable => ({
  name: words("indicators.shares"),
  columns: headings("indicator", "class", "answer", "amount", "unit", "percent", "elements"),
  rows: figures.flatMap((figure) =>
    figure.shares.map(({ class: id, answer, amount, count }) => [
      indicatorName(figure.id),
      className(id),
      answerName(answer),
      inUnit(figure.unit, amount),
      unitName(figure),
      percentCell(amount, figure.total),
      count,
    ]),
  ),
});

const answerColumns = (): string[] => [
  ...headings("indicator", "unit", "total"),
  ...ANSWERS.map(answerName),
  ...headings("percent"),
];

const answerCells = (figure: Figure): ReportCell[] => [
  headlineOf(figure.id),
  unitName(figure),
  ...[figure.total, ...ANSWERS.map((answer) => figure[answer])].map((amount) => inUnit(figure.unit, amount)),
  percentCell(figure.yes, figure.total),
];

const comparisonTable = (compared: readonly Compared[]): ReportTable => ({
  name: words("indicators.compare.sheet"),
  columns: [...headings("state", "manager"), ...answerColumns()],
  rows: compared.flatMap(({ state, manager = null, indicators }) =>
    indicators.map((figure) => [state, manager, ...answerCells(figure)]),
  ),
});

const definitionsTable = (figures: readonly Figure[]): ReportTable => ({
  name: words("indicators.definitions"),
  columns: headings("indicator", "definition"),
  rows: figures.map(({ id }) => [indicatorName(id), definitionOf(id)]),
});

export const overviewReport = (overview: Overview, compared: readonly Compared[]): Report => ({
  title: words("indicators.title"),
  facts: factsOf(overview),
  tables: [sharesTable(overview.indicators), comparisonTable(compared), definitionsTable(overview.indicators)],
});

export interface IndicatorView {
  readonly indicator: Indicator;
  readonly overview: Overview;
  readonly compared: readonly Compared[];
  readonly trend: readonly TrendStep[];
  readonly elements: readonly Classed[];
}

export function indicatorReport(snapshot: Snapshot, view: IndicatorView): Report {
  const { indicator, overview, compared, trend, elements } = view;
  function* rows(): Generator<ReportCell[]> {
    for (const classed of elements) {
      const { place, id, track, manager, stated } = describeElement(snapshot, indicator, overview.scope, classed);
      const share = [className(classed.class), inUnit(indicator.unit, classed.amount), unitName(indicator)];
      yield [place.state, manager, place.id, place.name, track ?? null, id ?? null, ...share, stated.join("; ")];
    }
  }
  return {
    title: indicatorName(indicator.id),
    facts: [[words("indicators.column.definition"), definitionOf(indicator.id)], ...factsOf(overview)],
    tables: [
      {
        name: words(`indicators.behind.title.${indicator.unit}`),
        columns: headings("state", "manager", "placeId", "place", "track", "id", "class", "amount", "unit", "stated"),
        rows: rows(),
      },
      sharesTable(overview.indicators),
      comparisonTable(compared),
      {
        name: words("indicators.trend.title"),
        columns: [...headings("date", "datasets"), ...answerColumns()],
        rows: trend.map(({ date, datasets, figure }) => [date, datasets, ...answerCells(figure)]),
      },
    ],
  };
}
