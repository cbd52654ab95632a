import type * as Network from "../network/elements";
import type { PublishedPoint, PublishedSection, PublishedTrack } from "../network/published";
import type { Validity } from "../network/validity";
import type * as Table from "./generated/client";
import type { BlockReader } from "./value-blocks";

type Dated = Pick<Table.Siding, "validFrom" | "validTo" | "spellings">;
type Named<Kind> = Network.Element & { kind: Kind; manager: string; id: string };

const NO_STATEMENTS: readonly Network.Statement[] = [];

/** Joined on demand: a snapshot holds every track, and needs only the shared blocks. */
const JOINED_STATEMENTS = {
  enumerable: true,
  get(this: PublishedTrack): Network.Statement[] {
    return Object.values(this.blocks).flat();
  },
};

function sharedIn<Part>(parts: Map<string, Part>, key: string, make: () => Part): Part {
  let part = parts.get(key);
  if (part === undefined) parts.set(key, (part = make()));
  return part;
}

/**
 * Turns rows back into elements. A snapshot holds a million of them, so they share every part that they can,
 * and none is put together by spreading, which would give each a layout of its own.
 */
export class StoredElements {
  private readonly validities = new Map<string, Validity>();
  private readonly codes = new Map<string, Network.Coded>();
  private readonly shares = new Map<string, PublishedSection["completeness"]>();
  private readonly spellingLists = new Map<string, Record<string, string>>();

  constructor(private readonly blocks: BlockReader) {}

  section(row: Table.SectionOfLine, tracks: readonly PublishedTrack[]): PublishedSection {
    return {
      kind: "section",
      validity: this.validity(row),
      spellings: this.spellings(row),
      statements: NO_STATEMENTS,
      ordinal: row.ordinal,
      completeness: this.completeness(row),
      manager: row.manager,
      line: row.line,
      start: row.start,
      end: row.end,
      lengthKilometres: row.lengthKilometres,
      nature: this.coded(row.natureCode, row.natureLabel),
      tracks,
    };
  }

  sectionTrack(row: Table.SectionTrack, tunnels: readonly Network.SectionTunnel[]): PublishedTrack {
    const track: Omit<PublishedTrack, "statements"> = {
      kind: "section-track",
      validity: this.validity(row),
      spellings: this.spellings(row),
      id: row.id,
      direction: this.coded(row.directionCode, row.directionLabel),
      blocks: {
        infrastructure: this.blocks.get(row.infrastructureBlockId),
        local: this.blocks.get(row.localBlockId),
        energy: this.blocks.get(row.energyBlockId),
        controlCommand: this.blocks.get(row.controlCommandBlockId),
      },
      tunnels,
    };
    return Object.defineProperty(track, "statements", JOINED_STATEMENTS) as PublishedTrack;
  }

  sectionTunnel(row: Table.Tunnel): Network.SectionTunnel {
    const [start, end] = JSON.parse(row.portals ?? "[]") as [Network.Portal, Network.Portal];
    return Object.assign(this.named("section-tunnel", row), { id: row.id, start, end });
  }

  point(
    row: Table.OperationalPoint,
    tracks: readonly Network.PointTrack[],
    sidings: readonly Network.Siding[],
  ): PublishedPoint {
    return {
      kind: "point",
      validity: this.validity(row),
      spellings: this.spellings(row),
      statements: this.blocks.get(row.blockId),
      ordinal: row.ordinal,
      id: row.id,
      name: row.name,
      type: this.coded(row.typeCode, row.typeLabel),
      position: { latitude: row.latitude, longitude: row.longitude },
      railwayLocations: JSON.parse(row.railwayLocations) as Network.RailwayLocation[],
      tracks,
      sidings,
    };
  }

  pointTrack(
    row: Table.PointTrack,
    tunnels: readonly Network.PointTunnel[],
    platforms: readonly Network.Platform[],
  ): Network.PointTrack {
    const { kind, validity, spellings, statements, manager } = this.named("point-track", row);
    return { kind, validity, spellings, statements, manager, id: row.id, tunnels, platforms };
  }

  siding(row: Table.Siding, tunnels: readonly Network.SidingTunnel[]): Network.Siding {
    return Object.assign(this.named("siding", row), { tunnels });
  }

  named<Kind extends string>(
    kind: Kind,
    row: Table.Tunnel | Table.PointTrack | Table.Platform | Table.Siding,
  ): Named<Kind> {
    return {
      kind,
      validity: this.validity(row),
      spellings: this.spellings(row),
      statements: this.blocks.get(row.blockId),
      manager: row.manager,
      id: row.id ?? "",
    };
  }

  private validity({ validFrom: start, validTo: end }: Dated): Validity {
    return sharedIn(this.validities, `${start} ${end}`, () => ({ start, end }));
  }

  private completeness({
    valuesRequired: required,
    valuesMet: met,
  }: Table.SectionOfLine): PublishedSection["completeness"] {
    return sharedIn(this.shares, `${met}/${required}`, () => ({ required, met }));
  }

  private spellings({ spellings }: Dated): Record<string, string> | undefined {
    if (spellings === null) return undefined;
    return sharedIn(this.spellingLists, spellings, () => JSON.parse(spellings) as Record<string, string>);
  }

  private coded(code: string, label: string | null): Network.Coded {
    return sharedIn(this.codes, `${code}\0${label ?? "\0"}`, () => (label === null ? { code } : { code, label }));
  }
}
