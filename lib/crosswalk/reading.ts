import type { Table1Format } from "../catalogue/formats";
import type { OperationalPoint } from "../network/elements";
import type { Entry } from "../network/entries";
import type { StatedElement } from "./stated-element";
import { labelOf, writeValue, type UsableEntry } from "./write-value";

export type PointPlace = Pick<OperationalPoint, "id" | "name" | "position" | "railwayLocations">;
export type PointById = (id: string) => PointPlace | undefined;

export interface Surroundings {
  readonly stated: StatedElement;
  readonly format: Table1Format;
  readonly pointById: PointById;
}

/** A value as Table 1 writes it, or the XML's label for one that Table 1 cannot say. */
export type Written = string | { readonly unmatched: string };

/** How one Table 1 parameter is read from the XML. */
export interface Reading {
  /** The entries that answer it, where these are not simply those that the catalogue names. */
  readonly sources?: (stated: StatedElement) => readonly Entry[];
  /** Writing nothing says that, by these values, the parameter does not apply. */
  readonly write?: (sources: readonly UsableEntry[], surroundings: Surroundings) => readonly Written[];
}

export const writeEach = (sources: readonly UsableEntry[], { format }: Surroundings): Written[] =>
  sources.map((entry) => writeValue(format, entry) ?? { unmatched: labelOf(entry) });
