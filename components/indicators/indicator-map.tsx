import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import type { Classed } from "@/lib/retrieval/indicators/behind";
import { answerOf, classesOf, type Indicator } from "@/lib/retrieval/indicators/catalogue";
import { drawingOf } from "@/lib/retrieval/indicators/drawing";
import { indicatorName, isLength } from "@/lib/retrieval/indicators/indicator-words";
import type { Snapshot } from "@/lib/snapshot/register";
import { lookOf } from "./class-looks";
import { SheetFrame } from "./sheet-frame";

/** Beyond it, lines must be thin to stay apart. */
const CROWDED = 5000;

interface Props {
  readonly snapshot: Snapshot;
  readonly indicator: Indicator;
  readonly all: readonly Classed[];
  readonly shown: readonly Classed[];
}

export async function IndicatorMap({ snapshot, indicator, all, shown }: Props): Promise<ReactNode> {
  const [t, drawing] = [await getTranslations("indicators.map"), await drawingOf(snapshot, all, shown)];
  const lines = isLength(indicator.unit);
  const width = (lines ? 1.6 : 4.5) * (all.length > CROWDED ? 1 : 1.8);
  return (
    <figure className="break-inside-avoid space-y-1">
      <SheetFrame label={t("label", { name: indicatorName(indicator.id) })} base={drawing}>
        {classesOf(indicator)
          .toReversed()
          .filter((id) => drawing.classes.has(id))
          .map((id) => {
            const [{ colour, broken }, path] = [lookOf(indicator, id), drawing.classes.get(id)];
            const own = answerOf(indicator, id) === "yes" ? width * 1.5 : width;
            // Sections are too short for dashes, so what is unknown is drawn hollow.
            return (
              <g key={id}>
                <path d={path} stroke={colour} strokeWidth={broken ? own * 1.4 : own} />
                {broken && <path d={path} stroke="#fff" strokeWidth={own * 0.7} />}
              </g>
            );
          })}
      </SheetFrame>
      <figcaption className="text-xs text-muted">{t(lines ? "note" : "noteDots")}</figcaption>
    </figure>
  );
}
