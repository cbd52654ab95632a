/** The harmonised restriction codes of Decision 2007/756/EC, as an authorisation lists them. */
import { LOWER_GAUGES, UPPER_GAUGES } from "../../compatibility/choices";
import type { TrainField } from "../../compatibility/train";
import { valuesSchema, type Values } from "../../compatibility/vehicles/vehicle";
import { temperatureRange } from "./mechanics";
import { amount, oneOf, type Reader } from "./readings";

const CODES: readonly (readonly [code: RegExp, field: TrainField, read: Reader])[] = [
  [/^1\.1$/, "minCurveRadius", amount("m")],
  [/^1\.3$/, "maxSpeed", amount("km/h")],
  [/^2\.1$/, "gauge", oneOf(UPPER_GAUGES)],
  [/^2\.1$/, "lowerGauge", oneOf(LOWER_GAUGES)],
  [/^3\.1(\.\d)?$/, "temperatureRange", temperatureRange],
];

/** These tell what is on board, as the technical part does, and forbid nothing. */
const DESCRIPTIVE = /^(2\.[45]|5\.)/;

export interface CodedRestrictions {
  /** One set for each restriction, since two configurations may restrict one field differently. */
  readonly values: Values[];
  /** Those that cannot be compared. They count as prose. */
  readonly texts: string[];
  readonly descriptive: string[];
}

function valuesIn(code: string, text: string): Values | undefined {
  for (const [pattern, field, read] of CODES) {
    const reading = pattern.test(code) ? read([{ text }]) : undefined;
    if (reading?.sure) return valuesSchema.safeParse({ [field]: reading.value }).data;
  }
  return undefined;
}

export function codedRestrictionsIn(lines: readonly string[]): CodedRestrictions {
  const sorted: CodedRestrictions = { values: [], texts: [], descriptive: [] };
  const codeOf = (line = ""): string => /^\d+(\.\d+)*(?= )/.exec(line)?.[0] ?? "";
  for (const [index, line] of lines.entries()) {
    const code = codeOf(line);
    const isHeading = code !== "" && !line.includes(": ") && codeOf(lines[index + 1]).startsWith(`${code}.`);
    if (isHeading) continue;
    // "3.1 Climatic zone: 3.1.1 T1"
    const stated = (line.split(": ").at(-1) ?? "").replace(/^\d+(\.\d+){2} /, "");
    const values = valuesIn(code, stated);
    if (values) sorted.values.push(values);
    else (DESCRIPTIVE.test(code) ? sorted.descriptive : sorted.texts).push(line);
  }
  return sorted;
}
