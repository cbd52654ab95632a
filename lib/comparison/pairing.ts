/** Finds which old version each new one is to be held against. */
import type { AnyElement } from "../network/elements";
import { inForce, nearestInTime, type Validity } from "../network/validity";
import { datedSubstanceOf, daysOf, substanceOf } from "./meaning";
import { firstDayOf, periodsOf } from "./periods";

/** One side is missing where the other has more entries for the same days. */
export interface Pair {
  readonly before?: AnyElement;
  readonly after?: AnyElement;
  readonly period: Validity;
}

interface Described {
  readonly element: AnyElement;
  readonly substance: string;
  readonly days: string;
}

/** Pairs entries that hold side by side: equals first, so that their order in a file does not count. */
export function pairByLikeness(before: readonly AnyElement[], after: readonly AnyElement[]): Omit<Pair, "period">[] {
  if (before.length <= 1 && after.length <= 1) return [{ before: before[0], after: after[0] }];
  const described = (element: AnyElement): Described => ({
    element,
    substance: substanceOf(element),
    days: daysOf(element.validity),
  });
  const inOrder = (elements: readonly AnyElement[]): Described[] =>
    elements.map(described).sort((a, b) => (a.substance + a.days < b.substance + b.days ? -1 : 1));

  const [old, current] = [new Set(inOrder(before)), new Set(inOrder(after))];
  const pairs: Omit<Pair, "period">[] = [];
  const likenesses: ((a: Described, b: Described) => boolean)[] = [
    (a, b) => a.substance === b.substance && a.days === b.days,
    (a, b) => a.substance === b.substance,
    () => true,
  ];
  for (const alike of likenesses)
    for (const entry of current) {
      const match = [...old].find((other) => alike(other, entry));
      if (!match) continue;
      pairs.push({ before: match.element, after: entry.element });
      old.delete(match);
      current.delete(entry);
    }
  return [
    ...pairs,
    ...Array.from(old, ({ element }) => ({ before: element })),
    ...Array.from(current, ({ element }) => ({ after: element })),
  ];
}

/** Exact repeats count once. */
function withoutRepeats(versions: readonly AnyElement[]): readonly AnyElement[] {
  if (versions.length === 1) return versions;
  return [...new Map(versions.map((version) => [datedSubstanceOf(version), version])).values()];
}

/**
 * On each day, the version in force is held against the one that was. A new version on days that
 * had none is held against the nearest, since countries restart their dates in each file.
 */
export function pairVersions(old: readonly AnyElement[], current: readonly AnyElement[]): Pair[] {
  const [only] = current;
  if (only && current.length === 1 && old.length === 1) return [{ before: old[0], after: only, period: only.validity }];

  const [before, after] = [withoutRepeats(old), withoutRepeats(current)];
  const pairs: Pair[] = [];
  for (const period of periodsOf([...before, ...after].map(({ validity }) => validity))) {
    const [was, is] = [inForce(before, firstDayOf(period)), inForce(after, firstDayOf(period))];
    if (was.length === 0 || is.length === 0) continue;
    for (const pair of pairByLikeness(was, is)) {
      const begun = pairs.findIndex((other) => other.before === pair.before && other.after === pair.after);
      const start = begun < 0 ? period.start : (pairs.splice(begun, 1)[0]?.period.start ?? null);
      pairs.push({ ...pair, period: { start, end: period.end } });
    }
  }
  for (const version of after.filter((version) => !pairs.some((pair) => pair.after === version))) {
    const period = version.validity;
    const sameDays = before.filter(({ validity }) => daysOf(validity) === daysOf(period));
    const nearest = sameDays.length > 0 ? sameDays : nearestInTime(before, firstDayOf(period));
    const [pair] = pairByLikeness(nearest.length > 0 ? nearest : before, [version]);
    pairs.push({ ...pair, period });
  }
  return pairs;
}
