import type { Datum } from "../../../catalogue/datum";
import { LINE_CATEGORIES, LOWER_GAUGES, RAIL_INCLINATIONS, UPPER_GAUGES } from "../../../compatibility/choices";
import { listed, lowest } from "../../../compatibility/offers";
import { gauge, isInside } from "../../../compatibility/rules/gauge";
import { covers, load } from "../../../compatibility/rules/load";
import { tilting } from "../../../compatibility/rules/running";
import { trainPhrases } from "../../../language/train-words";
import { askRule, bound, choice, oneOf, toFigure } from "../declare";
import { anyOf, bestAt, demand, everyOf, NOTHING } from "../demand";
import { figuresOf, quantityWords } from "../figures";
import {
  inEveryReading,
  onBlock,
  once,
  only,
  type Bound,
  type Options,
  type Reader,
  type Requirement,
  type Source,
} from "../requirement";
import { combinedTransportProfiles } from "./profiles";

/** The check asks these of the tracks within a point too. */
const alsoAtPoints = (read: Reader): Source => ({
  over: "line",
  onTrack: ({ values }) => read(values.infrastructure),
  atPoint: ({ descriptions }) => bestAt(descriptions.flatMap(({ tracks }) => tracks.map(({ values }) => read(values)))),
});

const largestFirst = (labels: readonly string[], contains: (outer: string, inner: string) => boolean): string[] => {
  const size = (outer: string): number => labels.filter((inner) => contains(outer, inner)).length;
  return labels.toSorted((a, b) => size(b) - size(a));
};

const trackGauges: Reader = (values) => {
  const gauges = listed(values, "trackGauge")?.labels.filter((label) => /^\d+$/.test(label)) ?? [];
  return anyOf(
    gauges,
    gauges.map((label) => quantityWords(Number(label), "mm")),
  );
};

const trackGauge: Options = {
  id: "trackGauge",
  rule: "track-gauge",
  keys: ["trackGauge"],
  kind: "systems",
  source: alsoAtPoints(once(["trackGauge"], inEveryReading(trackGauges))),
  inWords: (label) => quantityWords(Number(label), "mm"),
  toTrain: (labels) => ({ wheelsetGauges: labels.map(Number) }),
};

const GAUGE_KEYS = ["gauging", "interoperableGauge", "multinationalGauge", "nationalGauge"] as const;
const GAUGES = oneOf(
  "gauge",
  largestFirst(UPPER_GAUGES, (outer, inner) => isInside(inner, outer)),
);

const loadingGauge: Options = {
  ...choice("infrastructure", { id: "loadingGauge", rule: gauge, keys: GAUGE_KEYS, ...GAUGES }),
  source: alsoAtPoints(once(GAUGE_KEYS, askRule(gauge, "infrastructure", GAUGE_KEYS, GAUGES))),
};

/** Compared only where the line states one. */
const lowerGauge: Options = {
  id: "lowerGauge",
  rule: "gauge",
  keys: ["gauging"],
  kind: "choice",
  options: LOWER_GAUGES,
  source: onBlock("infrastructure", ["gauging"], (values) => {
    const lower = values.labels("gauging").filter((label) => LOWER_GAUGES.includes(label));
    return lower.length === 0 && values.isComplete("gauging") ? NOTHING : anyOf(lower);
  }),
  toTrain: ([label]) => ({ lowerGauge: label }),
};

const railInclination: Options = {
  id: "railInclination",
  rule: "rail-inclination",
  keys: ["railInclination"],
  kind: "systems",
  source: onBlock("infrastructure", ["railInclination"], (values) => {
    const { labels = [], complete = false } = listed(values, "railInclination") ?? {};
    const known = labels.filter((label) => RAIL_INCLINATIONS.includes(label));
    return everyOf(known, complete && known.length === labels.length);
  }),
  toTrain: (labels) => ({ railInclinations: [...labels] }),
};

const STRAIGHT_METRES = 99999;

/** Some countries sign it by the curve's direction. */
const unsigned = (datum: Datum): number[] => (datum.kind === "number" ? [Math.abs(datum.number)] : []);
const CANT = { kind: "atLeast", keys: ["cantDeficiency"], unit: "mm" } as const;
const cantOn = once(CANT.keys, inEveryReading(figuresOf({ ...CANT, figuresIn: unsigned })));

const cantDeficiency: Bound = {
  id: "cantDeficiency",
  rule: "cant-deficiency",
  ...CANT,
  source: {
    over: "line",
    onTrack({ values }) {
      const asked = cantOn(values.infrastructure);
      const isPlaceholder = asked.figures[0] === 0 && lowest(values.local, "minHorizontalRadius") !== STRAIGHT_METRES;
      return isPlaceholder ? demand({ setApart: [quantityWords(0, "mm")] }) : asked;
    },
  },
  toTrain: toFigure("atLeast", "cantDeficiency"),
};

const GRADIENT = { kind: "atLeast", keys: ["gradientProfile"], unit: "mm/m" } as const;
const steepness = (datum: Datum): number[] =>
  datum.kind === "gradients" ? datum.steps.map((step) => Math.abs(step.millimetresPerMetre)) : [];
const gradientOn = inEveryReading(figuresOf({ ...GRADIENT, credible: 60, figuresIn: steepness }));

/** Hardly two tracks share a profile, so none is remembered. */
const gradient: Bound = {
  id: "gradient",
  rule: "gradient",
  ...GRADIENT,
  source: { over: "line", onTrack: ({ values }) => gradientOn(only(GRADIENT.keys, values.local)) },
  toTrain: toFigure("atLeast", "maxGradient"),
};

export const TRACK: readonly Requirement[] = [
  bound("local", {
    id: "curveRadius",
    rule: "curve-radius",
    keys: ["minHorizontalRadius"],
    kind: "atMost",
    unit: "m",
    field: "minCurveRadius",
    credible: 10,
  }),
  trackGauge,
  loadingGauge,
  lowerGauge,
  choice("infrastructure", {
    id: "lineCategory",
    rule: load,
    keys: ["loadCapability"],
    underConditions: true,
    ...oneOf(
      "lineCategory",
      largestFirst(LINE_CATEGORIES, (outer, inner) => covers(outer, inner) === "yes"),
    ),
  }),
  gradient,
  bound("infrastructure", {
    id: "speed",
    rule: "speed",
    keys: ["maxSpeed"],
    kind: "atLeast",
    unit: "km/h",
    field: "maxSpeed",
  }),
  cantDeficiency,
  railInclination,
  bound("infrastructure", {
    id: "crossingWheel",
    rule: "crossing-wheel-diameter",
    keys: ["crossingWheelDiameter"],
    kind: "atLeast",
    unit: "mm",
    field: "minWheelDiameter",
  }),
  ...combinedTransportProfiles,
  choice("controlCommand", {
    id: "tilting",
    rule: tilting,
    keys: ["tilting"],
    informs: true,
    trains: new Map([
      ["Y", { tilting: true }],
      ["N", { tilting: false }],
    ]),
    inWords: (option) => trainPhrases().option("tilting", option === "Y"),
  }),
];
