import { versionOn } from "../../editing/tree";
import type { OperationalPoint, Position } from "../../network/elements";
import { areaOf } from "../../network/states";
import type { Bounds } from "../../snapshot/network";
import { metresBetween } from "../../validation/distance";
import { boundsOf } from "../map/bounds";
import type { Desk } from "./desk";

export type SketchPoint = readonly [id: string, name: string, latitude: number, longitude: number];

/** The draft's network, or a part of it, small enough to send with a page. */
export interface Sketch {
  readonly dataset: string;
  readonly points: readonly SketchPoint[];
  /** The ends are positions in `points`. */
  readonly sections: readonly (readonly [line: string, start: number, end: number])[];
  /** What to show first. */
  readonly bounds: Bounds | null;
}

const NEIGHBOURS = { drawn: 400, inView: 6 };

export const pointsToday = ({ content, today }: Desk): OperationalPoint[] =>
  [...content.points.values()].flatMap((versions) => versionOn(versions, today) ?? []);

export function sketchOf(desk: Desk, points: readonly OperationalPoint[], inView = points): Sketch {
  const places = new Map(points.map(({ id }, index) => [id, index]));
  return {
    dataset: desk.dataset,
    points: points.map(({ id, name, position }) => [id, name, position.latitude, position.longitude]),
    sections: [...desk.content.sections.values()].flatMap(([section]) => {
      const [start, end] = [places.get(section?.start ?? ""), places.get(section?.end ?? "")];
      return section && start !== undefined && end !== undefined ? [[section.line, start, end] as const] : [];
    }),
    bounds: boundsOf(inView.length > 0 ? inView.map(({ position }) => position) : areaOf(desk.state)),
  };
}

export function sketchAround(desk: Desk, centre: Position): Sketch {
  const nearest = pointsToday(desk)
    .map((point) => ({ point, metres: metresBetween(centre, point.position) }))
    .sort((a, b) => a.metres - b.metres)
    .slice(0, NEIGHBOURS.drawn)
    .map(({ point }) => point);
  return sketchOf(desk, nearest, nearest.slice(0, NEIGHBOURS.inView));
}
