import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import {
  amountWords,
  bandWords,
  coveredWords,
  lackingWords,
  valueWords,
} from "@/lib/retrieval/envelopes/envelope-words";
import type { Finding } from "@/lib/retrieval/envelopes/finding";
import { BarTable, type Bar } from "./bar-table";

/** The workbook has them all. */
const MOST_BARS = 12;

export function Distribution({ finding }: { readonly finding: Finding }): ReactNode {
  const t = useTranslations("design");
  const { requirement, distribution, total, asksNothing, noData } = finding;
  const bar = (label: string, amount: number, look?: Bar["look"]): Bar => ({
    label,
    look,
    share: amount / total,
    figures: [amountWords(requirement, amount), (look === "noData" ? lackingWords : coveredWords)(amount, total)],
  });
  const bars = [
    ...distribution.slice(0, MOST_BARS).map((band) => bar(bandWords(requirement, band), band.amount)),
    ...(asksNothing > 0 ? [bar(t("asksNothing"), asksNothing, "nothing")] : []),
    ...(noData > 0 ? [bar(t("noData"), noData, "noData")] : []),
  ];
  return (
    <div className="space-y-1">
      <BarTable
        caption={t("chart.distribution")}
        columns={[t("column.stated"), t("column.amount"), t("column.share")]}
        bars={bars}
      />
      {distribution.length > MOST_BARS && (
        <p className="text-xs text-muted">{t("chart.more", { count: distribution.length - MOST_BARS })}</p>
      )}
    </div>
  );
}

/** For systems, each row is the best set of its size. */
export function TradeOff({ finding }: { readonly finding: Finding }): ReactNode {
  const t = useTranslations("design");
  const { requirement, tradeOff, total, asksNothing } = finding;
  const isSet = requirement.kind === "systems";
  if (tradeOff.length === 0) return null;
  const bars = (isSet ? tradeOff : tradeOff.slice(-MOST_BARS)).map(({ value, covered, exact }, index): Bar => {
    const gained = amountWords(requirement, covered - (tradeOff[index - 1]?.covered ?? asksNothing));
    const label = valueWords(requirement, value);
    return {
      label: isSet ? t("chart.set", { size: index + 1, set: label, exact: String(exact) }) : label,
      share: covered / total,
      figures: [coveredWords(covered, total), ...(isSet ? [t("chart.gained", { amount: gained })] : [])],
    };
  });
  return (
    <BarTable
      caption={t(isSet ? "chart.sets" : "chart.tradeOff")}
      columns={[t("column.vehicle"), t("column.covers"), ...(isSet ? [t("column.gained")] : [])]}
      bars={bars}
    />
  );
}
