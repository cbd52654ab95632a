import type { WorldPoint } from "@/lib/retrieval/map/payloads";

/** A canvas and the part of the world that it covers. */
export interface Sheet {
  readonly context: CanvasRenderingContext2D;
  readonly zoom: number;
  /** Its top left corner. */
  readonly origin: WorldPoint;
  /** Screen pixels for each world pixel. */
  readonly scale: number;
  readonly width: number;
  readonly height: number;
}

export type Painter = (sheet: Sheet) => void;

export const onSheet = ({ origin, scale }: Sheet, { x, y }: WorldPoint): WorldPoint => ({
  x: (x - origin.x) * scale,
  y: (y - origin.y) * scale,
});

const MARGIN = 12;

/** A bit for each edge that the point is beyond. A line cannot show if its ends share one. */
export const edgesPassed = ({ width, height }: Sheet, { x, y }: WorldPoint): number =>
  (x < -MARGIN ? 1 : x > width + MARGIN ? 2 : 0) | (y < -MARGIN ? 4 : y > height + MARGIN ? 8 : 0);

/** Adds a line to the path, without the points that are too close together or too far outside to matter. */
export function trace(sheet: Sheet, line: readonly WorldPoint[]): void {
  const { context } = sheet;
  let drawn: WorldPoint | undefined;
  let skipped: WorldPoint | undefined;
  let beyond = 0;
  for (const worldPoint of line) {
    const point = onSheet(sheet, worldPoint);
    const edges = edgesPassed(sheet, point);
    if (drawn && (beyond & edges || Math.abs(point.x - drawn.x) + Math.abs(point.y - drawn.y) < 1.5)) {
      beyond &= edges;
      skipped = point;
      continue;
    }
    if (skipped && beyond) context.lineTo(skipped.x, skipped.y);
    if (drawn) context.lineTo(point.x, point.y);
    else context.moveTo(point.x, point.y);
    [drawn, skipped, beyond] = [point, undefined, edges];
  }
  if (skipped) context.lineTo(skipped.x, skipped.y);
}
