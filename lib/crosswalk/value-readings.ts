import type { ParameterKey } from "../catalogue/catalogue";
import { parseDecimal, type Datum } from "../catalogue/datum";
import type { Entry } from "../network/entries";
import { writeEach, type Reading, type Written } from "./reading";
import type { StatedElement } from "./stated-element";
import { codeOf, isUsable, labelOf, type UsableEntry } from "./write-value";

/** Smallest first: each contains those before it. */
export const INTEROPERABLE_GAUGES: readonly string[] = ["GA", "GB", "GC"];
/** By the annexes of EN 15273-3 that Table 1 cites. */
export const MULTINATIONAL_GAUGES: readonly string[] = ["G1", "G2", "GB1", "GB2"];

const equalsOf = (sources: readonly Entry[]): string[] => sources.flatMap((entry) => codeOf(entry)?.table1 ?? []);

const highestOf = (scale: readonly string[]): Reading => ({
  write: (sources) => scale.filter((value) => equalsOf(sources).includes(value)).slice(-1),
});

const eachDatum = (write: (datum: Datum) => string | null): Reading => ({
  write: (sources) => sources.map((entry) => write(entry.datum) ?? { unmatched: labelOf(entry) }),
});

const aboveZero = (datum: Datum): string => (datum.kind === "number" && datum.number > 0 ? "Y" : "N");

/** The XML has no links. The text of another parameter stands in. */
const answerWithText = (answerKey: ParameterKey, textKey: ParameterKey): Reading => ({
  sources: ({ values }) => values.entries(answerKey),
  write: (sources, { stated }) => {
    const texts = new Set(stated.values.entries(textKey).filter(isUsable).map(labelOf));
    return sources.map(({ datum }) =>
      (datum.kind === "yes-no" ? datum.yes : aboveZero(datum) === "Y") ? `Y ${[...texts].join("; ")}`.trim() : "N",
    );
  },
});

export const setName = (entry: Entry): string => entry.statement.set?.trim() ?? "";

export const saysNotElectrified = (entry: Entry): boolean => labelOf(entry).toLowerCase() === "not electrified";

/** The type of contact line decides whether a Set is electrified; only then does its voltage count. */
function energySources({ values }: StatedElement): Entry[] {
  const systems = values.entries("contactLineSystem");
  const voltages = values.entries("energySupply");
  const unelectrified = systems.filter(saysNotElectrified);
  const electrified = systems.filter((system) => isUsable(system) && !saysNotElectrified(system));
  if (!systems.some(isUsable)) return [...systems, ...voltages];
  const deadSets = new Set(unelectrified.map(setName));
  for (const system of electrified) deadSets.delete(setName(system));
  return [...unelectrified, ...voltages.filter((voltage) => !deadSets.has(setName(voltage)))];
}

function writeTraffic(sources: readonly UsableEntry[]): Written[] {
  const kinds = [...new Set(equalsOf(sources))];
  return kinds.length > 1 ? ["M"] : kinds;
}

function writeNationalGauges(sources: readonly UsableEntry[]): Written[] {
  const national = equalsOf(sources).filter(
    (gauge) => !INTEROPERABLE_GAUGES.includes(gauge) && !MULTINATIONAL_GAUGES.includes(gauge),
  );
  return sources.some((entry) => labelOf(entry) === "other") ? [...national, { unmatched: "other" }] : national;
}

/** The largest load is the one that is safe for every category of vehicle. */
function writeAxleLoad(sources: readonly UsableEntry[]): Written[] {
  const tonnes = sources.map(({ datum }) =>
    datum.kind === "choice" ? datum.figure : datum.kind === "number" ? datum.number : 0,
  );
  return [String(tonnes.reduce<number>((largest, load) => Math.max(largest, load ?? 0), 0))];
}

/** The readings that are more than a look-up of each value. */
export const VALUE_READINGS: Partial<Record<ParameterKey, Reading>> = {
  trafficType: { write: writeTraffic },
  interoperableGauge: highestOf(INTEROPERABLE_GAUGES),
  multinationalGauge: { write: (sources) => equalsOf(sources).filter((gauge) => MULTINATIONAL_GAUGES.includes(gauge)) },
  nationalGauge: { write: writeNationalGauges },
  minVerticalRadius: eachDatum((datum) =>
    datum.kind === "numbers" ? String(Math.min(...datum.numbers.filter((radius) => radius !== 0))) : null,
  ),
  fireCategory: highestOf(["N", "A", "B"]),
  flangeLubrication: eachDatum((datum) => (datum.kind === "yes-no" && datum.yes ? "forbidden" : "allowed")),
  accelerationLevelCrossing: eachDatum((datum) =>
    datum.kind === "text" ? (parseDecimal(datum.text)?.toString() ?? null) : null,
  ),
  energySupply: { sources: energySources },
  pantographHeads: {
    write: (sources, surroundings) =>
      writeEach(
        sources.filter((entry) => labelOf(entry) !== "none"),
        surroundings,
      ),
  },
  raisedPantographs: eachDatum((datum) => {
    const [count = 0, metres = 0, speed = 0] = datum.kind === "numbers" ? datum.numbers : [];
    return `${count} × ${metres} m, ${speed} km/h`;
  }),
  phaseSeparation: answerWithText("phaseSeparation", "phaseSeparationInfo"),
  systemSeparation: answerWithText("systemSeparation", "systemSeparationInfo"),
  classBProtection: {
    // Named systems say more than the bare answer of the 2014 form.
    write: (sources, surroundings) => {
      const named = sources.filter(({ datum }) => datum.kind === "choice");
      return writeEach(named.length > 0 ? named : sources, surroundings);
    },
  },
  minAxleLoad: { write: writeAxleLoad },
  minBrakingPerformance: answerWithText("maxBrakeDist", "brakePerfDocRef"),
  boardingAids: eachDatum(aboveZero),
};
