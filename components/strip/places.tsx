import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { OUTCOME_LOOKS, REVERSAL_COLOUR } from "@/components/route/outcome-looks";
import { OutcomeMark } from "@/components/route/outcome-mark";
import { rankOf } from "@/lib/compatibility/outcome";
import { toneOf } from "@/lib/formats/report/tones";
import { spanAt } from "@/lib/retrieval/routes/spans";
import type { PointMark, Strip } from "@/lib/retrieval/routes/strip";
import { namesAlong, percent, ticksAlong } from "./scale";

interface Props {
  readonly strip: Strip;
  readonly zoom: number;
}

export function Names({ strip, zoom }: Props): ReactNode {
  return namesAlong(strip, zoom).map(({ point, before, shown }, index) => (
    <div key={index} className={`absolute top-0 ${shown}`} style={{ left: percent(point.metres / strip.lengthMetres) }}>
      <div className="absolute w-max max-w-28 truncate font-medium" style={{ translate: percent(-before) }}>
        {point.name}
      </div>
      <div className="absolute top-4 h-2.5 border-l border-ink" style={{ translate: percent(-before) }} />
    </div>
  ));
}

export function Mark({ mark }: { readonly mark: PointMark }): ReactNode {
  const t = useTranslations("strip.signs");
  if (mark === "stop") return <span className="block size-2 rounded-full border-2 border-ink bg-white" />;
  if (mark === "border") return <span className="block h-3.5 border-l-2 border-dotted border-ink" />;
  return (
    <span
      className="grid size-3.5 place-items-center rounded-sm bg-ink text-[10px] leading-none font-bold text-white"
      style={mark === "reversal" ? { background: REVERSAL_COLOUR } : undefined}
    >
      {t(mark)}
    </span>
  );
}

/** Within this share of an end, a mark stands on the inner side of its point. */
const EDGE = 0.015;

/** The line itself, with what happens at its points. */
export function Marks({ strip: { points, lengthMetres } }: Pick<Props, "strip">): ReactNode {
  return (
    <>
      <div className="absolute top-1/2 w-full border-t border-ink" />
      {points.map(({ metres, marks, finding }, index) => {
        const [share, fails] = [metres / lengthMetres, finding?.outcome === "fail"];
        return (
          (marks.length > 0 || fails) && (
            <div
              key={index}
              data-point={index}
              className="absolute flex h-full items-center gap-px"
              style={{
                left: percent(share),
                translate: share < EDGE ? undefined : share > 1 - EDGE ? "-100%" : "-50%",
              }}
            >
              {fails && <OutcomeMark outcome="fail" size={14} />}
              {marks.map((mark) => (
                <Mark key={mark} mark={mark} />
              ))}
            </div>
          )
        );
      })}
    </>
  );
}

/** A point that comes out worse than its section is a tick among the sections' findings. */
export function PointFindings({ strip: { points, findings, lengthMetres } }: Pick<Props, "strip">): ReactNode {
  return points.map(
    ({ metres, finding }, index) =>
      finding &&
      rankOf(finding.outcome) < rankOf(spanAt(findings, metres)?.value.outcome ?? "pass") && (
        <div
          key={index}
          className="absolute z-[2] h-full w-0.5"
          style={{
            left: `min(${percent(metres / lengthMetres)}, 100% - 2px)`,
            background: OUTCOME_LOOKS[toneOf(finding.outcome)].line.colour,
          }}
        />
      ),
  );
}

const TICKS = 10;

export function Axis({ strip: { lengthMetres }, zoom }: Props): ReactNode {
  const format = useFormatter();
  // A figure at the very end would be cut off.
  const ticks = ticksAlong(lengthMetres, TICKS * zoom).filter((metres) => metres < lengthMetres * (1 - 0.04 / zoom));
  return ticks.map((metres, index) => (
    <div
      key={metres}
      className={`absolute border-l border-edge pl-0.5 text-muted tabular-nums ${index % 2 ? "hidden @min-[520px]:block" : ""}`}
      style={{ left: percent(metres / lengthMetres) }}
    >
      {format.number(metres / 1000)}
    </div>
  ));
}
