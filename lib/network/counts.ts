import type { ElementKind } from "../catalogue/element-kinds";
import { childrenOf, type AnyElement } from "./elements";

const COUNT_NAMES = {
  point: "points",
  section: "sections",
  "section-track": "sectionTracks",
  "section-tunnel": "sectionTunnels",
  "point-track": "pointTracks",
  "point-tunnel": "pointTunnels",
  platform: "platforms",
  siding: "sidings",
  "siding-tunnel": "sidingTunnels",
} as const satisfies Record<ElementKind, string>;

/** How many elements of each kind a release holds, every dated version counted. */
export type Counts = Record<(typeof COUNT_NAMES)[ElementKind], number>;

export const noCounts = (): Counts => ({
  points: 0,
  sections: 0,
  sectionTracks: 0,
  sectionTunnels: 0,
  pointTracks: 0,
  pointTunnels: 0,
  platforms: 0,
  sidings: 0,
  sidingTunnels: 0,
});

export function addToCounts(counts: Counts, element: AnyElement): void {
  counts[COUNT_NAMES[element.kind]] += 1;
  for (const child of childrenOf(element)) addToCounts(counts, child);
}
