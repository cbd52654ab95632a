import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { drawsCurrent } from "@/lib/composition/codes";
import type { JourneySection } from "@/lib/composition/message";
import { layOut, type Placed } from "./drawing-layout";

/** In pixels from the top. Only the widths follow the page, so the whole train fits and no figure shrinks. */
const ROOF = 20;
const FLOOR = 38;
const RAIL = 44;
const HEIGHT = 68;

const MOST_PIXELS_PER_METRE = 4;
const NOSE_METRES = 1.5;
const TICK_STEPS = [10, 20, 50, 100, 200, 500, 1000, 2000];
/** As many as a telephone has room for. */
const MOST_STEPS = 6;

const percent = (share: number): string => `${100 * share}%`;

/** Across in metres, and down in pixels. */
function outlineOf({ car, metres }: Placed): string {
  if (car?.kind === "locomotive" || car?.kind === "trainset")
    return `M0 ${FLOOR}v-10L${NOSE_METRES} ${ROOF}H${metres - NOSE_METRES}l${NOSE_METRES} 8v10z`;
  const roof = car?.kind === "coach" ? ROOF : ROOF + (car?.exceptionalGauging ? -3 : 3);
  return `M0 ${roof}H${metres}V${FLOOR}H0z`;
}

function Wheels({ axles = 4 }: { readonly axles?: number }): ReactNode {
  return [0, 1].map((end) => {
    const inwards = end === 0 ? 1 : -1;
    return (
      <svg key={end} x={percent(end)} overflow="visible" fill="white" className="@max-[12px]:hidden">
        <circle cx={4 * inwards} cy={RAIL - 3} r={2.2} />
        {axles > 2 && <circle cx={9 * inwards} cy={RAIL - 3} r={2.2} className="@max-[24px]:hidden" />}
      </svg>
    );
  });
}

/** It fills the width of its container, and drops the details for which that is too narrow. */
function Vehicle({ placed }: { readonly placed: Placed }): ReactNode {
  const t = useTranslations("board.drawing");
  const { car, position, count, metres } = placed;
  return (
    <svg width="100%" height={RAIL} overflow="visible" stroke="currentColor" strokeLinejoin="round">
      {car?.working && drawsCurrent(car.tractionType) && (
        <svg x="50%" overflow="visible">
          <path d={`M3 ${ROOF}l-5-3 6-3m-4 0h8`} fill="none" />
        </svg>
      )}
      <svg viewBox={`0 0 ${metres} ${RAIL}`} preserveAspectRatio="none" overflow="visible">
        <path
          d={outlineOf(placed)}
          fill={car?.working ? "currentColor" : "white"}
          strokeDasharray={car ? undefined : "4 3"}
          vectorEffect="non-scaling-stroke"
        />
      </svg>
      {car && <Wheels axles={car.axles} />}
      <text x="50%" y={FLOOR - 4} textAnchor="middle" stroke="none" fill={car?.working ? "white" : "currentColor"}>
        {car ? (
          <tspan className="@max-[14px]:hidden">{position}</tspan>
        ) : (
          <>
            <tspan className="@max-[190px]:hidden">{t("undescribed", { count })}</tspan>
            <tspan className="@min-[190px]:hidden">{t("times", { count })}</tspan>
          </>
        )}
      </text>
    </svg>
  );
}

function Scale({ metres }: { readonly metres: number }): ReactNode {
  const t = useTranslations("board.drawing");
  const step = TICK_STEPS.find((candidate) => metres / candidate <= MOST_STEPS) ?? metres;
  const ticks = Array.from({ length: Math.floor(metres / step) + 1 }, (_, index) => index * step);
  return (
    <svg width="100%" height={HEIGHT} overflow="visible" className="fill-muted">
      <line x2="100%" y1={RAIL} y2={RAIL} className="stroke-edge" />
      {ticks.map((tick) => (
        <svg key={tick} x={percent(tick / metres)} overflow="visible">
          <path d={`M0 ${RAIL}v6`} className="stroke-edge" />
          <text y={RAIL + 18} textAnchor={tick === 0 ? "start" : "middle"}>
            {t("metres", { metres: tick })}
          </text>
        </svg>
      ))}
    </svg>
  );
}

/** The train from the side, to scale, its head on the left. Needs the namespace `board`. */
export function CompositionDrawing({ section }: { readonly section: JourneySection }): ReactNode {
  const t = useTranslations("board.drawing");
  const parts = layOut(section);
  const metres = Math.max(section.train.lengthMetres ?? 0, ...parts.map(({ start, metres }) => start + metres));
  const working = parts.filter(({ car }) => car?.working).length;
  const label = t("label", { working, others: parts.reduce((sum, { count }) => sum + count, 0) - working });

  return (
    <div role="img" aria-label={label} className="pr-4">
      <div aria-hidden className="relative text-[10px]" style={{ maxWidth: metres * MOST_PIXELS_PER_METRE }}>
        <Scale metres={metres} />
        {parts.map((placed, index) => {
          const { car, start } = placed;
          const role = car?.role !== parts[index - 1]?.car?.role && car?.role;
          return (
            <div
              key={index}
              className={`@container absolute top-0 pr-0.5 ${car?.working ? "text-accent" : "text-muted"}`}
              style={{ left: percent(start / metres), width: percent(placed.metres / metres) }}
            >
              <Vehicle placed={placed} />
              {role && (
                <span
                  className={`absolute top-0 leading-none whitespace-nowrap ${start > metres / 2 ? "right-0" : "left-0"}`}
                >
                  {t(`role.${role}`)}
                </span>
              )}
            </div>
          );
        })}
      </div>
    </div>
  );
}
