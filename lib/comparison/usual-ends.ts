/**
 * Countries give a whole delivery one last day, and move it with each release. Against that day, what stays behind is
 * closed although it loses no day that it had, and what had ended sooner and now goes on is reopened.
 */
import type { ElementKind } from "../catalogue/element-kinds";
import type { Content } from "../network/content";
import type { AnyElement } from "../network/elements";
import { groupBy } from "../network/group-by";
import { onceEach, remembered } from "../network/once";
import type { IsoDate, Validity } from "../network/validity";
import type { Change, Path } from "./changes";
import { partsOf, servesTrains } from "./element-changes";
import { closedPeriods, endOf, firstDayOf, LAST_DAY, lastDayOf, latestOf } from "./periods";

/** By kind, the last day that over half of the elements have. Some countries date only their tracks. */
type UsualEnds = ReadonlyMap<ElementKind, IsoDate>;

type Sides<Side> = readonly [before: Side, after: Side];

export const usualEndsIn = onceEach(({ sections, points }: Content): UsualEnds => {
  const ends = new Map<ElementKind, IsoDate[]>();
  function note(versions: readonly AnyElement[]): void {
    const latest = latestOf(versions);
    if (!latest) return;
    remembered(ends, latest.kind, () => []).push(lastDayOf(latest.validity));
    for (const parts of partsOf([latest]).values()) note(parts);
  }
  for (const versions of [...sections.values(), ...points.values()]) note(versions);
  return new Map(
    [...ends].flatMap(([kind, days]) =>
      [...groupBy(days, (day) => day)].flatMap(([day, same]) => (same.length > days.length / 2 ? [[kind, day]] : [])),
    ),
  );
});

export const hasMoved = ([before, after]: Sides<UsualEnds>): boolean =>
  [...after].some(([kind, day]) => day > (before.get(kind) ?? LAST_DAY));

/** What lasts until that day is taken to have no end. */
const runningOn = (versions: readonly AnyElement[], day: IsoDate): AnyElement[] =>
  versions.map((version) =>
    lastDayOf(version.validity) < day ? version : { ...version, validity: { ...version.validity, end: null } },
  );

const sooner = (a: IsoDate, b: IsoDate): IsoDate => (a < b ? a : b);

const allLastUntil = (versions: readonly AnyElement[], day: IsoDate): boolean =>
  versions.every(({ validity }) => lastDayOf(validity) >= day);

type Versions = Sides<readonly AnyElement[]>;

/** The days after the old usual end on which it is missing, while the rest goes on. */
function leftBehind([before, after]: Versions, oldEnd: IsoDate, newEnd: IsoDate): Validity[] {
  if (endOf(before) !== oldEnd || allLastUntil(after, newEnd)) return [];
  const closed = closedPeriods(runningOn(before, oldEnd), runningOn(after, newEnd));
  return closed.filter((period) => firstDayOf(period) > oldEnd);
}

/** The days on which it was closed, and no longer is. */
const broughtBack = ([before, after]: Versions, oldEnd: IsoDate): Validity[] =>
  allLastUntil(before, oldEnd) ? [] : closedPeriods(after, runningOn(before, oldEnd));

/**
 * The closures and reopenings of one point or section, and of its parts. The limits are the last days of the element
 * above: what ends with that is not listed again.
 */
export function againstUsualEnds(
  versions: Versions,
  usual: Sides<UsualEnds>,
  above: Path | null = null,
  [oldLimit, newLimit]: Sides<IsoDate> = [LAST_DAY, LAST_DAY],
): Change[] {
  const [old, current] = versions.map(latestOf);
  if (!old || !current || !servesTrains(current)) return [];
  const path = above ? [...above, current] : [];
  const [was, is] = usual.map((ends) => ends.get(current.kind));
  const closed = was && is ? leftBehind(versions, was, sooner(is, newLimit)) : [];
  const reopened = was ? broughtBack(versions, sooner(was, oldLimit)) : [];

  const had = partsOf([old]);
  const limits = [sooner(lastDayOf(old.validity), oldLimit), sooner(lastDayOf(current.validity), newLimit)] as const;
  return [
    ...closed.map((period): Change => ({ type: "closed", path, period, restriction: "closed" })),
    ...reopened.map((period): Change => ({ type: "reopened", path, period, restriction: null })),
    ...[...partsOf([current])].flatMap(([identity, parts]) =>
      againstUsualEnds([had.get(identity) ?? [], parts], usual, path, limits),
    ),
  ];
}
