import { hash } from "node:crypto";
import { splitIntoBlocks, type TrackBlocks } from "../network/blocks";
import type * as Network from "../network/elements";
import type { PublishedTrack } from "../network/published";
import type { Completeness } from "../validation/report";
import { blockHash } from "./block-packing";
import type * as Table from "./generated/client";

export interface ElementRows {
  SectionOfLine: Table.SectionOfLine;
  SectionTrack: Table.SectionTrack;
  OperationalPoint: Table.OperationalPoint;
  PointTrack: Table.PointTrack;
  Platform: Table.Platform;
  Siding: Table.Siding;
  Tunnel: Table.Tunnel;
}

export type ElementTable = keyof ElementRows;

/** Parents' tables before their children's. */
export const ELEMENT_TABLES = [
  "SectionOfLine",
  "SectionTrack",
  "OperationalPoint",
  "PointTrack",
  "Platform",
  "Siding",
  "Tunnel",
] as const satisfies readonly ElementTable[];

type AsNumbers<Row> = Partial<Record<keyof Row, number | null>>;

/** The columns that say where a row stands, or that follow from the rest. They are no part of a release's hash. */
type Place<Name extends ElementTable> = Pick<
  AsNumbers<ElementRows[Name]>,
  Extract<keyof ElementRows[Name], "ordinal" | `${string}Ordinal` | `values${string}`>
>;

/** What a row says. On the way in it names each block by its hash. */
type Content<Name extends ElementTable> = {
  [
    Column in Exclude<keyof ElementRows[Name], keyof Place<Name> | keyof typeof DATED | "inventoryId">
  ]: Column extends `${string}lockId` ? string : ElementRows[Name][Column];
};

const DATED = { validFrom: null, validTo: null, spellings: null };

/** The rows of one table, each a JSON array in the order of the columns. */
export interface TableRows {
  readonly columns: readonly string[];
  readonly rows: string[];
}

type TunnelParent = Pick<Place<"Tunnel">, "sectionTrackOrdinal" | "pointTrackOrdinal" | "sidingOrdinal">;

export type BlockSplitter = (track: Network.SectionTrack) => TrackBlocks<readonly Network.Statement[]>;

export const newBlocksOf: BlockSplitter = ({ statements }) => splitIntoBlocks(statements);

const isStored = (track: Network.SectionTrack): track is PublishedTrack => "blocks" in track;

/** For a track as it was read from the store. The catalogue may file its values otherwise by now. */
export const storedBlocksOf: BlockSplitter = (track) => (isStored(track) ? track.blocks : newBlocksOf(track));

/** Turns elements into rows, numbering each before those beneath it. */
export class RowBuilder {
  readonly blocks = new Map<string, readonly Network.Statement[]>();
  readonly tables = new Map<ElementTable, TableRows>();
  private contents: string[] = [];

  constructor(
    public lastOrdinal: number,
    private readonly blocksOf: BlockSplitter,
  ) {}

  /** Returns a hash of the element and all beneath it, which does not depend on its place in the file. */
  add(element: Network.MacroElement, completeness: Completeness): string {
    this.contents = [];
    if (element.kind === "section") this.addSection(element, completeness);
    else this.addPoint(element);
    return hash("sha256", this.contents.join(), "base64");
  }

  private addSection(section: Network.SectionOfLine, { required, met }: Completeness): void {
    const ordinal = ++this.lastOrdinal;
    for (const track of section.tracks) this.addSectionTrack(track, ordinal);
    const { manager, line, start, end, lengthKilometres, nature } = section;
    this.push(
      "SectionOfLine",
      section,
      { ordinal, lastOrdinal: this.lastOrdinal, valuesRequired: required, valuesMet: met },
      { manager, line, start, end, lengthKilometres, natureCode: nature.code, natureLabel: nature.label ?? null },
    );
  }

