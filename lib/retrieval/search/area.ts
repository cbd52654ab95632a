import type { ElementKind } from "../../catalogue/element-kinds";
import { toWorld, type WorldPoint } from "../map/payloads";
import { carry } from "./carry";
import { topOf } from "./levels";
import { Marks } from "./marks";
import type { Searched } from "./rows";
import type { Corner } from "./terms";

type Edge = readonly [WorldPoint, WorldPoint];

/** In the map's projection, so that the edges are as straight as they were drawn. */
function edgesOf(area: readonly Corner[]): Edge[] {
  const given = area.map(([longitude, latitude]) => toWorld({ longitude, latitude }));
  const [a, b, third] = given;
  const corners = a && b && !third ? [a, { x: b.x, y: a.y }, b, { x: a.x, y: b.y }] : given;
  return corners.map((corner, index) => [corners.at(index - 1) ?? corner, corner]);
}

function encloses(edges: readonly Edge[], { x, y }: WorldPoint): boolean {
  let inside = false;
  for (const [a, b] of edges)
    if (a.y > y !== b.y > y && x < a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y)) inside = !inside;
  return inside;
}

const isLeftOf = (a: WorldPoint, b: WorldPoint, { x, y }: WorldPoint): boolean =>
  (b.x - a.x) * (y - a.y) > (b.y - a.y) * (x - a.x);

const crosses = (edges: readonly Edge[], from: WorldPoint, to: WorldPoint): boolean =>
  edges.some(
    ([a, b]) => isLeftOf(a, b, from) !== isLeftOf(a, b, to) && isLeftOf(from, to, a) !== isLeftOf(from, to, b),
  );

/** A point is within the area, and a section if any part of the straight line between its ends is. */
export function marksWithin(searched: Searched, kind: ElementKind, area: readonly Corner[]): Marks {
  const { network } = searched;
  const edges = edgesOf(area);
  const places = network.points.map(({ position }) => toWorld(position));
  const points = Marks.where(places, (place) => encloses(edges, place));
  if (topOf(kind) === "point") return carry(searched, points, "point", kind);

  const crossing = Marks.where(network.sections, ({ stated }) => {
    const [from, to] = [places[network.nodeOf(stated.start)], places[network.nodeOf(stated.end)]];
    return from !== undefined && to !== undefined && crosses(edges, from, to);
  });
  const sections = carry(searched, points, "point", "section").or(crossing);
  return carry(searched, sections, "section", kind);
}
