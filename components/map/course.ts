/** A line that the map and a diagram follow together. */
import { useSyncExternalStore } from "react";
import type { Position } from "@/lib/network/elements";
import { toWorld, type WorldPoint } from "@/lib/retrieval/map/payloads";

/** The place that is pointed at, in metres along the line. It is outside React, so that a move redraws only its marks. */
export class Cursor {
  private metres: number | null = null;
  private readonly listeners = new Set<() => void>();

  readonly get = (): number | null => this.metres;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  set(metres: number | null): void {
    this.metres = metres;
    for (const listener of this.listeners) listener();
  }
}

export const useCursor = (cursor: Cursor): number | null =>
  useSyncExternalStore(cursor.subscribe, cursor.get, () => null);

export interface Course {
  readonly path: readonly (Position & { readonly metres: number })[];
  readonly cursor: Cursor;
  readonly onChoose: (metres: number) => void;
}

export function positionAt({ path }: Course, metres: number): Position | undefined {
  const index = path.findLastIndex((place) => place.metres <= metres);
  const [one, next] = [path[index], path[index + 1]];
  if (!one || !next) return one;
  const share = (metres - one.metres) / (next.metres - one.metres);
  const between = (axis: keyof Position): number => one[axis] + share * (next[axis] - one[axis]);
  return { latitude: between("latitude"), longitude: between("longitude") };
}

/** The nearest place on the line, if it is within reach. */
export function metresNear({ path }: Course, at: WorldPoint, reach: number): number | null {
  let [nearest, least]: [number | null, number] = [null, reach];
  for (const [index, end] of path.entries()) {
    const start = path[index - 1] ?? end;
    const [a, b] = [toWorld(start), toWorld(end)];
    const [across, down] = [b.x - a.x, b.y - a.y];
    const foot = ((at.x - a.x) * across + (at.y - a.y) * down) / (across ** 2 + down ** 2 || 1);
    const share = Math.min(1, Math.max(0, foot));
    const distance = Math.hypot(a.x + share * across - at.x, a.y + share * down - at.y);
    if (distance < least) [nearest, least] = [start.metres + share * (end.metres - start.metres), distance];
  }
  return nearest;
}
