import { createHash } from "node:crypto";
import { splitIntoBlocks } from "../network/blocks";
import type * as Network from "../network/elements";
import type { Completeness } from "../validation/dataset-check";
import type * as Table from "./generated/client";
import { blockHash } from "./value-blocks";

/** Parents' tables before their children's. */
export const ELEMENT_TABLES = [
  "SectionOfLine",
  "SectionTrack",
  "OperationalPoint",
  "PointTrack",
  "Platform",
  "Siding",
  "Tunnel",
] as const;

export interface ElementRows {
  SectionOfLine: Table.SectionOfLine;
  SectionTrack: Table.SectionTrack;
  OperationalPoint: Table.OperationalPoint;
  PointTrack: Table.PointTrack;
  Platform: Table.Platform;
  Siding: Table.Siding;
  Tunnel: Table.Tunnel;
}

/** A row on its way in names each block by its hash. */
type Incoming<Row> = { [Column in keyof Row]: Column extends `${string}lockId` ? string : Row[Column] };
type IncomingRows = { [Name in keyof ElementRows]: Incoming<ElementRows[Name]>[] };

const POSITIONAL_COLUMN = /[oO]rdinal$|^inventoryId$|^values/;

type ElementColumns = Pick<Table.Siding, "inventoryId" | "ordinal" | "validFrom" | "validTo" | "spellings">;
type TunnelParent = Partial<Pick<Table.Tunnel, "sectionTrackOrdinal" | "pointTrackOrdinal" | "sidingOrdinal">>;

const CONTENT_COLUMNS = new Map<string, string[]>();

function contentColumns(table: string, row: object): string[] {
  const columns = CONTENT_COLUMNS.get(table) ?? Object.keys(row).filter((column) => !POSITIONAL_COLUMN.test(column));
  CONTENT_COLUMNS.set(table, columns);
  return columns;
}

/** Turns elements into rows, numbering each before those beneath it. */
export class RowBuilder {
  readonly blocks = new Map<string, readonly Network.Statement[]>();
  private digest = createHash("sha256");
  readonly rows: IncomingRows = {
    SectionOfLine: [],
    SectionTrack: [],
    OperationalPoint: [],
    PointTrack: [],
    Platform: [],
    Siding: [],
    Tunnel: [],
  };

  constructor(
    private readonly inventoryId: number,
    public lastOrdinal: number,
  ) {}

  /** Returns a hash of the element and all beneath it, which does not depend on its place in the file. */
  add(element: Network.MacroElement, completeness: Completeness): string {
    this.digest = createHash("sha256");
    if (element.kind === "section") this.addSection(element, completeness);
    else this.addPoint(element);
    return this.digest.digest("base64");
  }

  private addSection(section: Network.SectionOfLine, completeness: Completeness): void {
    const columns = this.next(section);
    for (const track of section.tracks) this.addSectionTrack(track, columns.ordinal);
    this.push("SectionOfLine", {
      ...columns,
      lastOrdinal: this.lastOrdinal,
      manager: section.manager,
      line: section.line,
      start: section.start,
      end: section.end,
      lengthKilometres: section.lengthKilometres,
      natureCode: section.nature.code,
      natureLabel: section.nature.label ?? null,
      valuesRequired: completeness.required,
      valuesMet: completeness.met,
    });
  }

  private addPoint(point: Network.OperationalPoint): void {
    const columns = this.next(point);
    for (const track of point.tracks) this.addPointTrack(track, columns.ordinal);
    for (const siding of point.sidings) this.addSiding(siding, columns.ordinal);
    this.push("OperationalPoint", {
      ...columns,
      lastOrdinal: this.lastOrdinal,
      id: point.id,
      name: point.name,
      typeCode: point.type.code,
      typeLabel: point.type.label ?? null,
      latitude: point.position.latitude,
      longitude: point.position.longitude,
      railwayLocations: JSON.stringify(point.railwayLocations.map(({ line, kilometre }) => ({ line, kilometre }))),
      blockId: this.block(point.statements),
    });
  }

  private addSectionTrack(track: Network.SectionTrack, sectionOrdinal: number): void {
    const columns = this.next(track);
    const blocks = splitIntoBlocks(track.statements);
    this.push("SectionTrack", {
      ...columns,
      sectionOrdinal,
      id: track.id,
      directionCode: track.direction.code,
      directionLabel: track.direction.label ?? null,
      infrastructureBlockId: this.block(blocks.infrastructure),
      energyBlockId: this.block(blocks.energy),
      controlCommandBlockId: this.block(blocks.controlCommand),
      localBlockId: this.block(blocks.local),
    });
    for (const tunnel of track.tunnels) this.addTunnel(tunnel, { sectionTrackOrdinal: columns.ordinal });
  }

  private addPointTrack(track: Network.PointTrack, pointOrdinal: number): void {
    const row = { ...this.nextNamed(track), pointOrdinal };
    this.push("PointTrack", row);
    for (const tunnel of track.tunnels) this.addTunnel(tunnel, { pointTrackOrdinal: row.ordinal });
    for (const platform of track.platforms)
      this.push("Platform", { ...this.nextNamed(platform), pointTrackOrdinal: row.ordinal });
  }

  private addSiding(siding: Network.Siding, pointOrdinal: number): void {
    const row = { ...this.nextNamed(siding), pointOrdinal };
    this.push("Siding", row);
    for (const tunnel of siding.tunnels) this.addTunnel(tunnel, { sidingOrdinal: row.ordinal });
  }

  private addTunnel(
    tunnel: Network.SectionTunnel | Network.PointTunnel | Network.SidingTunnel,
    parent: TunnelParent,
  ): void {
    const portals = tunnel.kind === "section-tunnel" ? [tunnel.start, tunnel.end] : null;
    this.push("Tunnel", {
      ...this.nextNamed(tunnel),
      sectionTrackOrdinal: parent.sectionTrackOrdinal ?? null,
      pointTrackOrdinal: parent.pointTrackOrdinal ?? null,
      sidingOrdinal: parent.sidingOrdinal ?? null,
      portals: portals && JSON.stringify(portals, ["latitude", "longitude", "kilometre"]),
    });
  }

  private push<Name extends keyof ElementRows>(table: Name, row: IncomingRows[Name][number]): void {
    const rows: IncomingRows[Name][number][] = this.rows[table];
    rows.push(row);
    this.digest.update(table + JSON.stringify(row, contentColumns(table, row)));
  }

  private block(statements: readonly Network.Statement[]): string {
    const hash = blockHash(statements);
    this.blocks.set(hash, statements);
    return hash;
  }

  private nextNamed<Id>(
    element: Network.Element & { manager: string; id: Id },
  ): ElementColumns & { manager: string; id: Id; blockId: string } {
    return { ...this.next(element), manager: element.manager, id: element.id, blockId: this.block(element.statements) };
  }

  private next({ validity, spellings }: Network.Element): ElementColumns {
    this.lastOrdinal += 1;
    return {
      inventoryId: this.inventoryId,
      ordinal: this.lastOrdinal,
      validFrom: validity.start,
      validTo: validity.end,
      spellings: spellings ? JSON.stringify(spellings) : null,
    };
  }
}
