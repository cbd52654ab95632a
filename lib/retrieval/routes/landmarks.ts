import type { PointInForce } from "../../network/in-force";
import { importanceOf } from "../../snapshot/place-index";
import { toWorld } from "../map/payloads";

const LANDMARKS = 2;

/** The names that tell a route from others: important places far from them, one from each part of its own way. */
export function landmarksOf(route: readonly PointInForce[], others: readonly PointInForce[]): string[] {
  const [shared, elsewhere] = [new Set(others), others.map(({ position }) => toWorld(position))];
  const scored = route
    .filter((point) => !shared.has(point))
    .map((point) => {
      const { x, y } = toWorld(point.position);
      const distance = elsewhere.reduce(
        (least, other) => Math.min(least, Math.hypot(other.x - x, other.y - y)),
        Infinity,
      );
      return { name: point.name, score: importanceOf(point) * Math.sqrt(distance) };
    });
  const size = Math.ceil(scored.length / LANDMARKS);
  return Array.from({ length: LANDMARKS }, (_, part) => scored.slice(part * size, (part + 1) * size)).flatMap(
    (part) => part.sort((a, b) => b.score - a.score)[0]?.name ?? [],
  );
}
