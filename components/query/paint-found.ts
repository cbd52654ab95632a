import type { DrawnNetwork } from "@/components/map/drawn-network";
import type { Look } from "@/components/map/looks";
import { edgesPassed, onSheet, trace, type Painter } from "@/components/map/sheet";
import type { FoundOnMap } from "@/lib/retrieval/search/found-on-map";

export const FOUND: Look = { colour: "#14509c", weight: 2.5 };
export const AREA: Look = { colour: "#8a5300", weight: 2, dash: [3, 2] };

const MANY_POINTS = 1000;

export function indexesIn({ runs }: FoundOnMap): Set<number> {
  const indexes = new Set<number>();
  let index = 0;
  runs.forEach((length, run) => {
    for (const end = index + length; index < end; index++) if (run % 2 === 1) indexes.add(index);
  });
  return indexes;
}

export const sectionsPainter =
  (network: DrawnNetwork, found: ReadonlySet<number>): Painter =>
  (sheet) => {
    const { context, zoom } = sheet;
    Object.assign(context, {
      strokeStyle: FOUND.colour,
      lineCap: "round",
      lineWidth: Math.min(4.5, Math.max(1.8, 0.5 * zoom - 0.5)),
    });
    for (const { index, from, to } of network.sections) {
      if (!found.has(index)) continue;
      context.beginPath();
      trace(sheet, [from, to]);
      context.stroke();
    }
  };

export const pointsPainter =
  (network: DrawnNetwork, found: ReadonlySet<number>): Painter =>
  (sheet) => {
    const { context, zoom } = sheet;
    const radius = found.size > MANY_POINTS ? Math.min(5, Math.max(1.6, 0.7 * zoom - 1.6)) : 4.5;
    Object.assign(context, { fillStyle: FOUND.colour, strokeStyle: "white", lineWidth: radius / 4 });
    for (const point of network.points) {
      const place = found.has(point.index) && onSheet(sheet, point);
      if (!place || edgesPassed(sheet, place)) continue;
      context.beginPath();
      context.arc(place.x, place.y, radius, 0, 2 * Math.PI);
      context.fill();
      context.stroke();
    }
  };