  private addSectionTrack(track: Network.SectionTrack, sectionOrdinal: number): void {
    const ordinal = ++this.lastOrdinal;
    const blocks = this.blocksOf(track);
    this.push(
      "SectionTrack",
      track,
      { ordinal, sectionOrdinal },
      {
        id: track.id,
        directionCode: track.direction.code,
        directionLabel: track.direction.label ?? null,
        infrastructureBlockId: this.block(blocks.infrastructure),
        energyBlockId: this.block(blocks.energy),
        controlCommandBlockId: this.block(blocks.controlCommand),
        localBlockId: this.block(blocks.local),
      },
    );
    for (const tunnel of track.tunnels) this.addTunnel(tunnel, { sectionTrackOrdinal: ordinal });
  }

  private addPoint(point: Network.OperationalPoint): void {
    const ordinal = ++this.lastOrdinal;
    for (const track of point.tracks) this.addPointTrack(track, ordinal);
    for (const siding of point.sidings) this.addSiding(siding, ordinal);
    this.push(
      "OperationalPoint",
      point,
      { ordinal, lastOrdinal: this.lastOrdinal },
      {
        id: point.id,
        name: point.name,
        typeCode: point.type.code,
        typeLabel: point.type.label ?? null,
        latitude: point.position.latitude,
        longitude: point.position.longitude,
        railwayLocations: JSON.stringify(point.railwayLocations.map(({ line, kilometre }) => ({ line, kilometre }))),
        blockId: this.block(point.statements),
      },
    );
  }

  private addPointTrack(track: Network.PointTrack, pointOrdinal: number): void {
    const ordinal = ++this.lastOrdinal;
    this.push("PointTrack", track, { ordinal, pointOrdinal }, this.named(track));
    for (const tunnel of track.tunnels) this.addTunnel(tunnel, { pointTrackOrdinal: ordinal });
    for (const platform of track.platforms)
      this.push(
        "Platform",
        platform,
        { ordinal: ++this.lastOrdinal, pointTrackOrdinal: ordinal },
        this.named(platform),
      );
  }

  private addSiding(siding: Network.Siding, pointOrdinal: number): void {
    const ordinal = ++this.lastOrdinal;
    this.push("Siding", siding, { ordinal, pointOrdinal }, this.named(siding));
    for (const tunnel of siding.tunnels) this.addTunnel(tunnel, { sidingOrdinal: ordinal });
  }

  private addTunnel(
    tunnel: Network.SectionTunnel | Network.PointTunnel | Network.SidingTunnel,
    parent: TunnelParent,
  ): void {
    const place = {
      ordinal: ++this.lastOrdinal,
      sectionTrackOrdinal: null,
      pointTrackOrdinal: null,
      sidingOrdinal: null,
      ...parent,
    };
    const portals =
      tunnel.kind === "section-tunnel"
        ? JSON.stringify([tunnel.start, tunnel.end], ["latitude", "longitude", "kilometre"])
        : null;
    this.push("Tunnel", tunnel, place, { ...this.named(tunnel), portals });
  }

  private named<Id>({ manager, id, statements }: Network.Element & { manager: string; id: Id }): {
    manager: string;
    id: Id;
    blockId: string;
  } {
    return { manager, id, blockId: this.block(statements) };
  }

  private block(statements: readonly Network.Statement[]): string {
    const name = blockHash(statements);
    this.blocks.set(name, statements);
    return name;
  }

  private push<Name extends ElementTable>(
    table: Name,
    { validity, spellings }: Network.Element,
    place: Required<Place<Name>>,
    content: Content<Name>,
  ): void {
    let known = this.tables.get(table);
    if (!known) {
      known = { columns: [place, DATED, content].flatMap(Object.keys), rows: [] };
      this.tables.set(table, known);
    }
    const cells = JSON.stringify([
      validity.start,
      validity.end,
      spellings && JSON.stringify(spellings),
      ...Object.values(content),
    ]);
    known.rows.push(`[${Object.values(place).map(String).join()},${cells.slice(1)}`);
    this.contents.push(table, cells);
  }
}
