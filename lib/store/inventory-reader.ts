import { setImmediate } from "node:timers/promises";
import type * as Network from "../network/elements";
import { groupBy } from "../network/group-by";
import type { PublishedPoint, PublishedSection, PublishedTrack } from "../network/published";
import { bulkSelect, type Extent } from "./bulk-select";
import type { ElementRows } from "./element-rows";
import type * as Table from "./generated/client";
import type { Store } from "./store";
import { BlockReader } from "./value-blocks";

const MACRO_ELEMENTS_PER_PAGE = 250;

function byParent<Row>(
  rows: readonly Row[],
  parentOf: (row: Row) => number | null,
): (parent: { ordinal: number }) => Row[] {
  const children = groupBy(rows, parentOf);
  return (parent) => children.get(parent.ordinal) ?? [];
}

const coded = (code: string, label: string | null): Network.Coded => (label === null ? { code } : { code, label });

function dated(row: Pick<Table.Siding, "validFrom" | "validTo" | "spellings">): Omit<Network.Element, "statements"> {
  const validity = { start: row.validFrom, end: row.validTo };
  return row.spellings === null
    ? { validity }
    : { validity, spellings: JSON.parse(row.spellings) as Record<string, string> };
}

/** Reads the elements of one inventory. Its blocks stay in memory as long as it does. */
export class InventoryReader {
  private readonly blocks: BlockReader;

  constructor(
    private readonly store: Store,
    private readonly inventoryId: number,
  ) {
    this.blocks = new BlockReader(store);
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
    const tracksOf = byParent(tracks, (row) => row.sectionOrdinal);
    const tunnelsOf = byParent(tunnels, (row) => row.sectionTrackOrdinal);
    return sections.map((row) => ({
      kind: "section",
      ...dated(row),
      statements: [],
      ordinal: row.ordinal,
      completeness: { required: row.valuesRequired, met: row.valuesMet },
      manager: row.manager,
      line: row.line,
      start: row.start,
      end: row.end,
      lengthKilometres: row.lengthKilometres,
      nature: coded(row.natureCode, row.natureLabel),
      tracks: tracksOf(row).map((track) => this.sectionTrack(track, tunnelsOf(track))),
    }));
  }

  async points(extent: Extent): Promise<PublishedPoint[]> {
    const points = await this.select("OperationalPoint", extent);
    if (points.length === 0) return [];
    const tracks = await this.select("PointTrack", extent);
    const platforms = await this.select("Platform", extent);
    const sidings = await this.select("Siding", extent);
    const tunnels = await this.select("Tunnel", extent);
    await this.blocks.load([...points, ...tracks, ...platforms, ...sidings, ...tunnels].map((row) => row.blockId));
    const tracksOf = byParent(tracks, (row) => row.pointOrdinal);
    const sidingsOf = byParent(sidings, (row) => row.pointOrdinal);
    const platformsOf = byParent(platforms, (row) => row.pointTrackOrdinal);
    const tunnelsOf = byParent(tunnels, (row) => row.pointTrackOrdinal ?? row.sidingOrdinal);
    return points.map((point) => ({
      kind: "point",
      ...dated(point),
      statements: this.blocks.get(point.blockId),
      ordinal: point.ordinal,
      id: point.id,
      name: point.name,
      type: coded(point.typeCode, point.typeLabel),
      position: { latitude: point.latitude, longitude: point.longitude },
      railwayLocations: JSON.parse(point.railwayLocations) as Network.RailwayLocation[],
      tracks: tracksOf(point).map((row) => ({
        ...this.named("point-track", row),
        id: row.id,
        tunnels: tunnelsOf(row).map((tunnel) => this.named("point-tunnel", tunnel)),
        platforms: platformsOf(row).map((platform) => this.named("platform", platform)),
      })),
      sidings: sidingsOf(point).map((row) => ({
        ...this.named("siding", row),
        tunnels: tunnelsOf(row).map((tunnel) => this.named("siding-tunnel", tunnel)),
      })),
    }));
  }

  private sectionTrack(row: Table.SectionTrack, tunnels: readonly Table.Tunnel[]): PublishedTrack {
    const blocks = {
      infrastructure: this.blocks.get(row.infrastructureBlockId),
      local: this.blocks.get(row.localBlockId),
      energy: this.blocks.get(row.energyBlockId),
      controlCommand: this.blocks.get(row.controlCommandBlockId),
    };
    return {
      kind: "section-track",
      ...dated(row),
      id: row.id,
      direction: coded(row.directionCode, row.directionLabel),
      blocks,
      // Joined on demand: a snapshot holds every track, and needs only the shared blocks.
      get statements() {
        return Object.values(blocks).flat();
      },
      tunnels: tunnels.map((tunnel) => {
        const [start, end] = JSON.parse(tunnel.portals ?? "[]") as [Network.Portal, Network.Portal];
        return { ...this.named("section-tunnel", tunnel), id: tunnel.id, start, end };
      }),
    };
  }

  private named<Kind extends string>(
    kind: Kind,
    row: Table.Tunnel | Table.PointTrack | Table.Platform,
  ): Network.Element & { kind: Kind; manager: string; id: string } {
    return { kind, ...dated(row), statements: this.blocks.get(row.blockId), manager: row.manager, id: row.id ?? "" };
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

/** A whole inventory in memory, with equal blocks shared. */
export async function loadInventory(
  store: Store,
  inventoryId: number,
): Promise<{ sections: PublishedSection[]; points: PublishedPoint[] }> {
  const reader = new InventoryReader(store, inventoryId);
  const sections: PublishedSection[] = [];
  const points: PublishedPoint[] = [];
  for (const page of await reader.pages()) {
    sections.push(...(await reader.sections(page)));
    points.push(...(await reader.points(page)));
    // SQLite answers at once, so without this no other request would get a turn.
    await setImmediate();
  }
  return { sections, points };
}
