/** What a comparison finds, as typed data. It is put into words at the edge. */
import type { Parameter } from "../catalogue/catalogue";
import type { AnyElement, MacroElement } from "../network/elements";
import type { Entry } from "../network/entries";
import type { Validity } from "../network/validity";

/** The ways in which a change takes something from trains, the gravest first. */
export const RESTRICTIONS = [
  "removed",
  "closed",
  "lower-speed",
  "lower-load",
  "smaller-gauge",
  "lost-system",
  "lost-direction",
  "smaller-radius",
  "shorter",
  "lower-limit",
  "stricter-demand",
  "now-unknown",
] as const;

export type Restriction = (typeof RESTRICTIONS)[number];

/** The way from a point or a section down to a track, tunnel, platform or siding. Empty for itself. */
export type Path = readonly AnyElement[];

interface Placed {
  readonly path: Path;
  /** The days on which it holds. */
  readonly period: Validity;
  readonly restriction: Restriction | null;
}

/** A side without entries is the fourth state, "absent". */
export interface ValueDifference {
  /** Null for an id that the catalogue does not have. */
  readonly parameter: Parameter | null;
  /** The XML ID or the Table 1 number. */
  readonly id: string;
  readonly before: readonly Entry[];
  readonly after: readonly Entry[];
  /** The values are the same, but belong to other systems of the track than they did. */
  readonly regrouped: boolean;
}

export type Change = Placed &
  (
    | { readonly type: "added" | "removed" | "closed" | "reopened" }
    | ({ readonly type: "value" } & ValueDifference)
    | { readonly type: "validity"; readonly before: readonly Validity[]; readonly after: readonly Validity[] }
  );

/** In the order of review. "redated" differs in nothing but validity dates. */
export const STATUSES = ["removed", "restricted", "added", "changed", "redated"] as const;

export type Status = (typeof STATUSES)[number];

/** A point or a section that differs, with all beneath it. */
export interface ChangedElement {
  readonly kind: MacroElement["kind"];
  readonly id: string;
  readonly status: Status;
  /** Its latest version: the new one, unless it was removed. */
  readonly element: MacroElement;
  readonly changes: readonly Change[];
}

/** Valid today before the change, and not after it. What is beneath it is not listed again. */
export interface LeftWithoutVersion {
  readonly id: string;
  readonly element: MacroElement;
  readonly path: Path;
  readonly cause: "removed" | "ended" | "not-begun";
}

/** Each identity counts once: "changed" includes those with restrictions, and leaves out the redated. */
export type Tally = Readonly<Record<"before" | "added" | "removed" | "changed" | "redated", number>>;

export const rankOf = (restriction: Restriction | null): number =>
  restriction ? RESTRICTIONS.indexOf(restriction) : RESTRICTIONS.length;
