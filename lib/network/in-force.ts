/** The network as it stands on one date: what maps, routes and checks read. */
import type { TrackBlocks } from "./blocks";
import type { Position } from "./elements";
import type { PublishedPoint, PublishedSection } from "./published";
import type { Release } from "./release";
import type { RunningDirection } from "./sections";
import type { IsoDate } from "./validity";
import type { Values } from "./values";

export interface DatasetInForce {
  readonly release: Release;
  /** Set where over half its length has ended: the last day on which it had not. It is shown as on that day. */
  readonly lapsedAfter: IsoDate | null;
  /** A day on which just these elements are in force. Dates that the data cannot tell apart share it. */
  readonly shownOn: IsoDate;
  readonly sections: readonly SectionInForce[];
  readonly points: readonly PointDescription[];
}

export interface SectionInForce {
  readonly id: string;
  readonly dataset: DatasetInForce;
  /** The version in force. Where a file states it twice, the first. */
  readonly stated: PublishedSection;
  readonly lengthMetres: number;
  readonly link: boolean;
  readonly tracks: readonly TrackInForce[];
  /** One of its ends is outside its validity, and is kept for this section's sake. */
  readonly hasOutdatedEnd: boolean;
}

export interface TrackInForce {
  readonly id: string;
  readonly direction: RunningDirection;
  readonly values: TrackBlocks<Values>;
  readonly tunnels: readonly TunnelInForce[];
  /** Outside its validity, and kept because its section has no other. */
  readonly outdated: boolean;
}

export interface TunnelInForce {
  readonly id: string | null;
  readonly values: Values;
  /** All its parts together, across sections and points: too much where one is repeated, never too little. Null where a part has no length. */
  readonly wholeLengthMetres: number | null;
  /** No description of it is valid on the date. */
  readonly outdated: boolean;
}

/** One dataset's description of an operational point. */
export interface PointDescription {
  readonly dataset: DatasetInForce;
  readonly stated: PublishedPoint;
  /** Outside its validity, and kept because a valid section ends there. */
  readonly outdated: boolean;
  readonly tracks: readonly {
    readonly id: string | null;
    readonly values: Values;
    readonly tunnels: readonly TunnelInForce[];
  }[];
}

/** An operational point, with every description of it: a border point has two. */
export interface PointInForce {
  readonly id: string;
  readonly name: string;
  readonly state: string;
  /** Where it is drawn. It differs from the stated position only where that lies outside the state. */
  readonly position: Position;
  readonly descriptions: readonly [PointDescription, ...PointDescription[]];
  readonly sections: readonly SectionInForce[];
}
