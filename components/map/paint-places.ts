import { toWorld, type Names, type WorldPoint } from "@/lib/retrieval/map/payloads";
import type { DrawnNetwork, MapPoint } from "./drawn-network";
import { BASE } from "./looks";
import type { Pin, Stroke } from "./scene";
import { edgesPassed, onSheet, type Painter, type Sheet } from "./sheet";

/** How long a typical section must be on the screen, in pixels. */
const [LEADING_PLACES_FROM, EVERY_POINT_FROM] = [2.4, 11];

export const showsNames = (network: DrawnNetwork, scale: number): boolean =>
  network.spacing * scale >= LEADING_PLACES_FROM;
export const showsEveryPoint = (network: DrawnNetwork, scale: number): boolean =>
  network.spacing * scale >= EVERY_POINT_FROM;

const FONT = '"Inter Variable", system-ui, sans-serif';
const LINE_HEIGHT = 14;
const GAP = 7;
const PIN_RADIUS = 13;
const CAPTION_OFFSET = PIN_RADIUS + 9;
const MOST_NAMES = 220;

interface Box {
  readonly left: number;
  readonly right: number;
  readonly y: number;
}

interface Setting {
  /** Pixels to keep clear around the name. */
  readonly air: number;
  readonly colour?: string;
}

/** Writes names for as long as there is room. */
class Lettering {
  private readonly taken: Box[] = [];

  constructor(private readonly context: CanvasRenderingContext2D) {}

  get full(): boolean {
    return this.taken.length >= MOST_NAMES;
  }

  reserve({ x, y }: WorldPoint, radius: number): void {
    this.taken.push({ left: x - radius, right: x + radius, y });
  }

  private isFree(box: Box, air: number): boolean {
    return this.taken.every(
      ({ left, right, y }) =>
        Math.abs(y - box.y) >= LINE_HEIGHT + air || left >= box.right + air || right <= box.left - air,
    );
  }

  /** Above a pin, or else below it. A stop is named whether there is room or not. */
  caption(name: string, { x, y }: WorldPoint): void {
    const half = this.context.measureText(name).width / 2;
    const boxAt = (offset: number): Box => ({ left: x - half, right: x + half, y: y + offset });
    const box = boxAt(this.isFree(boxAt(-CAPTION_OFFSET), 0) ? -CAPTION_OFFSET : CAPTION_OFFSET);
    this.taken.push(box);
    this.paint(name, box.left, box.y, BASE.ink);
  }

  private paint(name: string, left: number, y: number, colour: string): void {
    this.context.fillStyle = colour;
    this.context.strokeText(name, left, y);
    this.context.fillText(name, left, y);
  }

  /** To the right of the point, or else to its left. */
  write(name: string, { x, y }: WorldPoint, { air, colour = "#2b3743" }: Setting): boolean {
    const free = (box: Box): boolean => this.isFree(box, air);
    if (air > 0 && !free({ left: x, right: x, y })) return false;
    const { width } = this.context.measureText(name);
    const box = [x + GAP, x - GAP - width].map((left) => ({ left, right: left + width, y })).find(free);
    if (!box) return false;
    this.taken.push({ left: Math.min(box.left, x), right: Math.max(box.right, x), y });
    this.paint(name, box.left, y, colour);
    return true;
  }
}

function dots({ context }: Sheet, points: readonly WorldPoint[], radius: number): void {
  Object.assign(context, { fillStyle: "#fff", strokeStyle: "#3c4854", lineWidth: 1 });
  for (const { x, y } of points) {
    context.beginPath();
    context.arc(x, y, radius, 0, 2 * Math.PI);
    context.fill();
    context.stroke();
  }
}

/** Far out, names keep their distance, so that the lines stay in view. */
const airAt = (zoom: number, spacing: number): number => Math.max(4, Math.min(34, 44 - zoom - 5 * Math.log2(spacing)));

function pointsOn(network: DrawnNetwork, strokes: readonly Stroke[]): Set<number> {
  const positions = strokes.flatMap(({ paths }) => paths.flat());
  return new Set(positions.flatMap((position) => network.pointNear(toWorld(position), 1)?.index ?? []));
}

interface Places {
  readonly network: DrawnNetwork;
  readonly names: Names | null;
  readonly pins: readonly Pin[];
  /** Places on these lines are favoured, and all others recede. */
  readonly strokes: readonly Stroke[];
  /** It is filled with the indexes of the points that found room for their names. */
  readonly named: Set<number>;
}

export function placesPainter({ network, names, pins, strokes, named }: Places): Painter {
  const onLines = pointsOn(network, strokes);
  const rank = ({ index }: MapPoint): number => (names?.importance[index] ?? 0) * (onLines.has(index) ? 3 : 1);
  const ranked = names ? network.points.toSorted((a, b) => rank(b) - rank(a)) : network.points;

  return (sheet) => {
    const { context, scale } = sheet;
    const spacing = network.spacing * scale;
    const inView = (showsNames(network, scale) ? ranked : [])
      .map((point) => ({ index: point.index, at: onSheet(sheet, point) }))
      .filter(({ at }) => !edgesPassed(sheet, at));
    if (showsEveryPoint(network, scale))
      dots(
        sheet,
        inView.map(({ at }) => at),
        spacing < 3 * EVERY_POINT_FROM ? 1.8 : 3,
      );

    Object.assign(context, { textBaseline: "middle", lineJoin: "round", lineWidth: 3.5, strokeStyle: "#fffffff0" });
    const lettering = new Lettering(context);
    const pinned = pins.map(({ name, position }) => ({ name, at: onSheet(sheet, toWorld(position)) }));
    for (const { at } of pinned) lettering.reserve(at, PIN_RADIUS);
    context.font = `600 13px ${FONT}`;
    for (const { name, at } of pinned) if (name) lettering.caption(name, at);

    context.font = `500 11px ${FONT}`;
    const air = airAt(sheet.zoom, spacing);
    const written = inView.filter(({ index, at }) => {
      const [name, recedes] = [names?.points[index], onLines.size > 0 && !onLines.has(index)];
      if (!name || lettering.full) return false;
      return recedes
        ? lettering.write(name, at, { air: air + 16, colour: "#66727f" })
        : lettering.write(name, at, { air });
    });
    named.clear();
    for (const { index } of written) named.add(index);
    dots(
      sheet,
      written.map(({ at }) => at),
      3,
    );
  };
}
