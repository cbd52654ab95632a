import { groupBy } from "../network/group-by";
import type { PublishedPoint, PublishedSection } from "../network/published";
import type { Release } from "../network/release";
import { sectionId } from "../network/sections";
import { loadInventory } from "../store/inventory-reader";
import type { Store } from "../store/store";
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

export async function loadReleaseIndex(store: Store, release: Release): Promise<ReleaseIndex> {
  const { sections, points } = await loadInventory(store, release.inventoryId);
  return indexRelease(release, sections, points);
}
