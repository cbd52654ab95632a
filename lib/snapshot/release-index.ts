import { groupBy } from "../network/group-by";
import type { PublishedPoint, PublishedSection } from "../network/published";
import type { Release } from "../network/release";
import { sectionId } from "../network/sections";
import { loadInventory } from "../store/inventory-reader";
import type { Store } from "../store/store";
import type { KnownBlocks } from "../store/value-blocks";
import { Calendar } from "./calendar";

/** A whole release in memory, whatever the date: each identity with its dated versions. */
export interface ReleaseIndex {
  readonly release: Release;
  readonly sections: ReadonlyMap<string, readonly [PublishedSection, ...PublishedSection[]]>;
  readonly points: ReadonlyMap<string, readonly [PublishedPoint, ...PublishedPoint[]]>;
  readonly calendar: Calendar;
}

export function indexRelease(
  release: Release,
  allSections: readonly PublishedSection[],
  allPoints: readonly PublishedPoint[],
): ReleaseIndex {
  const sections = groupBy(allSections, (section) => sectionId(release.dataset, section));
  const points = groupBy(allPoints, (point) => point.id);
  return { release, sections, points, calendar: new Calendar([...sections.values()], [...points.values()]) };
}

/** An update leaves most blocks as they were. Shared with the last release, they keep all that was derived from them. */
export function releaseLoader(store: Store): (release: Release) => Promise<ReleaseIndex> {
  const lastLoaded = new Map<string, WeakRef<ReleaseIndex>>();
  const blocksOf = new WeakMap<ReleaseIndex, KnownBlocks>();
  return async (release) => {
    const last = lastLoaded.get(release.dataset)?.deref();
    const { sections, points, blocks } = await loadInventory(store, release.inventoryId, last && blocksOf.get(last));
    const index = indexRelease(release, sections, points);
    lastLoaded.set(release.dataset, new WeakRef(index));
    blocksOf.set(index, blocks);
    return index;
  };
}
