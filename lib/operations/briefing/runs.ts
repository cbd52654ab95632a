/** From what each section says to where something holds, and where it changes. */
import { atEntry, somewhereIn, type Extent, type Place } from "./places";
import { isSame, readingAt, type Reader, type Reading, type Site } from "./sites";

export interface Run<Value> extends Extent {
  last: Site;
  readonly sites: Site[];
  readonly value: Value;
}

/** Where each distinct value holds without a break, in the order of their beginnings. A section may have several. */
export function stretchesOf<Value>(sites: readonly Site[], read: (site: Site) => readonly Value[]): Run<Value>[] {
  const runs: Run<Value>[] = [];
  let open: Run<Value>[] = [];
  for (const site of sites) {
    const continued: Run<Value>[] = [];
    for (const value of read(site)) {
      if (continued.some((run) => isSame(run.value, value))) continue;
      const known = open.find((run) => isSame(run.value, value));
      const run = known ?? { first: site, last: site, sites: [], value };
      if (!known) runs.push(run);
      run.last = site;
      run.sites.push(site);
      continued.push(run);
    }
    open = continued;
  }
  return runs;
}

/** The whole route in runs, those without data included. */
export const runsOf = <Value>(sites: readonly Site[], read: Reader<Value>): Run<Reading<Value>>[] =>
  stretchesOf(sites, (site) => [readingAt(site, read)]);

export interface Change<Value> {
  readonly place: Place;
  /** The first section on which the value is known to hold. */
  readonly site: Site;
  readonly value: Value;
  /** Null at the start, and where nothing was known or the matter did not arise before. */
  readonly before: Value | null;
}

/** A change across sections without data lies somewhere in them. */
export function changesOf<Value>(sites: readonly Site[], read: Reader<Value>): Change<Value>[] {
  const changes: Change<Value>[] = [];
  let [before, gap]: [Value | null, Extent | null] = [null, null];
  for (const run of runsOf(sites, read)) {
    const { value, first } = run;
    if (value !== undefined && value !== null && !isSame(value, before))
      changes.push({ place: gap && before !== null ? somewhereIn(gap) : atEntry(first), site: first, value, before });
    if (value !== undefined) before = value;
    gap = value === undefined ? run : null;
  }
  return changes;
}
