/** A stretch of a route, by its ends' places in the route's points. Where the two are equal it is a point. */
export interface RoutePart {
  readonly fromIndex: number;
  readonly toIndex: number;
}

/** How the address names a part. */
export const stretchKey = ({ fromIndex, toIndex }: RoutePart): string => `${fromIndex}-${toIndex}`;

/** Null for a key that names no part of a route with so many points. */
export function partNamed(key: string | null, points: number): RoutePart | null {
  const [fromIndex = NaN, toIndex = NaN] =
    /^(\d+)-(\d+)$/
      .exec(key ?? "")
      ?.slice(1)
      .map(Number) ?? [];
  return fromIndex <= toIndex && toIndex < points ? { fromIndex, toIndex } : null;
}
