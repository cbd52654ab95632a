/** Reads one point or section from every release that has it, and nothing else of those releases. */
import type { MacroElement, SectionOfLine } from "../network/elements";
import { groupBy } from "../network/group-by";
import { InventoryReader } from "./inventory-reader";
import type { Store } from "./store";

/** An element's dated versions, by inventory. */
export type StoredVersions = ReadonlyMap<number, readonly MacroElement[]>;

interface Place {
  readonly inventoryId: number;
  readonly ordinal: number;
  readonly lastOrdinal: number;
}

const PLACE = { inventoryId: true, ordinal: true, lastOrdinal: true } as const;

async function readAt(store: Store, places: readonly Place[], family: "points" | "sections"): Promise<StoredVersions> {
  const found = new Map<number, MacroElement[]>();
  for (const [inventoryId, own] of groupBy(places, (place) => place.inventoryId)) {
    const reader = new InventoryReader(store, inventoryId);
    const versions: MacroElement[] = [];
    for (const { ordinal, lastOrdinal } of own)
      versions.push(...(await reader[family]({ first: ordinal, last: lastOrdinal })));
    found.set(inventoryId, versions);
  }
  return found;
}

export async function readPointVersions(store: Store, id: string): Promise<StoredVersions> {
  const places = await store.database.operationalPoint.findMany({
    where: { id, inventory: { releases: { some: {} } } },
    select: PLACE,
    orderBy: { ordinal: "asc" },
  });
  return readAt(store, places, "points");
}

export async function readSectionVersions(
  store: Store,
  dataset: string,
  { line, start, end }: Pick<SectionOfLine, "line" | "start" | "end">,
): Promise<StoredVersions> {
  const places = await store.database.sectionOfLine.findMany({
    where: { line, start, end, inventory: { releases: { some: { datasetId: dataset } } } },
    select: PLACE,
    orderBy: { ordinal: "asc" },
  });
  return readAt(store, places, "sections");
}

export async function inventoriesWithPoint(store: Store, id: string): Promise<Set<number>> {
  const groups = await store.database.operationalPoint.groupBy({ by: ["inventoryId"], where: { id } });
  return new Set(groups.map(({ inventoryId }) => inventoryId));
}

/** Without its ends, any section of the line will do. */
export async function inventoriesWithSection(
  store: Store,
  where: { readonly line: string; readonly start?: string; readonly end?: string },
): Promise<Set<number>> {
  const groups = await store.database.sectionOfLine.groupBy({ by: ["inventoryId"], where });
  return new Set(groups.map(({ inventoryId }) => inventoryId));
}

/** The id stands in for a point that has no name. */
export async function readPointName(store: Store, inventoryId: number, id: string): Promise<string> {
  const point = await store.database.operationalPoint.findFirst({
    where: { inventoryId, id },
    select: { name: true },
    orderBy: { ordinal: "desc" },
  });
  return point?.name || id;
}
