import type { TrackBlocks } from "./blocks";
import type { OperationalPoint, SectionOfLine, SectionTrack, Statement } from "./elements";

export interface PublishedTrack extends SectionTrack {
  /** Tracks of one release share the arrays of equal blocks. */
  readonly blocks: TrackBlocks<readonly Statement[]>;
}

export interface PublishedSection extends SectionOfLine {
  /** The place in its release. */
  readonly ordinal: number;
  /** How many values are required of it and all beneath it, and how many of those are there. */
  readonly completeness: { readonly required: number; readonly met: number };
  readonly tracks: readonly PublishedTrack[];
}

export interface PublishedPoint extends OperationalPoint {
  readonly ordinal: number;
}
