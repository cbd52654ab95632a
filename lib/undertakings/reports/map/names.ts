import { INK, type Shape } from "../../../formats/pdf/document";
import type { RouteReport } from "../route-report";
import { discPath, HEIGHT, WIDTH, type Spot } from "./frame";

const MOST_NAMES = 18;
/** Points that are named unasked stay this far from the others. */
const LEAST_APART = 34;
const [ASKED_SIZE, OTHER_SIZE] = [8.5, 7];
const GAP = 6;

type Box = readonly [left: number, top: number, right: number, bottom: number];

/** A generous guess, for the font is not at hand here. */
export const widthOf = (text: string, size: number): number => text.length * size * 0.57;

const overlap = (a: Box, b: Box): boolean => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
const around = ([x, y]: Spot, by: number): Box => [x - by, y - by, x + by, y + by];
const isOnMap = ([left, top, right, bottom]: Box): boolean =>
  left > 2 && top > 2 && right < WIDTH - 2 && bottom < HEIGHT - 2;

function boxesBeside([x, y]: Spot, width: number, height: number): Box[] {
  const [right, left, above, below] = [x + GAP, x - GAP - width, y - GAP - height + 2, y + GAP - 2];
  const corners: Spot[] = [
    [right, y - height / 2],
    [left, y - height / 2],
    ...[above, below].flatMap((top): Spot[] => [
      [right - 2, top],
      [left + 2, top],
      [Math.max(3, Math.min(x - width / 2, WIDTH - width - 3)), top + (top === above ? -2 : 2)],
    ]),
  ];
  return corners.map(([boxLeft, top]) => [boxLeft, top, boxLeft + width, top + height]);
}

/** The route as spots close enough together that no name fits between two. */
const trail = (spots: readonly Spot[]): Box[] =>
  spots.flatMap(([x, y], index) => {
    const [toX, toY] = spots[index + 1] ?? [x, y];
    const count = Math.max(1, Math.ceil(Math.hypot(toX - x, toY - y) / 4));
    return Array.from({ length: count }, (_, at) =>
      around([x + ((toX - x) * at) / count, y + ((toY - y) * at) / count], 2),
    );
  });

/** The ends, the points that were asked for, and then the most important for which there is room beside the route. */
export function nameShapes(points: RouteReport["points"], spots: readonly Spot[]): Shape[] {
  const route = trail(spots);
  const rank = (index: number): number =>
    index === 0 || index === points.length - 1 ? 2 : Number(points[index]?.asked);
  const candidates = points
    .map((point, index) => ({ ...point, spot: spots[index] ?? ([0, 0] as const), rank: rank(index) }))
    .sort((a, b) => b.rank - a.rank || b.importance - a.importance);
  const [discs, names]: [Shape[], Shape[]] = [[], []];
  const named: { readonly id: string; readonly spot: Spot; readonly box: Box }[] = [];

  for (const { id, name, spot, asked } of candidates) {
    if (named.length === MOST_NAMES) break;
    const isCrowded = named.some((other) => Math.hypot(other.spot[0] - spot[0], other.spot[1] - spot[1]) < LEAST_APART);
    if (named.some((other) => other.id === id) || (isCrowded && !asked)) continue;
    const size = asked ? ASKED_SIZE : OTHER_SIZE;
    const [best] = boxesBeside(spot, widthOf(name, size), size)
      .filter((box) => isOnMap(box) && !named.some((other) => overlap(other.box, box)))
      .map((box) => ({ box, hidden: route.filter((part) => overlap(part, box)).length }))
      .sort((a, b) => a.hidden - b.hidden);
    if (!asked && (!best || best.hidden > 0)) continue;
    const look = asked ? { fill: INK, stroke: "#fff" } : { fill: "#fff", stroke: INK };
    discs.push({ kind: "path", path: discPath(spot, asked ? 3.6 : 2), ...look, width: 0.9 });
    if (!best) continue;
    const [left, , right, bottom] = best.box;
    const anchor = right <= spot[0] ? "end" : "start";
    names.push({
      kind: "text",
      text: name,
      x: anchor === "end" ? right : left,
      y: bottom - 1,
      size,
      bold: asked,
      anchor,
    });
    named.push({ id, spot, box: best.box });
  }
  return [...discs, ...names];
}
