import type { Validity } from "./validity";

/** One parameter as it was delivered, to the letter. Equal statements may share one object. */
export interface Statement {
  /** An XML ID, a Table 1 number, or something that nobody knows. */
  readonly id: string;
  /** "Y", "N" or "NYA". */
  readonly applicable: string;
  readonly value?: string;
  /** The XML's `OptionalValue`. */
  readonly label?: string;
  readonly set?: string;
  readonly locationPoints?: readonly LocationPoint[];
}

/** A place along the track where a parameter has its own value. All as delivered. */
export interface LocationPoint {
  readonly kilometre: string;
  readonly value: string;
  readonly latitude?: string;
  readonly longitude?: string;
}

export interface Coded {
  readonly code: string;
  readonly label?: string;
}

export interface Position {
  readonly latitude: number;
  readonly longitude: number;
}

/** The sheet of a workbook in which an element's line is a row. */
export interface SheetOrigin {
  readonly name: string;
  /** Their letters, by parameter key. */
  readonly columns: Readonly<Record<string, string>>;
}

/** What every element has. Outside `statements`, texts are trimmed and numbers parsed. */
export interface Element {
  readonly validity: Validity;
  readonly statements: readonly Statement[];
  /** How the source wrote what was trimmed or parsed. Only the format that read it looks inside. */
  readonly spellings?: Readonly<Record<string, string>>;
  /** Where it stands in the file being read, with a line for each statement. Not stored. */
  readonly origin?: { readonly line: number; readonly statementLines: readonly number[]; readonly sheet?: SheetOrigin };
}

export interface SectionOfLine extends Element {
  readonly kind: "section";
  readonly manager: string;
  readonly line: string;
  readonly start: string;
  readonly end: string;
  readonly lengthKilometres: number;
  readonly nature: Coded;
  readonly tracks: readonly SectionTrack[];
}

export interface SectionTrack extends Element {
  readonly kind: "section-track";
  readonly id: string;
  readonly direction: Coded;
  readonly tunnels: readonly SectionTunnel[];
}

export interface Portal extends Position {
  readonly kilometre: number;
}

export interface SectionTunnel extends Element {
  readonly kind: "section-tunnel";
  readonly manager: string;
  readonly id: string | null;
  readonly start: Portal;
  readonly end: Portal;
}

export interface RailwayLocation {
  readonly line: string;
  readonly kilometre: number;
}

/** Its statements are `OPTafTapCode`, `OPTypeGaugeChangeover` and those of `OPRules`. */
export interface OperationalPoint extends Element {
  readonly kind: "point";
  readonly id: string;
  readonly name: string;
  readonly type: Coded;
  readonly position: Position;
  readonly railwayLocations: readonly RailwayLocation[];
  readonly tracks: readonly PointTrack[];
  readonly sidings: readonly Siding[];
}

export interface PointTrack extends Element {
  readonly kind: "point-track";
  readonly manager: string;
  readonly id: string | null;
  readonly tunnels: readonly PointTunnel[];
  readonly platforms: readonly Platform[];
}

interface Named<Kind> extends Element {
  readonly kind: Kind;
  readonly manager: string;
  readonly id: string;
}

export type PointTunnel = Named<"point-tunnel">;
export type Platform = Named<"platform">;
export type SidingTunnel = Named<"siding-tunnel">;

export interface Siding extends Named<"siding"> {
  readonly tunnels: readonly SidingTunnel[];
}

/** The macro level of the Annex, section 3.1. */
export type MacroElement = SectionOfLine | OperationalPoint;

export type AnyElement =
  MacroElement | SectionTrack | SectionTunnel | PointTrack | PointTunnel | Platform | Siding | SidingTunnel;

export function childrenOf(element: AnyElement): readonly AnyElement[] {
  switch (element.kind) {
    case "section":
      return element.tracks;
    case "point":
      return [...element.tracks, ...element.sidings];
    case "point-track":
      return [...element.tunnels, ...element.platforms];
    case "section-track":
    case "siding":
      return element.tunnels;
    case "section-tunnel":
    case "point-tunnel":
    case "platform":
    case "siding-tunnel":
      return [];
  }
}
