/** Gauge, load, brakes, wheels and surroundings. */
import { LINE_CATEGORIES, LOWER_GAUGES, RAIL_INCLINATIONS, UPPER_GAUGES } from "../../compatibility/choices";
import { covers } from "../../compatibility/rules/load";
import { suggestedCategory } from "../../compatibility/vehicles/suggested-category";
import { equipment, from, type FieldSource } from "./field-source";
import type { Cell } from "./parameters";
import {
  amount,
  amountIn,
  guess,
  labelIn,
  listOf,
  manyOf,
  meaning,
  single,
  sure,
  worstAmount,
  yesNo,
  type Reader,
  type Reading,
} from "./readings";

/** GI2 is often typed with a small L. */
const LOWER_PARTS = /^G[Il1]\s?([123])$/i;

const upperGauge: Reader<string> = (cells) =>
  single(({ text }) => {
    const gauge = labelIn(UPPER_GAUGES, text);
    const within = UPPER_GAUGES.find((name) => text.split(/[\s,;/()]+/).includes(name));
    return gauge ? sure(gauge) : guess(within ?? (/505/.test(text) ? "G1" : undefined));
  })(cells.filter(({ text }) => !LOWER_PARTS.test(text)));

const lowerGauge: Reader<string> = (cells) =>
  single(({ text }) => ({ value: text.replace(LOWER_PARTS, "GI$1"), sure: labelIn(LOWER_GAUGES, text) !== undefined }))(
    cells.filter(({ text }) => LOWER_PARTS.test(text)),
  );

/** That any listed category suffices is unverified. Loads alone never prove a category, since axle spacing counts too. */
function lineCategory(
  ...[listed = [], axle = [], mass = [], length = []]: (readonly Cell[])[]
): Reading<string> | undefined {
  if (listed.length > 0) {
    const { value: all = [], sure: allRead } = manyOf(LINE_CATEGORIES)(listed) ?? guess<string[]>();
    const lightest = all.find((one) => all.every((other) => covers(other, one) === "yes")) ?? all[0];
    return { value: lightest, sure: allRead && all.length === 1 };
  }
  if (axle.length === 0) return undefined;
  const tonnes = (cells: readonly Cell[]): number | undefined =>
    amount("t")(cells.map((cell) => ({ unit: "kg", ...cell })))?.value;
  const [perAxle, total, metres] = [tonnes(axle), tonnes(mass), amount("m")(length)?.value];
  return guess(perAxle && total && metres ? suggestedCategory(perAxle, total / metres) : undefined);
}

const amountsOf = (cells: readonly Cell[], unit: string): Reading<number>[] =>
  cells
    .filter((cell) => cell.unit === unit)
    .map((cell) => amountIn({ ...cell, text: cell.text.replace(/^[a-z]: ?/, "") }, unit));

/** 4.6.4 pairs speeds with cant deficiencies. Of several, the smallest is a guess. */
function cantDeficiency(plain: readonly Cell[] = [], pairs: readonly Cell[] = []): Reading<number> | undefined {
  if (plain.length > 0) return amount("mm")(plain);
  const all = amountsOf(pairs, "mm");
  return all.length === 1 ? all[0] : guess(worstAmount(all, Math.min).value);
}

/** In prose, each variant of the vehicle lists its heights. The guess is those that all share. */
const platformHeights: Reader<number[]> = (cells) => {
  const plain = listOf((text) => (/^\d{3,4}( ?mm)?$/.test(text) ? sure([parseInt(text)]) : guess<number[]>()))(cells);
  if (plain?.sure) return plain;
  const [first = [], ...others] = cells
    .map(({ text }) => text)
    .join(", ")
    .split(/;(?=[^;]*:)/)
    .map((variant) => (variant.slice(variant.indexOf(":") + 1).match(/\d{3,4}/g) ?? []).map(Number));
  const shared = [...new Set(first)].filter((height) => others.every((other) => other.includes(height)));
  return guess(shared.length > 0 ? shared.sort((a, b) => a - b) : undefined);
};

export const temperatureRange: Reader<string> = single(({ text }) => {
  const zone = /^T([123x])\b(?: ?\([^)]*\))?$/i.exec(text)?.[1];
  return zone ? sure(`T${zone.toLowerCase()}`) : guess(/\bT[123]\b/.exec(text)?.[0]);
});

/** The heights of the classes of EN 50125-1 are unverified. */
const maxAltitude: Reader<number> = single((cell) =>
  /^A/i.test(cell.text) ? meaning(cell.text, [/^A1/i, guess(1400)], [/^A2/i, guess(1000)]) : amountIn(cell, "m"),
);

export const MECHANICS: readonly FieldSource[] = [
  from("maxSpeed", "4.1.2.1", amount("km/h")),
  from(
    "wheelsetGauges",
    "4.1.3",
    listOf((text) => {
      const { value, sure: isSure } = amountIn({ text }, "mm");
      return { value: value === undefined ? undefined : [value], sure: isSure };
    }),
  ),
  from("gauge", "4.2.1", upperGauge),
  from("lowerGauge", "4.2.1", lowerGauge),
  from("temperatureRange", "4.3.1", temperatureRange),
  from("maxAltitude", "4.3.2", maxAltitude),
  from(
    "severeClimate",
    "4.3.3",
    single(({ text }) => meaning(text, [/^nominal$/i, sure(false)], [/^severe$/i, sure(true)])),
  ),
  from(
    "fireCategory",
    "4.4.1",
    single(({ text }) => meaning(text, [/^A$/i, sure("A")], [/^B$/i, sure("B")], [/^none$/i, sure("none")])),
  ),
  { field: "lineCategory", codes: ["4.5.1.1", "4.5.3.3", "4.5.2.3", "4.8.1"], read: lineCategory },
  { field: "cantDeficiency", codes: ["4.6.1", "4.6.4"], read: cantDeficiency },
  from("tilting", "4.6.2", yesNo),
  from("railInclinations", "4.6.5", manyOf(RAIL_INCLINATIONS)),
  from("maxDeceleration", "4.7.1", amount("m/s²")),
  from("parkingGradient", "4.7.3.3", amount("mm/m")),
  equipment("eddyBrake", "4.7.4.1", "canBeIsolated"),
  equipment("magneticBrake", "4.7.4.2", "canBeIsolated"),
  equipment("regenerativeBrake", "4.7.4.3", "canBeStopped"),
  // One distance for each load.
  from("stoppingDistance", "4.7.5", (cells) => worstAmount(amountsOf(cells, "m"), Math.max)),
  from("length", "4.8.1", amount("m")),
  {
    field: "minWheelDiameter",
    codes: ["4.8.2", "4.14.2.6"],
    read: (...all) =>
      worstAmount(
        all.flatMap((cells) => amount("mm")(cells) ?? []),
        Math.min,
      ),
  },
  from("minCurveRadius", "4.8.4", amount("m")),
  {
    field: "minVerticalRadius",
    codes: ["4.8.5", "4.8.6"],
    read: (...all) => worstAmount(all.map(amount("m")), Math.max),
  },
  from("bearingMonitoring", "4.9.2", (cells) =>
    meaning(
      cells.map(({ text }) => text).join("\n"),
      [/^on-?\s?board equipped( \(OP\))?$/im, sure("on-board")],
      [/^detectable by line ?side$/i, sure("detectable")],
      [/^(none|not )/i, guess("none")],
    ),
  ),
  equipment("flangeLubrication", "4.9.3", "canBeStopped"),
  from("platformHeights", "4.12.3.1", platformHeights),
];
