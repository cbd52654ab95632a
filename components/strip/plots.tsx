import type { ReactNode } from "react";
import type { Strip } from "@/lib/retrieval/routes/strip";
import { Bands } from "./bands";
import { UNKNOWN } from "./looks";
import { percent } from "./scale";

/** One short ramp must not flatten the rest, so it may run off the scale. The words give its true value. */
const SHARE_CUT_OFF = 0.015;
const REACHES = [5, 10, 15, 20, 25, 30, 40, 60];

export const topSpeedOf = ({ lineSpeed }: Strip): number =>
  lineSpeed.reduce((top, { value }) => Math.max(top, value ?? 0), 0);

export function gradientReachOf({ gradient, lengthMetres }: Strip): number {
  const metresSteeperThan = (reach: number): number =>
    gradient.reduce(
      (sum, { from, to, value }) => sum + (Math.abs(value?.millimetresPerMetre ?? 0) > reach ? to - from : 0),
      0,
    );
  return REACHES.find((reach) => metresSteeperThan(reach) <= SHARE_CUT_OFF * lengthMetres) ?? Math.max(...REACHES);
}

export const [LINE_SPEED, PERMITTED] = ["#d5dce4", "var(--color-accent)"];

export function SpeedPlot({ strip }: { readonly strip: Strip }): ReactNode {
  const [length, top] = [strip.lengthMetres, topSpeedOf(strip)];
  return (
    <>
      <Bands
        spans={strip.lineSpeed}
        length={length}
        lookOf={(speed) =>
          speed ? { height: percent(speed / top), background: LINE_SPEED, alignContent: "end" } : UNKNOWN
        }
        textOf={(speed) => String(speed ?? "?")}
      />
      <Bands
        spans={strip.permittedSpeed.filter(({ value }) => value !== null)}
        length={length}
        lookOf={(speed) => ({ height: 2, bottom: `calc(${percent((speed ?? 0) / top)} - 2px)`, background: PERMITTED })}
      />
    </>
  );
}

export const [SLOPE, STEEPNESS] = ["#55626f", "#e3c9a0"];

/** Uphill lies above the line. A slope whose direction is open is drawn to both sides. */
export function GradientPlot({ strip }: { readonly strip: Strip }): ReactNode {
  const { gradient, lengthMetres } = strip;
  const reach = gradientReachOf(strip);
  const shapes = (signed: boolean): string =>
    gradient
      .map(({ from, to, value }) => {
        if (value?.signed !== signed || value.millimetresPerMetre === 0) return "";
        const height = value.millimetresPerMetre / reach;
        return `M${from} ${signed ? 0 : height.toFixed(3)}V${(-height).toFixed(3)}H${to}V${signed ? 0 : height.toFixed(3)}z`;
      })
      .join("");
  return (
    <>
      <svg viewBox={`0 -1 ${lengthMetres} 2`} preserveAspectRatio="none" className="absolute size-full">
        <path d={shapes(false)} fill={STEEPNESS} />
        <path d={shapes(true)} fill={SLOPE} />
      </svg>
      <div className="absolute top-1/2 w-full border-t border-edge" />
      <Bands
        spans={gradient.filter(({ value }) => !value)}
        length={lengthMetres}
        lookOf={() => UNKNOWN}
        textOf={() => "?"}
      />
    </>
  );
}
