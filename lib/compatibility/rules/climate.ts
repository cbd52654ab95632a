import { judgeRequired } from "../equipment";
import { atLeast, limitRule } from "../limits";
import { answer, ifComplete, listed } from "../offers";
import { condition, fail, pass } from "../outcome";
import { rule, wholeTrain } from "../rule";

/** Table 1, 1.1.1.1.2.5, in °C. */
const RANGES: Readonly<Record<string, readonly [low: number, high: number]>> = {
  T1: [-25, 40],
  T2: [-40, 35],
  T3: [-25, 45],
  Tx: [-40, 50],
};

function isWithin(inner: string, outer: string): boolean {
  const [line, train] = [RANGES[inner], RANGES[outer]];
  return line !== undefined && train !== undefined && train[0] <= line[0] && line[1] <= train[1];
}

const withDegrees = (range: string): string => `${range} (${RANGES[range]?.join(" … +") ?? "?"} °C)`;

export const temperature = rule({
  id: "temperature",
  fields: ["temperatureRange"],
  parameters: ["temperatureRange"],
  train: (train) => train.temperatureRange,
  track: (track) => listed(track, "temperatureRange"),
  judge: (own, line) =>
    ifComplete(line, line.labels.every((range) => isWithin(range, own)) ? pass : condition("temperature")),
  show: { train: withDegrees, track: ({ labels }) => labels.map(withDegrees).join(", ") },
});

export const severeClimate = rule({
  id: "severe-climate",
  fields: ["severeClimate"],
  parameters: ["severeClimate"],
  train: wholeTrain,
  track: (track) => answer(track, "severeClimate"),
  judge: (train, severe) => judgeRequired(train, "severeClimate", severe, condition("severe-climate")),
});

export const altitude = limitRule({
  id: "altitude",
  secondary: true,
  bounds: [atLeast("maxAltitude", "maxAltitude", { unit: "m", otherwise: fail("altitude") })],
});
