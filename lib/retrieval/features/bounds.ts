import type { Position } from "../../network/elements";
import type { Bounds } from "../../snapshot/network";

/** The stretch of a line from `start` to `end` that lies between two limits, in fractions of its length. */
function stretchWithin(start: number, end: number, low: number, high: number): [number, number] {
  if (start === end) return low <= start && start <= high ? [0, 1] : [1, 0];
  const [atLow, atHigh] = [(low - start) / (end - start), (high - start) / (end - start)];
  return start < end ? [atLow, atHigh] : [atHigh, atLow];
}

/** Whether a straight line touches the bounds, even if neither end lies within them. A point is a line of no length. */
export function touches([west, south, east, north]: Bounds, start: Position, end: Position): boolean {
  if (west > east)
    return touches([west, south, Infinity, north], start, end) || touches([-Infinity, south, east, north], start, end);
  const across = stretchWithin(start.longitude, end.longitude, west, east);
  const along = stretchWithin(start.latitude, end.latitude, south, north);
  return Math.max(0, across[0], along[0]) <= Math.min(1, across[1], along[1]);
}
