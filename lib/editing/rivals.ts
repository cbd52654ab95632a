import type { ParameterKey } from "../catalogue/catalogue";
import { INTEROPERABLE_GAUGES, MULTINATIONAL_GAUGES } from "../crosswalk/value-readings";
import { labelOf } from "../crosswalk/write-value";
import type { Entry } from "../network/entries";
import { fedBy, GAUGE_CLASSES, sourcesOf, type Field } from "./fields";

/** Two editions of the XML say these in two ways. */
const ALTERNATIVES: readonly (readonly ParameterKey[])[] = [
  ["classBProtection", "classBInstalled"],
  ["minAxleLoad", "minAxleLoadByVehicleCat"],
];

/** One that names no gauge, such as "not yet available", speaks for all three. */
function gaugeClassesOf(entry: Entry): readonly ParameterKey[] {
  if (!entry.datum) return GAUGE_CLASSES;
  if (INTEROPERABLE_GAUGES.includes(labelOf(entry))) return ["interoperableGauge"];
  return [MULTINATIONAL_GAUGES.includes(labelOf(entry)) ? "multinationalGauge" : "nationalGauge"];
}

/**
 * Whether a statement of another parameter says what the field says, and so must give way to its new value.
 * `own` are the field's entries, before and after the change.
 */
export function isRival(entry: Entry, { parameter, vocabulary }: Field, own: readonly Entry[]): boolean {
  const other = entry.parameter;
  if (!other || other === parameter) return false;
  if (other.key === "gauging" && GAUGE_CLASSES.includes(parameter.key))
    return entry.datum !== null && gaugeClassesOf(entry).includes(parameter.key);
  if (parameter.key === "gauging" && GAUGE_CLASSES.includes(other.key))
    return own.flatMap(gaugeClassesOf).includes(other.key);
  if (vocabulary === "table1") return sourcesOf(parameter).includes(other);
  if (entry.vocabulary === "table1") return fedBy(parameter).includes(other);
  const givesValue = own.some(({ datum }) => datum !== null);
  return (
    givesValue &&
    entry.datum !== null &&
    ALTERNATIVES.some((keys) => keys.includes(parameter.key) && keys.includes(other.key))
  );
}
