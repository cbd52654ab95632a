import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { toneOf } from "@/lib/formats/report/tones";
import { merged, type Span } from "@/lib/retrieval/routes/spans";
import type { Strip, StripFinding } from "@/lib/retrieval/routes/strip";
import { Bands } from "./bands";
import { classLook, isUnknown, outcomeLook } from "./looks";
import { Axis, Marks, Names, PointFindings } from "./places";
import { GradientPlot, gradientReachOf, SpeedPlot, topSpeedOf } from "./plots";
import { THEMES, useStripWords } from "./use-strip-words";

export interface Row {
  readonly id: string;
  readonly label?: string;
  /** Its scale. */
  readonly note?: string;
  /** In pixels. */
  readonly height: number;
  readonly drawing: ReactNode;
}

const BAND = 17;

/** Open questions change from section to section, and would cut the row into crumbs. The cursor names them. */
const findingBands = ({ findings }: Strip): Span<StripFinding>[] =>
  merged(
    findings.map((span) =>
      span.value.outcome === "unknown" ? { ...span, value: { ...span.value, rules: [] } } : span,
    ),
  );

/** The diagram from top to bottom. */
export function useRows(strip: Strip, zoom: number): Row[] {
  const [t, words, length] = [useTranslations("strip.rows"), useStripWords(strip), strip.lengthMetres];
  const findings: Row = {
    id: "findings",
    label: t("findings"),
    height: BAND,
    drawing: (
      <>
        <Bands
          spans={findingBands(strip)}
          length={length}
          lookOf={({ outcome }) => outcomeLook(toneOf(outcome))}
          textOf={words.finding}
        />
        <PointFindings strip={strip} />
      </>
    ),
  };
  const themes = THEMES.map((theme) => ({
    id: theme,
    label: t(theme),
    height: BAND,
    drawing: (
      <Bands
        spans={strip[theme]}
        length={length}
        lookOf={(value) => classLook(theme, value)}
        textOf={(value) => (isUnknown(value) ? "?" : value.text || words.className(theme, value))}
      />
    ),
  }));
  return [
    { id: "names", height: 14, drawing: <Names strip={strip} zoom={zoom} /> },
    { id: "marks", height: 14, drawing: <Marks strip={strip} /> },
    ...(strip.findings.length > 0 ? [findings] : []),
    {
      id: "speed",
      label: t("speed"),
      note: t("speedScale", { top: topSpeedOf(strip) }),
      height: 38,
      drawing: <SpeedPlot strip={strip} />,
    },
    {
      id: "gradient",
      label: t("gradient"),
      note: t("gradientScale", { reach: gradientReachOf(strip) }),
      height: 34,
      drawing: <GradientPlot strip={strip} />,
    },
    ...themes,
    {
      id: "tunnels",
      label: t("tunnels"),
      height: 14,
      drawing: (
        <Bands
          spans={strip.tunnels}
          length={length}
          lookOf={({ placed }) => ({
            minWidth: 2,
            height: 8,
            bottom: 3,
            background: `var(--color-${placed ? "ink" : "edge"})`,
          })}
        />
      ),
    },
    {
      id: "states",
      label: t("states"),
      height: 14,
      drawing: (
        <Bands
          spans={strip.states}
          length={length}
          lookOf={() => ({ background: "var(--color-wash)", borderLeft: "1px solid var(--color-ink)" })}
          textOf={(state) => state}
        />
      ),
    },
    { id: "axis", label: t("kilometres"), height: 14, drawing: <Axis strip={strip} zoom={zoom} /> },
  ];
}
