"use client";

import { useFormatter } from "next-intl";
import type { ReactNode } from "react";
import { Area, AreaChart, CartesianGrid, ReferenceLine, Tooltip, XAxis, YAxis } from "recharts";

export interface Step {
  readonly x: number;
  /** It holds until the next step. Null leaves a gap. */
  readonly y: number | null;
}

export interface StepPlotProps {
  readonly steps: readonly Step[];
  readonly xName: string;
  readonly yName: string;
  readonly unit: string;
}

const TEXT = { fill: "var(--color-muted)", fontSize: 12 };

const MOST_TICKS = 7;

/** Multiples of 1, 2 or 5 times a power of ten. */
function roundTicks(values: readonly number[]): number[] {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  if (!(most > least)) return values.slice(0, 1);
  const rough = (most - least) / MOST_TICKS;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => power * factor >= rough) ?? 10);
  const first = Math.ceil(least / step);
  return Array.from({ length: Math.floor(most / step) - first + 1 }, (_, index) => (first + index) * step);
}

export default function StepPlot({ steps, xName, yName, unit }: StepPlotProps): ReactNode {
  const format = useFormatter();
  const figure = (value: unknown): string => format.number(Number(value), { maximumFractionDigits: 3 });
  const signed = steps.some(({ y }) => y !== null && y <= 0);
  // Few different scales, so that tracks side by side mostly share one.
  const reach = 10 * Math.ceil(Math.max(1, ...steps.map(({ y }) => Math.abs(y ?? 0))) / 10);
  return (
    <AreaChart
      responsive
      width="100%"
      height="100%"
      data={steps}
      accessibilityLayer={false}
      margin={{ top: 8, right: 16, bottom: 16 }}
    >
      <CartesianGrid stroke="var(--color-rule)" vertical={false} />
      <XAxis
        dataKey="x"
        type="number"
        domain={["dataMin", "dataMax"]}
        ticks={roundTicks(steps.map(({ x }) => x))}
        tick={TEXT}
        tickFormatter={figure}
        label={{ ...TEXT, value: xName, position: "bottom", offset: 0 }}
      />
      <YAxis
        width={52}
        domain={signed ? [-reach, reach] : [0, "auto"]}
        ticks={signed ? [-reach, -reach / 2, 0, reach / 2, reach] : undefined}
        tick={TEXT}
        tickFormatter={figure}
        label={{ ...TEXT, value: unit, angle: -90, position: "insideLeft" }}
      />
      <ReferenceLine y={0} stroke="var(--color-edge)" />
      <Tooltip
        isAnimationActive={false}
        separator=": "
        labelFormatter={(x) => `${xName}: ${figure(x)}`}
        formatter={(y) => `${figure(y)} ${unit}`}
      />
      <Area
        dataKey="y"
        name={yName}
        type="stepAfter"
        baseValue={0}
        stroke="var(--color-accent)"
        strokeWidth={2}
        fill="var(--color-accent)"
        fillOpacity={0.12}
        dot={steps.length === 1}
        isAnimationActive={false}
      />
    </AreaChart>
  );
}
