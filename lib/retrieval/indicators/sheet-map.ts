/** A map that is part of the page, so that it prints and needs no script: paths within a frame. */
import type { Position } from "../../network/elements";
import { baseMap } from "../map/base-map";
import { fromSteps, toWorld, WORLD_SIZE, type BaseDetail, type BaseMap, type WorldPoint } from "../map/payloads";

export const SHEET = { width: 1200, height: 1000 } as const;

const MARGIN = 40;
/** About 25 km, so that a lone point still has surroundings. */
const LEAST_SPAN = WORLD_SIZE / 1000;
/** Below it, the coarse borders would cross the lines that end at them. */
const FINE_SPAN = WORLD_SIZE / 30;

const BASE_MAPS = new Map<BaseDetail, Promise<BaseMap>>();

const pair = ({ x, y }: WorldPoint): string => `${x} ${y}`;
const between = (low: number, value: number, high: number): number => Math.max(low, Math.min(high, value));

export class SheetMap {
  private readonly middle: WorldPoint;
  /** World pixels across the sheet. */
  private readonly span: number;

  /** Frames the positions. */
  constructor(positions: readonly Position[]) {
    const points = positions.map(toWorld);
    const extent = (axis: keyof WorldPoint): [middle: number, span: number] => {
      const low = points.reduce((least, point) => Math.min(least, point[axis]), WORLD_SIZE);
      const high = points.reduce((most, point) => Math.max(most, point[axis]), 0);
      return [(low + high) / 2, high - low];
    };
    const [[x, width], [y, height]] = [extent("x"), extent("y")];
    const scale = Math.max(width / (SHEET.width - 2 * MARGIN), height / (SHEET.height - 2 * MARGIN));
    this.middle = { x, y };
    this.span = Math.max(LEAST_SPAN, scale * SHEET.width);
  }

  at(position: Position): WorldPoint {
    return this.onSheet(toWorld(position));
  }

  /** One path of straight strokes. With round caps, a stroke of no length is a dot. */
  strokes(ends: readonly (readonly [Position, Position])[]): string {
    const strokes = ends.map(([start, end]) => [this.at(start), this.at(end)] as const);
    const distinct = new Set(strokes.map(([a, b]) => `M${pair(a)}l${pair({ x: b.x - a.x, y: b.y - a.y })}`));
    return [...distinct].join("");
  }

  async base(): Promise<{ readonly land: string; readonly borders: string }> {
    const detail = this.span < FINE_SPAN ? "fine" : "coarse";
    const loading = BASE_MAPS.get(detail) ?? baseMap(detail);
    BASE_MAPS.set(detail, loading);
    const { unit, land, borders } = await loading;
    const path = (lines: BaseMap["land"]): string =>
      lines.map((steps) => this.outline(fromSteps(steps, unit))).join("");
    return { land: path(land), borders: path(borders) };
  }

  private onSheet({ x, y }: WorldPoint): WorldPoint {
    const scale = SHEET.width / this.span;
    return {
      x: Math.round((x - this.middle.x) * scale + SHEET.width / 2),
      y: Math.round((y - this.middle.y) * scale + SHEET.height / 2),
    };
  }

  /** What lies beyond the frame is pressed against its outside, where it takes few points and still fills rightly. */
  private outline(line: readonly WorldPoint[]): string {
    const kept: WorldPoint[] = [];
    const edgeOf = ({ x, y }: WorldPoint): string =>
      [x <= -MARGIN, x >= SHEET.width + MARGIN, y <= -MARGIN, y >= SHEET.height + MARGIN].map(Number).join("");
    for (const { x, y } of line.map((point) => this.onSheet(point))) {
      const point = { x: between(-MARGIN, x, SHEET.width + MARGIN), y: between(-MARGIN, y, SHEET.height + MARGIN) };
      const [last, edge] = [kept.at(-1), edgeOf(point)];
      if (last && edge === edgeOf(last) && (edge.includes("1") || Math.hypot(point.x - last.x, point.y - last.y) < 3))
        continue;
      kept.push(point);
    }
    return kept.length > 1 ? `M${kept.map(pair).join(" ")}` : "";
  }
}
