import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { JourneySection } from "@/lib/composition/message";
import { layOut, type Placed } from "./drawing-layout";

const [ROOF, FLOOR, RAIL, HEIGHT] = [20, 38, 44, 68];
/** Pixels per metre. A long train is drawn smaller, and scrolls rather than become unreadable. */
const [WIDEST, LEAST_SCALE, MOST_SCALE, MARGIN] = [1060, 1.3, 4, 8];
const TICK_STEPS = [10, 20, 50, 100, 200, 500, 1000];

function Body({ placed: { car, position }, width }: { readonly placed: Placed; readonly width: number }): ReactNode {
  if (!car) return <path d={`M0 ${ROOF + 3}H${width}V${FLOOR}H0z`} fill="none" strokeDasharray="4 3" />;
  const nose = Math.min(6, width / 4);
  const roof = car.kind === "wagon" ? ROOF + (car.exceptionalGauging ? -3 : 3) : ROOF;
  const outline =
    car.kind === "wagon" || car.kind === "coach"
      ? `M0 ${roof}H${width}V${FLOOR}H0z`
      : `M0 ${FLOOR}v-10l${nose}-8H${width - nose}l${nose} 8v10z`;
  const wheels = (car.axles ?? 4) > 2 && width > 24 ? [4, 9, width - 9, width - 4] : [4, width - 4];
  return (
    <>
      {car.working && /^[13]/.test(car.tractionType ?? "") && (
        <path d={`M${width / 2 + 3} ${ROOF}l-5-3 6-3m-4 0h8`} fill="none" />
      )}
      <path d={outline} fill={car.working ? "currentColor" : "white"} />
      {wheels.map((x) => (
        <circle key={x} cx={x} cy={RAIL - 3} r={2.2} fill="white" />
      ))}
      {width > 14 && (
        <text x={width / 2} y={FLOOR - 4} stroke="none" fill={car.working ? "white" : "currentColor"}>
          {position}
        </text>
      )}
    </>
  );
}

/** The train from the side, to scale, its head on the left. Needs the namespace `board`. */
export function CompositionDrawing({ section }: { readonly section: JourneySection }): ReactNode {
  const t = useTranslations("board.drawing");
  const parts = layOut(section);
  const metres = Math.max(section.train.lengthMetres ?? 0, ...parts.map(({ start, metres }) => start + metres));
  const scale = Math.min(MOST_SCALE, Math.max(LEAST_SCALE, WIDEST / metres));
  const step = TICK_STEPS.find((candidate) => candidate * scale >= 70) ?? metres;
  const ticks = Array.from({ length: Math.floor(metres / step) + 1 }, (_, index) => index * step);
  const width = Math.max(160, metres * scale + 2 * MARGIN + 24);
  const working = parts.filter(({ car }) => car?.working).length;
  const label = t("label", { working, others: parts.reduce((sum, { count }) => sum + count, 0) - working });

  return (
    <div role="img" aria-label={label} tabIndex={0} className="overflow-x-auto">
      <svg aria-hidden viewBox={`0 0 ${width} ${HEIGHT}`} width={width} fontSize={10} className="print:max-w-full">
        <g transform={`translate(${MARGIN})`} textAnchor="middle">
          {parts.map((placed, index) => {
            const { car, start, count } = placed;
            const own = placed.metres * scale - 2;
            const isFirstInRole = car?.role && car.role !== parts[index - 1]?.car?.role;
            const toTheLeft = start > metres / 2;
            return (
              <g
                key={index}
                transform={`translate(${start * scale})`}
                className={car?.working ? "text-accent" : "text-muted"}
              >
                <g stroke="currentColor" strokeLinejoin="round">
                  <Body placed={placed} width={own} />
                </g>
                {isFirstInRole && (
                  <text x={toTheLeft ? own : 0} y={10} textAnchor={toTheLeft ? "end" : "start"} fill="currentColor">
                    {t(`role.${car.role}`)}
                  </text>
                )}
                {!car && (
                  <text x={own / 2} y={FLOOR - 4} fill="currentColor">
                    {own > 190 ? t("undescribed", { count }) : t("times", { count })}
                  </text>
                )}
              </g>
            );
          })}
          <path d={`M0 ${RAIL}H${metres * scale}`} className="stroke-edge" />
          {ticks.map((tick) => (
            <g key={tick} transform={`translate(${tick * scale})`} className="fill-muted">
              <path d={`M0 ${RAIL}v6`} className="stroke-edge" />
              <text y={RAIL + 18} textAnchor={tick === 0 ? "start" : "middle"}>
                {t("metres", { metres: tick })}
              </text>
            </g>
          ))}
        </g>
      </svg>
    </div>
  );
}
