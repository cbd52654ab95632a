import type { Position } from "../network/elements";

const KILOMETRES_PER_DEGREE = 111.2;

export const rounded = (number: number, decimals: number): number =>
  Math.round(number * 10 ** decimals) / 10 ** decimals;

const narrowing = (a: Position, b: Position): number => Math.cos(((a.latitude + b.latitude) / 2) * (Math.PI / 180));

/** On a flat map, which is near enough between neighbouring towns. */
export const kilometresBetween = (a: Position, b: Position): number =>
  Math.hypot(b.latitude - a.latitude, (b.longitude - a.longitude) * narrowing(a, b)) * KILOMETRES_PER_DEGREE;

/** The place at a share of the way, and `aside` of it by a share of the whole distance. */
export function along(from: Position, to: Position, share: number, aside = 0): Position {
  const scale = narrowing(from, to);
  const north = to.latitude - from.latitude;
  const east = (to.longitude - from.longitude) * scale;
  return {
    latitude: rounded(from.latitude + north * share + east * aside, 4),
    longitude: rounded(from.longitude + (east * share - north * aside) / scale, 4),
  };
}
