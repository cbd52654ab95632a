import type { Parameter, ParameterKey } from "../../catalogue/catalogue";
import { INTEROPERABLE_GAUGES, setName } from "../../crosswalk/value-readings";
import { isUsable, labelOf, type UsableEntry } from "../../crosswalk/write-value";
import type { Entry } from "../../network/entries";
import { groupBy } from "../../network/group-by";
import type { Flaw } from "../flaw";
import { ListMemo } from "../list-memo";
import { formatOf, takesSeveral } from "../value-schemas";
import type { ElementRule } from "./element-rule";

/** A Set has a meaning only for the parameters of a system. */
const systemOf = (entry: Entry): string => (entry.parameter?.xml?.set ? setName(entry) : "");

function repeatedValue(entries: readonly Entry[]): Flaw[] {
  const flaws: Flaw[] = [];
  for (const alike of groupBy(entries, ({ statement }) => statement.value ?? "").values()) {
    if (alike.length < 2) continue;
    for (const same of groupBy(alike, (entry) => `${entry.statement.id} ${entry.state} ${systemOf(entry)}`).values())
      for (const entry of same.slice(1)) flaws.push({ rule: "repeated-value", entry });
  }
  return flaws;
}

/** Several values in the XML make one in Table 1. */
const MERGED: readonly ParameterKey[] = ["gradientProfile", "platformClass", "sidingClass"];
/** Each system has its own values, but Table 1 knows only one voltage and one ETCS level for a track. */
const ONE_PER_TRACK: readonly ParameterKey[] = ["energySupply", "etcsLevel"];

/** Of a parameter's values, those of which only one is due. */
function rivalsAmong(entries: readonly Entry[], parameter: Parameter): UsableEntry[] {
  const { key, xml } = parameter;
  if (key === "gauging")
    return entries.filter(isUsable).filter((entry) => INTEROPERABLE_GAUGES.includes(labelOf(entry)));
  if (formatOf(parameter) ? takesSeveral(parameter) : xml?.repeats) return [];
  return entries.filter(isUsable).filter((entry) => entry.vocabulary !== "xml" || !MERGED.includes(key));
}

function meaningOf(entry: UsableEntry): string {
  const { datum } = entry;
  if (datum.kind === "number") return String(datum.number);
  return datum.kind === "choice" && datum.figure !== undefined ? `${datum.label}-${datum.figure}` : labelOf(entry);
}

function severalValues(entries: readonly Entry[], parameter: Parameter): Flaw[] {
  const rivals = rivalsAmong(entries, parameter);
  if (rivals.length < 2) return [];
  const perTrack = ONE_PER_TRACK.includes(parameter.key);
  const flaws: Flaw[] = [];
  for (const group of groupBy(
    rivals,
    (entry) => (entry.vocabulary ?? "") + (perTrack ? "" : systemOf(entry)),
  ).values()) {
    const meanings = [...new Set(group.map(meaningOf))];
    if (meanings.length > 1) flaws.push({ rule: "several-values", entry: group[0], value: meanings.join(", ") });
  }
  return flaws;
}

/** Track after track repeats the same values. */
const REPEATS = new ListMemo((entries: readonly Entry[]) => {
  const parameter = entries[0]?.parameter;
  return parameter ? [...repeatedValue(entries), ...severalValues(entries, parameter)] : [];
});

export const repeats: ElementRule = ({ values }) => {
  const flaws: Flaw[] = [];
  for (const entries of values.repeats()) for (const flaw of REPEATS.resultFor(entries)) flaws.push(flaw);
  return flaws;
};
