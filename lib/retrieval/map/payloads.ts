/** What the server sends to the map. The browser loads this file too, so it imports no code. */
import type { Position } from "../../network/elements";

/** Positions are whole pixels of the Web Mercator world at this zoom: about 6 m in Europe. */
export const WORLD_ZOOM = 14;
export const WORLD_SIZE = 256 * 2 ** WORLD_ZOOM;

const LAST_LATITUDE = 85;

export interface WorldPoint {
  readonly x: number;
  readonly y: number;
}

export function toWorld({ latitude, longitude }: Position): WorldPoint {
  const radians = (Math.max(-LAST_LATITUDE, Math.min(LAST_LATITUDE, latitude)) * Math.PI) / 180;
  return {
    x: Math.round(WORLD_SIZE * (0.5 + longitude / 360)),
    y: Math.round(WORLD_SIZE * (0.5 - Math.atanh(Math.sin(radians)) / (2 * Math.PI))),
  };
}

/** The steps from each point to the next, x and y in turn. They are small numbers, which compress well. */
export const toSteps = (points: readonly WorldPoint[]): number[] =>
  points.flatMap(({ x, y }, index) => [x - (points[index - 1]?.x ?? 0), y - (points[index - 1]?.y ?? 0)]);

export function fromSteps(steps: readonly number[], unit = 1): WorldPoint[] {
  const points: WorldPoint[] = [];
  for (let index = 0, x = 0, y = 0; index < steps.length; index += 2) {
    x += (steps[index] ?? 0) * unit;
    y += (steps[index + 1] ?? 0) * unit;
    points.push({ x, y });
  }
  return points;
}

/** The bits of a section's marks. */
export const MARK = { reversed: 1, link: 2, lapsed: 4, outdatedTracks: 8, outdatedEnd: 16 } as const;

/** The marks that say that a section's data is outside its validity. */
export const WARNING_MARKS = ["lapsed", "outdatedTracks", "outdatedEnd"] as const;

/** Every other payload lists points and sections in the order of this one. */
export interface Geometry {
  /** As steps. */
  readonly points: readonly number[];
  /** The indexes of each section's two ends as it is drawn, each less the index before it. */
  readonly ends: readonly number[];
  readonly marks: readonly number[];
}

export interface Names {
  readonly points: readonly string[];
  readonly importance: readonly number[];
  readonly lines: readonly string[];
  readonly lengthsMetres: readonly number[];
}

export interface Reading {
  /** The id of its row in the legend. */
  readonly class: string;
  /** What the track behind that class states, such as "140 km/h". */
  readonly value: string;
  /** The section has tracks of another class too. */
  readonly tracksDiffer: boolean;
}

export interface LegendRow {
  readonly class: string;
  readonly lengthMetres: number;
  /** Managers only, whose classes are not known beforehand. */
  readonly manager?: { readonly code: string; readonly state: string; readonly colour: number };
}

export interface Colouring {
  readonly legend: readonly LegendRow[];
  readonly readings: readonly Reading[];
  /** For each section, an index into `readings`. */
  readonly sections: readonly number[];
}

export const BASE_DETAILS = ["coarse", "fine"] as const;
export type BaseDetail = (typeof BASE_DETAILS)[number];

export interface BaseMap {
  /** World pixels in one unit of the steps. */
  readonly unit: number;
  /** What it is clipped to, in world pixels. */
  readonly extent: readonly [topLeft: WorldPoint, bottomRight: WorldPoint];
  readonly land: readonly (readonly number[])[];
  readonly borders: readonly (readonly number[])[];
}
