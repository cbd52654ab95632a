import { fromSteps, type BaseMap, type WorldPoint } from "@/lib/retrieval/map/payloads";
import { BASE } from "./looks";
import { edgesPassed, onSheet, trace, type Painter, type Sheet } from "./sheet";

export const FINE_FROM_ZOOM = 6.5;

interface Outline {
  readonly points: readonly WorldPoint[];
  readonly corners: readonly [WorldPoint, WorldPoint];
}

export interface Outlines {
  readonly extent: BaseMap["extent"];
  readonly land: readonly Outline[];
  readonly borders: readonly Outline[];
}

export function outlinesOf({ unit, extent, land, borders }: BaseMap): Outlines {
  const outline = (steps: readonly number[]): Outline => {
    const points = fromSteps(steps, unit);
    const corner = (pick: typeof Math.min): WorldPoint =>
      points.reduce((far, { x, y }) => ({ x: pick(far.x, x), y: pick(far.y, y) }));
    return { points, corners: [corner(Math.min), corner(Math.max)] };
  };
  return { extent, land: land.map(outline), borders: borders.map(outline) };
}

function traceAll(sheet: Sheet, outlines: readonly Outline[]): void {
  sheet.context.beginPath();
  for (const { points, corners } of outlines) {
    const beyond = edgesPassed(sheet, onSheet(sheet, corners[0])) & edgesPassed(sheet, onSheet(sheet, corners[1]));
    if (!beyond) trace(sheet, points);
  }
}

function covers(sheet: Sheet, { extent }: Outlines): boolean {
  const [min, max] = [onSheet(sheet, extent[0]), onSheet(sheet, extent[1])];
  return min.x <= 0 && min.y <= 0 && max.x >= sheet.width && max.y >= sheet.height;
}

export function basePainter(coarse: Outlines, fine: Outlines | null): Painter {
  return (sheet) => {
    const { context, zoom } = sheet;
    const { land, borders } = fine && zoom >= FINE_FROM_ZOOM && covers(sheet, fine) ? fine : coarse;
    traceAll(sheet, land);
    context.fillStyle = BASE.land;
    context.fill("evenodd");
    // Up to one device pixel, a line is drawn many times faster.
    context.lineWidth = 1 / context.getTransform().a;
    context.strokeStyle = BASE.coast;
    context.stroke();
    traceAll(sheet, borders);
    context.lineWidth = zoom < FINE_FROM_ZOOM ? 1 : 1.5;
    context.strokeStyle = BASE.border;
    context.stroke();
  };
}
