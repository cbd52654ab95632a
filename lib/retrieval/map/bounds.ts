import type { Position } from "../../network/elements";
import type { Bounds } from "../../snapshot/network";

export function boundsOf(positions: readonly Position[]): Bounds | null {
  if (positions.length === 0) return null;
  return positions.reduce<Bounds>(
    ([west, south, east, north], { latitude, longitude }) => [
      Math.min(west, longitude),
      Math.min(south, latitude),
      Math.max(east, longitude),
      Math.max(north, latitude),
    ],
    [Infinity, Infinity, -Infinity, -Infinity],
  );
}
