import type { ParameterKey } from "../../catalogue/catalogue";
import type { Datum } from "../../catalogue/datum";
import type { Table1Format } from "../../catalogue/formats";
import { isUsable, labelOf, writeValue, type UsableEntry } from "../../crosswalk/write-value";
import { isKnownState } from "../../network/states";
import { formatOf, GRADIENT_PATTERN, notationOf, numberPattern, valueSchema } from "../value-schemas";
import type { EntryRule } from "./statements";

const fits = (format: Table1Format, value: string | null | undefined): boolean =>
  valueSchema(format).safeParse(value).success;

function numbersIn(datum: Datum): readonly number[] {
  if (datum.kind === "gradients") return datum.steps.map((step) => step.millimetresPerMetre);
  if (datum.kind === "choice") return datum.figure === undefined ? [] : [datum.figure];
  if (datum.kind === "numbers") return datum.numbers;
  return datum.kind === "number" ? [datum.number] : [];
}

const declarationFormat: EntryRule = (entry) => {
  const format = entry.datum && entry.parameter?.table1?.format;
  return format?.kind === "declaration" && !fits(format, entry.statement.value)
    ? { rule: "declaration-format", entry, expected: notationOf(format) }
    : null;
};

const table1Format: EntryRule = (entry) => {
  const format = entry.datum && entry.parameter && entry.vocabulary !== "xml" ? formatOf(entry.parameter) : undefined;
  return format && format.kind !== "declaration" && !fits(format, entry.statement.value)
    ? { rule: "table1-format", entry, expected: notationOf(format) }
    : null;
};

/** Only figures are held to Table 1: the XML has no links, longer lists, and a shorter point code. */
function figuresFit(format: Table1Format, entry: UsableEntry): boolean {
  switch (format.kind) {
    case "number":
      return numbersIn(entry.datum).every((number) => numberPattern(format).test(String(number)));
    case "gradient-chain":
      return numbersIn(entry.datum).every((number) => GRADIENT_PATTERN.test(String(number)));
    case "load-capability":
      return fits(format, writeValue(format, entry));
    default:
      return true;
  }
}

const beyondFormat: EntryRule = (entry) => {
  const format = entry.vocabulary === "xml" ? entry.parameter?.table1?.format : undefined;
  return format && isUsable(entry) && !figuresFit(format, entry)
    ? { rule: "beyond-format", entry, expected: notationOf(format) }
    : null;
};

/** Wide enough for every railway in Europe, in each parameter's own unit. */
const PLAUSIBLE: Partial<Record<ParameterKey, readonly [least: number, most: number]>> = {
  maxSpeed: [1, 400],
  loadCapability: [1, 400],
  maxAltitude: [-300, 3600],
  gradientProfile: [-60, 60],
  stablingGradient: [-60, 60],
  minHorizontalRadius: [20, 99_999],
  sidingMinHorizontalRadius: [20, 99_999],
  cantDeficiency: [-350, 350],
  maxDeceleration: [0.1, 6],
  crossingWheelDiameter: [150, 1500],
  tunnelLength: [1, 65_000],
  crossSectionArea: [8, 400],
  platformLength: [1, 1500],
  sidingLength: [1, 5000],
  maxTrainCurrent: [10, 9999],
  maxStandstillCurrent: [1, 1000],
  nominalWireHeight: [3.5, 7.5],
  maxWireHeight: [3.5, 7.5],
  minWireHeight: [3.5, 7.5],
  minDistFirstLastAxles: [0, 30_000],
  minWheelDiameter: [150, 1500],
  minAxleLoad: [0.1, 25],
  maxImpedanceWheelset: [0.01, 10],
};

const implausibleValue: EntryRule = (entry) => {
  const range = entry.parameter && PLAUSIBLE[entry.parameter.key];
  if (!range || !entry.datum) return null;
  const [least, most] = range;
  return numbersIn(entry.datum).some((number) => number < least || number > most)
    ? { rule: "implausible-value", entry, expected: `${least} … ${most} ${entry.parameter.unit ?? ""}`.trim() }
    : null;
};

/** A primary location code is a country and five digits. All zeros or nines stand for none. */
const oddTafCode: EntryRule = (entry) => {
  if (entry.parameter?.key !== "tafCode" || entry.vocabulary !== "xml" || !entry.datum) return null;
  const country = /^([A-Z]{2})(?!0{5}|9{5})\d{5}$/.exec(labelOf(entry))?.[1];
  return country && isKnownState(country) ? null : { rule: "odd-taf-code", entry };
};

export const VALUE_RULES: readonly EntryRule[] = [
  declarationFormat,
  table1Format,
  beyondFormat,
  implausibleValue,
  oddTafCode,
];
