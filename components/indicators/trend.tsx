import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DataTable } from "@/components/ui/data-table";
import { dayWords } from "@/lib/language/local";
import { classesOf, type Indicator } from "@/lib/retrieval/indicators/catalogue";
import { amountWords, className, headlineOf, headlineShare } from "@/lib/retrieval/indicators/indicator-words";
import type { Scope } from "@/lib/retrieval/indicators/scope";
import { trendOf, type TrendStep } from "@/lib/retrieval/indicators/trend";
import type { Snapshot } from "@/lib/snapshot/register";
import { servedRegister } from "@/lib/snapshot/served-register";
import { fillOf, lookOf } from "./class-looks";
import { Legend } from "./shares";

interface Steps {
  readonly indicator: Indicator;
  readonly steps: readonly TrendStep[];
}

/** A column for each step, as high as its total, with the headline share above it. */
function Columns({ indicator, steps }: Steps): ReactNode {
  const [t, format] = [useTranslations("indicators.trend"), useFormatter()];
  const highest = Math.max(1, ...steps.map(({ figure }) => figure.total));
  return (
    <div
      role="img"
      aria-label={t("label", { headline: headlineOf(indicator.id) })}
      className="flex break-inside-avoid items-end gap-1 text-center text-xs tabular-nums sm:gap-3"
    >
      {steps.map(({ date, figure }) => (
        <div key={date} className="max-w-24 min-w-0 flex-1">
          <div className="font-semibold max-sm:hidden">{headlineShare(figure)}</div>
          <div className="flex flex-col-reverse">
            {figure.shares.map(({ class: id, amount }) => (
              <div
                key={id}
                style={{ ...fillOf(lookOf(indicator, id)), height: `${((12 * amount) / highest).toFixed(3)}rem` }}
              />
            ))}
          </div>
          <div className="mx-auto h-16 pt-1 whitespace-nowrap text-muted max-sm:[writing-mode:vertical-rl] sm:h-6">
            {format.dateTime(new Date(date), { month: "short", year: "numeric" })}
          </div>
        </div>
      ))}
    </div>
  );
}

function TrendFigures({ indicator, steps }: Steps): ReactNode {
  const t = useTranslations("indicators");
  const [first, last] = [steps[0], steps.at(-1)];
  if (!first || !last || first === last) return <p className="text-muted">{t("trend.single")}</p>;
  const classes = classesOf(indicator).filter((id) =>
    steps.some(({ figure }) => figure.shares.some((share) => share.class === id)),
  );
  const figures = [t("column.datasets"), t("column.total"), t("column.share"), ...classes.map(className)];
  const amount = (value: number): string => amountWords(indicator.unit, value);
  return (
    <>
      <p>
        {t("trend.change", {
          headline: headlineOf(indicator.id),
          from: dayWords(first.date),
          to: dayWords(last.date),
          before: amount(first.figure.yes),
          after: amount(last.figure.yes),
        })}{" "}
        {first.figure.unknown + last.figure.unknown > 0 &&
          t("trend.unknownChange", { before: amount(first.figure.unknown), after: amount(last.figure.unknown) })}
      </p>
      <Legend indicator={indicator} classes={classes} />
      <Columns indicator={indicator} steps={steps} />
      <DataTable label={t("trend.title")} columns={[t("column.date"), ...figures]} figures={figures}>
        <tbody className="whitespace-nowrap tabular-nums [&_td]:text-right">
          {steps.map(({ date, datasets, figure }) => (
            <tr key={date}>
              <th scope="row">{dayWords(date)}</th>
              <td>{datasets}</td>
              <td>{amount(figure.total)}</td>
              <td className="font-medium">{headlineShare(figure)}</td>
              {classes.map((id) => (
                <td key={id}>{amount(figure.shares.find((share) => share.class === id)?.amount ?? 0)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </DataTable>
      <p className="text-xs text-muted">{t("trend.note")}</p>
    </>
  );
}

export async function Trend({
  snapshot,
  indicator,
  scope,
}: {
  readonly snapshot: Snapshot;
  readonly indicator: Indicator;
  readonly scope: Scope;
}): Promise<ReactNode> {
  return (
    <TrendFigures indicator={indicator} steps={await trendOf(await servedRegister(), snapshot, indicator, scope)} />
  );
}
