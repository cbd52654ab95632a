import { useFormatter, useTranslations } from "next-intl";
import type { CSSProperties, ReactNode } from "react";
import type { Counts } from "@/lib/retrieval/monitoring/census";

/** The less is given, the darker. So it also reads in grey. */
const STEPS = [
  { from: 1, background: "#eaf3ee", color: "#17212b" },
  { from: 0.9, background: "#fdf0cf", color: "#17212b" },
  { from: 0.75, background: "#f9cd8b", color: "#17212b" },
  { from: 0.5, background: "#ef9559", color: "#17212b" },
  { from: 0, background: "#a83a1c", color: "#fff" },
] as const;

function styleOf(share: number): CSSProperties {
  const { background, color } = STEPS.find(({ from }) => share >= from) ?? STEPS[0];
  return { background, color, printColorAdjust: "exact" };
}

/** A row's name stays in view while its figures scroll. */
export const HEAT_TABLE =
  "tabular-nums print:text-[9px] [&_td]:border [&_td]:border-white [&_td]:text-right [&_th:first-child]:sticky [&_th:first-child]:left-0 [&_th[scope=row]]:bg-white";

export function HeatCell({ counts, href }: { readonly counts?: Counts; readonly href?: string }): ReactNode {
  const t = useTranslations("monitoring.completeness");
  if (!counts?.required) return <td>{t("nothing")}</td>;
  const { required, met } = counts;
  const figure = t("share", { share: met / required });
  return (
    <td style={styleOf(met / required)} title={t("cell", { met, required })}>
      {href ? (
        <a href={href} className="block underline decoration-dotted underline-offset-2">
          {figure}
        </a>
      ) : (
        figure
      )}
    </td>
  );
}

export const APART = ["missing", "beyondXml", "undetermined"] as const;

/** The missing values, and those that are counted apart. */
export function CountCells({
  counts: { required, met, beyondXml, undetermined },
}: {
  readonly counts: Counts;
}): ReactNode {
  const format = useFormatter();
  return (
    <>
      <td>{format.number(required - met)}</td>
      <td className="text-muted">{format.number(beyondXml)}</td>
      <td className="text-muted">{format.number(undetermined)}</td>
    </>
  );
}

export function HeatLegend(): ReactNode {
  const t = useTranslations("monitoring.completeness");
  function nameOf(from: number, index: number): string {
    if (from === 1) return t("full");
    return from > 0 ? t("from", { share: from }) : t("under", { share: STEPS[index - 1]?.from ?? 0 });
  }
  return (
    <p className="flex flex-wrap items-center gap-1 text-xs">
      {t("legend")}
      {STEPS.map(({ from }, index) => (
        <span key={from} className="px-2 py-0.5" style={styleOf(from)}>
          {nameOf(from, index)}
        </span>
      ))}
      <span className="px-2">{t("noneRequired")}</span>
    </p>
  );
}
