import { setImmediate } from "node:timers/promises";
import type * as Network from "../network/elements";
import { groupBy } from "../network/group-by";
import type { PublishedPoint, PublishedSection } from "../network/published";
import { bulkSelect, type Extent } from "./bulk-select";
import type { ElementRows } from "./element-rows";
import type { Store } from "./store";
import { StoredElements } from "./stored-elements";
import { BlockReader, type KnownBlocks } from "./value-blocks";

const MACRO_ELEMENTS_PER_PAGE = 250;

const NONE: readonly never[] = [];

/** Makes the elements of the rows, and gives each parent its own. */
function byParent<Row, Element>(
  rows: readonly Row[],
  parentOf: (row: Row) => number | null,
  elementOf: (row: Row) => Element,
): (parent: { ordinal: number }) => readonly Element[] {
  const children = groupBy(rows, parentOf);
  return (parent) => children.get(parent.ordinal)?.map(elementOf) ?? NONE;
}

/** Reads the elements of one inventory. Its blocks stay in memory as long as it does. */
export class InventoryReader {
  private readonly make: StoredElements;

  constructor(
    private readonly store: Store,
    private readonly inventoryId: number,
    private readonly blocks = new BlockReader(store),
  ) {
    this.make = new StoredElements(this.blocks);
  }

  /** Extents that cover the inventory without cutting through a point or a section. */
  async pages(): Promise<Extent[]> {
    const ends = await this.store.database.$queryRaw<{ last: number | bigint }[]>`
      SELECT last FROM (
        SELECT last, row_number() OVER (ORDER BY last DESC) AS place FROM (
          SELECT "lastOrdinal" AS last FROM "SectionOfLine" WHERE "inventoryId" = ${this.inventoryId}
          UNION ALL SELECT "lastOrdinal" FROM "OperationalPoint" WHERE "inventoryId" = ${this.inventoryId}
        ) ends
      ) numbered WHERE (place - 1) % ${MACRO_ELEMENTS_PER_PAGE} = 0 ORDER BY last`;
    return ends.map(({ last }, index) => ({ first: Number(ends[index - 1]?.last ?? 0) + 1, last: Number(last) }));
  }

  async sections(extent: Extent): Promise<PublishedSection[]> {
    const sections = await this.select("SectionOfLine", extent);
    if (sections.length === 0) return [];
    const tracks = await this.select("SectionTrack", extent);
    const tunnels = (await this.select("Tunnel", extent)).filter((row) => row.sectionTrackOrdinal !== null);
    await this.blocks.load([
      ...tracks.flatMap((row) => [
        row.infrastructureBlockId,
        row.energyBlockId,
        row.controlCommandBlockId,
        row.localBlockId,
      ]),
      ...tunnels.map((row) => row.blockId),
    ]);
    const { make } = this;
    const tunnelsOf = byParent(
      tunnels,
      (row) => row.sectionTrackOrdinal,
      (row) => make.sectionTunnel(row),
    );
    const tracksOf = byParent(
      tracks,
      (row) => row.sectionOrdinal,
      (row) => make.sectionTrack(row, tunnelsOf(row)),
    );
    return sections.map((row) => make.section(row, tracksOf(row)));
  }

  async points(extent: Extent): Promise<PublishedPoint[]> {
    const points = await this.select("OperationalPoint", extent);
    if (points.length === 0) return [];
    const tracks = await this.select("PointTrack", extent);
    const platforms = await this.select("Platform", extent);
    const sidings = await this.select("Siding", extent);
    const tunnels = await this.select("Tunnel", extent);
    await this.blocks.load([...points, ...tracks, ...platforms, ...sidings, ...tunnels].map((row) => row.blockId));
    const { make } = this;
    const onTrack = (row: { pointTrackOrdinal: number | null }): number | null => row.pointTrackOrdinal;
    const atPoint = (row: { pointOrdinal: number }): number => row.pointOrdinal;
    const platformsOf = byParent(platforms, onTrack, (row) => make.named("platform", row));
    const tunnelsOf = byParent(tunnels, onTrack, (row) => make.named("point-tunnel", row));
    const sidingTunnelsOf = byParent(
      tunnels,
      (row) => row.sidingOrdinal,
      (row) => make.named("siding-tunnel", row),
    );
    const tracksOf = byParent(tracks, atPoint, (row) => make.pointTrack(row, tunnelsOf(row), platformsOf(row)));
    const sidingsOf = byParent(sidings, atPoint, (row) => make.siding(row, sidingTunnelsOf(row)));
    return points.map((row) => make.point(row, tracksOf(row), sidingsOf(row)));
  }

  private select<Name extends keyof ElementRows>(table: Name, extent: Extent): Promise<ElementRows[Name][]> {
    return bulkSelect(this.store, table, this.inventoryId, extent);
  }
}

/** Every point and section, in the order of their file, in bounded memory. */
export async function* readInventory(store: Store, inventoryId: number): AsyncGenerator<Network.MacroElement> {
  for (const page of await new InventoryReader(store, inventoryId).pages()) {
    const reader = new InventoryReader(store, inventoryId);
    const elements = [...(await reader.sections(page)), ...(await reader.points(page))];
    yield* elements.sort((a, b) => a.ordinal - b.ordinal);
  }
}

export interface LoadedInventory {
  readonly sections: readonly PublishedSection[];
  readonly points: readonly PublishedPoint[];
  readonly blocks: KnownBlocks;
}

/** A whole inventory in memory, with equal blocks shared: within it, and with one that was loaded before. */
export async function loadInventory(store: Store, inventoryId: number, known?: KnownBlocks): Promise<LoadedInventory> {
  const blockReader = new BlockReader(store, known);
  const reader = new InventoryReader(store, inventoryId, blockReader);
  const sections: PublishedSection[] = [];
  const points: PublishedPoint[] = [];
  for (const page of await reader.pages()) {
    sections.push(...(await reader.sections(page)));
    points.push(...(await reader.points(page)));
    // SQLite answers at once, so without this no other request would get a turn.
    await setImmediate();
  }
  return { sections, points, blocks: blockReader.blocks };
}
