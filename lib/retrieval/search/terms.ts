/** The terms in which a search is put. The browser loads this file too, so it imports no code. */
import type { ElementKind } from "../../catalogue/element-kinds";
import type { Answer } from "../../crosswalk/derive";

export const OPERATORS = ["=", "!=", "<", "<=", ">", ">=", "between", "in", "contains"] as const;
export type Operator = (typeof OPERATORS)[number];

/** These need values that can be greater and smaller. */
export const ORDERING: readonly Operator[] = [">=", ">", "<=", "<", "between"];

export const ANSWERS = [
  "given",
  "unusable",
  "not-applicable",
  "not-yet-available",
  "absent",
] as const satisfies readonly Answer[];

/** The XML tells TEN from off-TEN, but not high speed from conventional, so "TEN" stands for either. */
export const NETWORK_CHOICES = ["TEN", "TEN HS", "TEN CR", "off-TEN", "undetermined"] as const;

/** Annex, section 3.2(3), for each subsystem. */
export const STATUS_CHOICES = [
  "infrastructure TSI-verified",
  "infrastructure existing",
  "infrastructure undetermined",
  "energy TSI-verified",
  "energy existing",
  "energy undetermined",
  "control-command TSI-verified",
  "control-command existing",
  "control-command undetermined",
] as const;

export const SCOPES = ["state", "manager", "line", "network", "status"] as const;
export type Scope = (typeof SCOPES)[number];

export type Literal = string | number | boolean;

/** One of four things: a test of a `parameter`, an `and`, an `or`, or `with` another element `where` more holds. */
export interface Condition {
  readonly parameter?: string;
  readonly op?: Operator;
  readonly value?: Literal | readonly Literal[];
  /** A comparison of the number that goes with a list value, such as a line category's speed. */
  readonly figure?: { readonly op: Operator; readonly value: Literal | readonly Literal[] };
  /** States of the value. Beside a comparison, either will do. */
  readonly is?: string | readonly string[];
  readonly and?: readonly Condition[];
  readonly or?: readonly Condition[];
  readonly with?: ElementKind;
  readonly where?: readonly Condition[];
}

export type Corner = readonly [longitude: number, latitude: number];

export interface Search extends Readonly<Partial<Record<Scope, readonly string[]>>> {
  readonly element: ElementKind;
  /** Two opposite corners of a box, or the corners of a polygon. */
  readonly area?: readonly Corner[];
  readonly where?: readonly Condition[];
}

export const PAGE_ROWS = 50;
export const MOST_CORNERS = 60;
export const MOST_COLUMNS = 60;
export const MOST_LEVELS = 6;

/** The query of an address that holds the search. */
export function searchQuery(search: Search): { search: string } {
  const stated = Object.entries(search).filter(([, value]) => !Array.isArray(value) || value.length > 0);
  return { search: JSON.stringify(Object.fromEntries(stated)) };
}
