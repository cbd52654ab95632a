/** How two results of one check differ. */
import type { KeptFinding, WatchResult } from "./result";

/** A part of the route, by the names of its ends. At a point, both are the same. */
export interface Extent {
  readonly from: string;
  readonly to: string;
  readonly lengthMetres: number;
}

export type FindingChange = Extent &
  Pick<KeptFinding, "key" | "rule" | "outcome" | "message"> &
  Pick<WatchResult, "language">;

/** In km/h. Null is a limit that is not known. */
export type SpeedChange = Extent & { readonly before: number | null; readonly after: number | null };

export type Standing = Pick<WatchResult, "found" | "verdict" | "summary" | "language" | "lengthMetres">;

export interface Difference {
  readonly before: Standing;
  readonly after: Standing;
  /** Where both results have a route: the parts of the old that the new leaves, and those that it takes instead. */
  readonly left: readonly Extent[];
  readonly taken: readonly Extent[];
  readonly came: readonly FindingChange[];
  readonly went: readonly FindingChange[];
  readonly speeds: readonly SpeedChange[];
}

type Run = [fromIndex: number, toIndex: number];

const between = ({ points }: WatchResult, from: number, to = from + 1): string =>
  JSON.stringify([points[from]?.id, points[to]?.id]);

const extentOf = ({ points, sections }: WatchResult, [from, to]: Run): Extent => ({
  from: points[from]?.name ?? "",
  to: points[to]?.name ?? "",
  lengthMetres: sections.slice(from, to).reduce((sum, { lengthMetres }) => sum + lengthMetres, 0),
});

const sectionsIn = (from: number, to: number): number[] => Array.from({ length: to - from }, (_, step) => from + step);

/** Joins sections that follow each other and are alike. */
function runsOf(indexes: readonly number[], alike: (a: number, b: number) => boolean = () => true): Run[] {
  const runs: Run[] = [];
  for (const index of indexes) {
    const run = runs.at(-1);
    if (run?.[1] === index && alike(run[0], index)) run[1]++;
    else runs.push([index, index + 1]);
  }
  return runs;
}

/** The findings of `one` that `other` lacks. Of a stretch that has only grown, the new part. */
function findingsOnlyIn(one: WatchResult, other: WatchResult): FindingChange[] {
  const known = new Set(
    other.findings.flatMap(({ key, fromIndex, toIndex }) => [
      key + between(other, fromIndex, toIndex),
      ...sectionsIn(fromIndex, toIndex).map((index) => key + between(other, index)),
    ]),
  );
  return one.findings.flatMap(({ key, rule, outcome, message, fromIndex, toIndex }) => {
    if (known.has(key + between(one, fromIndex, toIndex))) return [];
    const fresh = sectionsIn(fromIndex, toIndex).filter((index) => !known.has(key + between(one, index)));
    const runs: Run[] = fromIndex === toIndex ? [[fromIndex, toIndex]] : runsOf(fresh);
    return runs.map((run) => ({ key, rule, outcome, message, language: one.language, ...extentOf(one, run) }));
  });
}

function wayOnlyIn(one: WatchResult, other: WatchResult): Extent[] {
  if (!other.found) return [];
  const known = new Set(other.sections.map((_, index) => between(other, index)));
  const fresh = sectionsIn(0, one.sections.length).filter((index) => !known.has(between(one, index)));
  return runsOf(fresh).map((run) => extentOf(one, run));
}

function speedChanges(before: WatchResult, after: WatchResult): SpeedChange[] {
  const old = new Map(before.sections.map(({ permittedSpeed }, index) => [between(before, index), permittedSpeed]));
  const then = (index: number): number | null => old.get(between(after, index)) ?? null;
  const now = (index: number): number | null => after.sections[index]?.permittedSpeed ?? null;
  const changed = sectionsIn(0, after.sections.length).filter(
    (index) => old.has(between(after, index)) && then(index) !== now(index),
  );
  return runsOf(changed, (a, b) => then(a) === then(b) && now(a) === now(b)).map((run) => ({
    ...extentOf(after, run),
    before: then(run[0]),
    after: now(run[0]),
  }));
}

export const standingOf = ({ found, verdict, summary, language, lengthMetres }: WatchResult): Standing => ({
  found,
  verdict,
  summary,
  language,
  lengthMetres,
});

/** Null where nothing differs that matters to the train. A new name for a point does not. */
export function differenceOf(before: WatchResult, after: WatchResult): Difference | null {
  const lists = {
    left: wayOnlyIn(before, after),
    taken: wayOnlyIn(after, before),
    came: findingsOnlyIn(after, before),
    // Without a route nothing was checked, so nothing has been mended.
    went: after.found ? findingsOnlyIn(before, after) : [],
    speeds: speedChanges(before, after),
  };
  const same = (["found", "verdict", "lengthMetres"] as const).every((field) => before[field] === after[field]);
  if (same && Object.values(lists).every((list) => list.length === 0)) return null;
  return { before: standingOf(before), after: standingOf(after), ...lists };
}
