import { TEXT_WIDTH } from "../../../formats/pdf/document";
import type { Position } from "../../../network/elements";
import { toWorld, WORLD_SIZE, type WorldPoint } from "../../../retrieval/map/payloads";

export const [WIDTH, HEIGHT] = [TEXT_WIDTH, 340];

/** Room for names around the route. */
const [SIDE, HEAD] = [70, 34];
const EQUATOR_METRES = 40_075_017;

/** Natural Earth's coasts are too coarse for a closer look. */
const LEAST_METRES_ACROSS = 25_000;

export type Spot = readonly [x: number, y: number];

/** The part of the Web Mercator world that a map shows, in points on the page. */
export class Frame {
  readonly scale: number;
  readonly offset: Spot;
  /** At its middle. */
  readonly metresPerPoint: number;

  constructor(positions: readonly Position[]) {
    const world = positions.map(toWorld);
    const range = (values: readonly number[]): Spot => [Math.min(...values), Math.max(...values)];
    const [west, east] = range(world.map(({ x }) => x));
    const [north, south] = range(world.map(({ y }) => y));
    const [lowest, highest] = range(positions.map(({ latitude }) => latitude));
    const metresPerPixel = (EQUATOR_METRES / WORLD_SIZE) * Math.cos(((lowest + highest) * Math.PI) / 360);
    this.scale = Math.min(
      (WIDTH - 2 * SIDE) / (east - west),
      (HEIGHT - 2 * HEAD) / (south - north),
      (WIDTH * metresPerPixel) / LEAST_METRES_ACROSS,
    );
    this.offset = [(WIDTH - (west + east) * this.scale) / 2, (HEIGHT - (north + south) * this.scale) / 2];
    this.metresPerPoint = metresPerPixel / this.scale;
  }

  spotOf({ x, y }: WorldPoint): Spot {
    return [x * this.scale + this.offset[0], y * this.scale + this.offset[1]];
  }
}

export const linePath = (spots: readonly Spot[]): string =>
  spots.map(([x, y], index) => `${index === 0 ? "M" : "L"}${x.toFixed(1)} ${y.toFixed(1)}`).join("");

export const discPath = ([x, y]: Spot, radius: number): string =>
  `M${(x - radius).toFixed(1)} ${y.toFixed(1)}` +
  [2, -2].map((across) => `a${radius} ${radius} 0 1 0 ${across * radius} 0`).join("") +
  "Z";

export const boxPath = (top: number, height: number): string => `M0 ${top}h${WIDTH}v${height}H0Z`;
