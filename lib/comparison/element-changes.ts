import { childrenOf, type AnyElement } from "../network/elements";
import { groupBy } from "../network/group-by";
import { addDays, ALWAYS, type IsoDate, type Validity } from "../network/validity";
import type { Change, Path } from "./changes";
import { daysOf, inAnyOrder } from "./meaning";
import { pairByLikeness, pairVersions, type Pair } from "./pairing";
import { closedPeriods, latestOf, within } from "./periods";
import { restrictionIn } from "./restrictions";
import { valueDifferences } from "./value-differences";

interface Scope {
  /** Null for a point or a section itself. */
  readonly above: Path | null;
  readonly period: Validity;
  /** An end on one of these days closes nothing by itself: the parent, or the whole file, ends then. */
  readonly sharedEnds: readonly (IsoDate | null)[];
}

const pathTo = (element: AnyElement, { above }: Scope): Path => (above ? [...above, element] : []);

/** Trains lose nothing with a tunnel. */
export const servesTrains = ({ kind }: AnyElement): boolean => !kind.endsWith("tunnel");

/** All that differs between the old and the new versions of one point or section. */
export const changesBetween = (
  before: readonly AnyElement[],
  after: readonly AnyElement[],
  endOfFile: IsoDate | null = null,
): Change[] => versionChanges(before, after, { above: null, period: ALWAYS, sharedEnds: [endOfFile] });

function versionChanges(before: readonly AnyElement[], after: readonly AnyElement[], scope: Scope): Change[] {
  if (before.length === after.length && before.every((version, index) => version === after[index])) return [];
  const [old, current] = [latestOf(before), latestOf(after)];
  if (old && current)
    return [
      ...pairVersions(before, after).flatMap((pair) => pairChanges(pair, scope)),
      ...dateChanges(before, after, current, scope),
    ];
  const [first] = datesOf(after);
  const start = first?.start ?? null;
  return pairChanges({ before: old, after: current, period: { start, end: current?.validity.end ?? null } }, scope);
}

function pairChanges({ before, after, period: own }: Pair, scope: Scope): Change[] {
  const period = within(own, scope.period);
  if (!after) {
    const restriction = before && servesTrains(before) ? "removed" : null;
    return before ? [{ type: "removed", path: pathTo(before, scope), period, restriction }] : [];
  }
  const path = pathTo(after, scope);
  if (!before) return [{ type: "added", path, period, restriction: null }];
  if (before === after) return [];
  return [
    ...valueDifferences(before, after).map((difference): Change => ({
      type: "value",
      path,
      period,
      restriction: restrictionIn(difference),
      ...difference,
    })),
    ...partChanges(before, after, { above: path, period, sharedEnds: [...scope.sharedEnds, after.validity.end] }),
  ];
}

const idOf = (element: AnyElement): string | null => ("id" in element ? element.id : null);

/** Tells a part from the others of its parent. */
export const identityOf = (part: AnyElement): string => `${part.kind} ${idOf(part) ?? ""}`;

export const partsOf = (elements: readonly AnyElement[]): Map<string, [AnyElement, ...AnyElement[]]> =>
  groupBy(elements.flatMap(childrenOf), identityOf);

function partChanges(old: AnyElement, current: AnyElement, scope: Scope): Change[] {
  const [before, after] = [partsOf([old]), partsOf([current])];
  return [...new Set([...after.keys(), ...before.keys()])].flatMap((identity) => {
    const [was = [], is = []] = [before.get(identity), after.get(identity)];
    if ([...was, ...is].every((part) => idOf(part) !== null)) return versionChanges(was, is, scope);
    // Parts without an id are no versions of each other.
    return pairByLikeness(was, is).flatMap((pair) =>
      versionChanges(pair.before ? [pair.before] : [], pair.after ? [pair.after] : [], scope),
    );
  });
}

function datesOf(versions: readonly AnyElement[]): Validity[] {
  const distinct = new Map(versions.map(({ validity }) => [daysOf(validity), validity]));
  return [...distinct].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, validity]) => validity);
}

function dateChanges(
  old: readonly AnyElement[],
  current: readonly AnyElement[],
  latest: AnyElement,
  scope: Scope,
): Change[] {
  const [before, after] = [datesOf(old), datesOf(current)];
  if (inAnyOrder(before.map(daysOf)) === inAnyOrder(after.map(daysOf))) return [];
  const path = pathTo(latest, scope);
  const closings = (servesTrains(latest) ? closedPeriods(old, current) : [])
    .filter(({ start }) => !scope.sharedEnds.some((end) => end !== null && start !== null && addDays(start, -1) >= end))
    .map((period): Change => ({ type: "closed", path, period, restriction: "closed" }));
  return [...closings, { type: "validity", path, period: latest.validity, restriction: null, before, after }];
}
