import type { ReactNode } from "react";
import type { Strip } from "@/lib/retrieval/routes/strip";
import { Bands } from "./bands";
import { UNKNOWN } from "./looks";
import { percent } from "./scale";

/** One mistyped figure must not flatten the rest. The words give the true value. */
const STEEPEST_DRAWN = 50;

export const topSpeedOf = ({ lineSpeed }: Strip): number =>
  lineSpeed.reduce((top, { value }) => Math.max(top, value ?? 0), 0);

export function gradientReachOf({ gradient }: Strip): number {
  const steepest = gradient.reduce((most, { value }) => Math.max(most, Math.abs(value?.millimetresPerMetre ?? 0)), 1);
  return Math.min(STEEPEST_DRAWN, 5 * Math.ceil(steepest / 5));
}

export const [LINE_SPEED, PERMITTED] = ["#d5dce4", "var(--color-accent)"];

export function SpeedPlot({ strip }: { readonly strip: Strip }): ReactNode {
  const [length, top] = [strip.lengthMetres, topSpeedOf(strip)];
  return (
    <>
      <Bands
        spans={strip.lineSpeed}
        length={length}
        lookOf={(speed) => (speed ? { height: percent(speed / top), background: LINE_SPEED, alignContent: "end" } : UNKNOWN)}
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
  const [{ gradient, lengthMetres }, reach] = [strip, gradientReachOf(strip)];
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
      <Bands spans={gradient.filter(({ value }) => !value)} length={lengthMetres} lookOf={() => UNKNOWN} textOf={() => "?"} />
    </>
  );
}
