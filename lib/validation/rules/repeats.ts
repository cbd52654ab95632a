import type { Parameter } from "../../catalogue/catalogue";
import { INTEROPERABLE_GAUGES, setName } from "../../crosswalk/value-readings";
import { isUsable, labelOf, type UsableEntry } from "../../crosswalk/write-value";
import type { Entry } from "../../network/entries";
import type { Flaw } from "../flaw";
import { formatOf, takesSeveral } from "../value-schemas";
import type { ElementRule } from "./element-rule";

/** A Set has a meaning only for the parameters of a system. */
const systemOf = (entry: Entry): string => (entry.parameter?.xml?.set ? setName(entry) : "");

function grouped<Item>(items: readonly Item[], nameOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const name = nameOf(item);
    const group = groups.get(name);
    if (group) group.push(item);
    else groups.set(name, [item]);
  }
  return [...groups.values()];
}

function repeatedValue(system: readonly UsableEntry[]): Flaw[] {
  const seen = new Set<string | undefined>();
  return system
    .filter(({ statement }) => seen.size === seen.add(statement.value?.trim()).size)
    .map((entry) => ({ rule: "repeated-value", entry }));
}

/** The values of which only one is due, as they are to be compared. */
function rivals(parameter: Parameter, entries: readonly UsableEntry[]): string[] {
  const format = formatOf(parameter);
  if (parameter.key === "gauging") return entries.map(labelOf).filter((gauge) => INTEROPERABLE_GAUGES.includes(gauge));
  if (parameter.key === "sidingClass" && entries[0]?.vocabulary === "xml") return [];
  if (format?.kind === "gradient-chain" && entries[0]?.vocabulary === "xml") return [];
  if (format ? takesSeveral(parameter) : parameter.xml?.repeats) return [];
  return entries.map((entry) => {
    if (entry.datum.kind === "number") return String(entry.datum.number);
    const figure = entry.datum.kind === "choice" ? entry.datum.figure : undefined;
    return [labelOf(entry), figure].filter((part) => part !== undefined).join("-");
  });
}

function severalValues(entries: readonly UsableEntry[]): Flaw[] {
  const [entry] = entries;
  if (!entry?.parameter || entries.length < 2) return [];
  const distinct = new Set(rivals(entry.parameter, entries));
  return distinct.size > 1 ? [{ rule: "several-values", entry, value: [...distinct].join(", ") }] : [];
}

/** Each system has its own values, but Table 1 knows only one voltage and one ETCS level for a track. */
const isOnePerTrack = (entry: Entry | undefined): boolean =>
  entry?.parameter?.key === "energySupply" || entry?.parameter?.key === "etcsLevel";

export const repeats: ElementRule = ({ values }) => {
  const flaws: Flaw[] = [];
  for (const entries of values.repeats()) {
    const usable = entries.filter(isUsable);
    if (usable.length < 2) continue;
    for (const alike of grouped(usable, (entry) => entry.vocabulary ?? "")) {
      const systems = grouped(alike, systemOf).filter((system) => system.length > 1);
      for (const flaw of systems.flatMap(repeatedValue)) flaws.push(flaw);
      flaws.push(...(isOnePerTrack(alike[0]) ? [alike] : systems).flatMap(severalValues));
    }
  }
  return flaws;
};
