import { identify, PARAMETERS, type Parameter, type ParameterKey } from "../catalogue/catalogue";
import type { ElementKind } from "../catalogue/element-kinds";
import type { Entry } from "../network/entries";
import type { ValueState } from "../network/values";
import { PLACE_READINGS } from "./place-readings";
import { writeEach, type PointById, type Reading } from "./reading";
import type { StatedElement } from "./stated-element";
import { VALUE_READINGS } from "./value-readings";
import { isUsable } from "./write-value";

export type Fit = NonNullable<Parameter["crosswalk"]>["fit"];

/** The four states of a value, with a given value that cannot be used set apart. */
export type Answer = ValueState | "unusable";

/** A Table 1 parameter as it follows from XML values. */
export interface Derived {
  readonly fit: Fit;
  readonly state: Exclude<ValueState, "absent">;
  /** As Table 1 writes them. */
  readonly values: readonly string[];
  /** The XML's labels for values that Table 1 cannot say, such as a gauge of 750 mm. */
  readonly unmatched: readonly string[];
  /** Beside the values that were read, others are unusable or still to come. */
  readonly partial: boolean;
  readonly sources: readonly Entry[];
}

const NONE: readonly Entry[] = [];

const joined = (a: readonly Entry[], b: readonly Entry[]): readonly Entry[] =>
  a.length === 0 ? b : b.length === 0 ? a : [...a, ...b];

/** Finds the XML IDs that the catalogue names: on the element, or else on a track's section or tunnels. */
function namedSources({ element, key, crosswalk }: Parameter): NonNullable<Reading["sources"]> {
  if (!crosswalk?.from) return ({ values }) => values.entries(key);
  const { from } = crosswalk;
  const keysOn = (kind: ElementKind): ParameterKey[] => from.flatMap((id) => identify(kind, id)?.parameter.key ?? []);
  const gather = (stated: StatedElement, keys: readonly ParameterKey[]): readonly Entry[] =>
    keys.reduce((entries, source) => joined(entries, stated.values.entries(source)), NONE);

  const [own, ofSection, ofTunnels] = [keysOn(element), keysOn("section"), keysOn("section-tunnel")];
  if (own.length > 0) return (stated) => gather(stated, own);
  if (ofSection.length > 0) return ({ parent }) => (parent ? gather(parent, ofSection) : NONE);
  return ({ children }) => children.flatMap((tunnel) => gather(tunnel, ofTunnels));
}

const READINGS = new Map(
  PARAMETERS.filter((parameter) => parameter.crosswalk).map((parameter): [Parameter, Required<Reading>] => [
    parameter,
    {
      sources: namedSources(parameter),
      write: writeEach,
      ...(VALUE_READINGS[parameter.key] ?? PLACE_READINGS[parameter.key]),
    },
  ]),
);

/** Of entries that differ, a given value counts first, then "not yet available". */
export function answerIn(entries: readonly Entry[]): Answer {
  let answer: Answer = "absent";
  for (const { datum, state } of entries) {
    if (datum) return "given";
    if (state === "given") answer = "unusable";
    else if (answer === "absent" || answer === "not-applicable") answer = state;
  }
  return answer;
}

const inTable1 = (entry: Entry): boolean => entry.vocabulary === "table1";

/** Whether an element answers a parameter, in either vocabulary. It writes no value, and so needs no other element. */
export function answerTo(parameter: Parameter, stated: StatedElement): Answer {
  const own = stated.values.entries(parameter.key);
  const sources = parameter.crosswalk?.from && READINGS.get(parameter)?.sources(stated);
  return answerIn(sources ? joined(sources, own.filter(inTable1)) : own);
}

/** Whether the XML has a place for the parameter on this element. */
export function xmlCanCarry(parameter: Parameter, stated: StatedElement): boolean {
  const { key, crosswalk } = parameter;
  // The XML states fire categories for each tunnel, so a track without one has no place for them.
  if (key === "fireCategory" || key === "nationalFireCategory") return stated.children.length > 0;
  if (!crosswalk?.withdrawn) return crosswalk !== undefined;
  const sources = READINGS.get(parameter)?.sources(stated) ?? NONE;
  return !sources.every(inTable1);
}

/** Null where the XML says nothing of the parameter, or its Table 1 value is stated. */
export function derive(parameter: Parameter, stated: StatedElement, pointById: PointById): Derived | null {
  const reading = READINGS.get(parameter);
  const { table1, crosswalk, key } = parameter;
  if (!reading || !table1 || !crosswalk) return null;
  if (stated.values.entries(key).some((entry) => inTable1(entry) && isUsable(entry))) return null;

  const sources = reading.sources(stated).filter((entry) => !inTable1(entry));
  const answer = answerIn(sources);
  if (answer === "absent") return null;
  const derived = { fit: crosswalk.fit, values: [], unmatched: [], partial: false, sources };
  if (answer !== "given") return { ...derived, state: answer === "unusable" ? "given" : answer };

  const written = reading.write(sources.filter(isUsable), { stated, format: table1.format, pointById });
  // That a list lacks something is known only if all of the list could be read.
  const partial = sources.some((entry) => !isUsable(entry) && entry.state !== "not-applicable");
  return {
    ...derived,
    partial,
    state: written.length === 0 && !partial ? "not-applicable" : "given",
    values: [...new Set(written.filter((value) => typeof value === "string"))],
    unmatched: [...new Set(written.flatMap((value) => (typeof value === "string" ? [] : value.unmatched)))],
  };
}
