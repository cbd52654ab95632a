/** Rules 6.20 and 6.21: where the power supply changes, begins or ends. */
import { nameOfSupply, suppliesOf } from "../../../compatibility/supplies";
import { WORDS } from "../../../compatibility/wording";
import type { Entry } from "../entry";
import { atEntry, somewhereIn, type Place } from "../places";
import { runsOf, type Run } from "../runs";
import type { Reading, Site } from "../sites";

export interface SupplyChange {
  readonly kind: "supply";
  /** As a train's `energySystems` names it, or "not electrified". Null where it is not known. */
  readonly before: string | null;
  readonly after: string | null;
  /** The supplies of sections that have several, where their order does not follow from the neighbours. */
  readonly unordered: readonly string[];
  /** Whether the train can draw on the supply after. Null where that is not known. */
  readonly usable: boolean | null;
}

type SupplyEntry = Entry & SupplyChange;

/** Several supplies on one track mark a change within its section. */
export function suppliesOn({ values, equipment }: Site): Reading<string[]> {
  if (!equipment.mayBeElectric) return null;
  const names = suppliesOf(values).map(nameOfSupply);
  return names.every((name) => name !== undefined) ? [...new Set(names)].sort() : undefined;
}

function entryOf(place: Place, site: Site, change: Omit<SupplyChange, "kind" | "usable">): SupplyEntry {
  const { before, after, unordered } = change;
  const usable = after === WORDS.notElectrified ? false : after ? site.equipment.supplies?.includes(after) : null;
  const isStart = before === null && place.to.metres === 0;
  const rules = unordered.length > 0 ? (["6.20", "6.21"] as const) : ([usable === false ? "6.20" : "6.21"] as const);
  return { kind: "supply", place, rules: isStart ? [] : rules, ...change, usable: usable ?? null };
}

type SupplyRun = Run<Reading<string[]>>;

/** The change in the runs between two plain ones. They have several supplies, or no data. */
function changeIn(between: readonly SupplyRun[], known: string | null, next: string | null, site: Site): SupplyEntry[] {
  const mixed = between.filter(({ value }) => value);
  const [first, last] = mixed.length > 0 ? [mixed[0], mixed.at(-1)] : [between[0], between.at(-1)];
  const extent = first && last && somewhereIn({ first: first.first, last: last.last });
  if (!extent || mixed.length === 0) {
    const place = extent && known !== null ? extent : atEntry(site);
    return next === null || next === known ? [] : [entryOf(place, site, { before: known, after: next, unordered: [] })];
  }
  const supplies = [...new Set(mixed.flatMap(({ value }) => value ?? []))];
  const otherThan = (one: string | null): string | null =>
    supplies.length === 2 && one && supplies.includes(one) ? (supplies.find((name) => name !== one) ?? null) : null;
  const [before, after] = [known ?? otherThan(next), next ?? otherThan(known)];
  const isOneChange = between.length === 1 && after !== null && otherThan(before) === after;
  return [entryOf(extent, site, { before, after, unordered: isOneChange ? [] : supplies })];
}

export function supplyEntries(sites: readonly Site[]): SupplyEntry[] {
  const entries: SupplyEntry[] = [];
  let [known, between]: [string | null, SupplyRun[]] = [null, []];
  for (const run of runsOf(sites, suppliesOn)) {
    if (run.value === undefined || (run.value && run.value.length > 1)) {
      between.push(run);
      continue;
    }
    const next = run.value?.[0] ?? null;
    entries.push(...changeIn(between, known, next, run.first));
    [known, between] = [next, []];
  }
  const last = sites.at(-1);
  return last ? [...entries, ...changeIn(between, known, null, last)] : entries;
}
