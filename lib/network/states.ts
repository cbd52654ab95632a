import type { Position } from "./elements";

type Area = readonly [south: number, west: number, north: number, east: number];

/** Each state's land with railways, in degrees. Codes are the EU's: Greece is EL, the United Kingdom UK. */
const AREAS: Readonly<Record<string, readonly Area[]>> = {
  AL: [[39.6, 19.2, 42.7, 21.1]],
  AT: [[46.3, 9.5, 49.1, 17.2]],
  BA: [[42.5, 15.7, 45.3, 19.7]],
  BE: [[49.4, 2.5, 51.6, 6.5]],
  BG: [[41.2, 22.3, 44.3, 28.7]],
  BY: [[51.2, 23.1, 56.2, 32.8]],
  CH: [[45.8, 5.9, 47.9, 10.5]],
  CY: [[34.5, 32.2, 35.8, 34.7]],
  CZ: [[48.5, 12.0, 51.1, 18.9]],
  DE: [[47.2, 5.8, 55.1, 15.1]],
  DK: [[54.5, 8.0, 57.8, 15.2]],
  EE: [[57.5, 21.7, 59.7, 28.3]],
  EL: [[34.8, 19.3, 41.8, 28.3]],
  ES: [
    [36.0, -9.4, 43.8, 4.4],
    [27.6, -18.2, 29.5, -13.4],
  ],
  FI: [[59.7, 19.5, 70.1, 31.6]],
  FR: [[41.3, -5.2, 51.1, 9.6]],
  HR: [[42.3, 13.4, 46.6, 19.5]],
  HU: [[45.7, 16.1, 48.6, 22.9]],
  IE: [[51.4, -10.7, 55.4, -5.9]],
  IT: [[36.6, 6.6, 47.1, 18.6]],
  LI: [[47.0, 9.4, 47.3, 9.7]],
  LT: [[53.8, 20.9, 56.5, 26.9]],
  LU: [[49.4, 5.7, 50.2, 6.6]],
  LV: [[55.6, 20.9, 58.1, 28.3]],
  MD: [[45.4, 26.6, 48.5, 30.2]],
  ME: [[41.8, 18.4, 43.6, 20.4]],
  MK: [[40.8, 20.4, 42.4, 23.1]],
  MT: [[35.8, 14.1, 36.1, 14.6]],
  NL: [[50.7, 3.3, 53.6, 7.3]],
  NO: [[57.9, 4.6, 71.2, 31.1]],
  PL: [[49.0, 14.1, 54.9, 24.2]],
  PT: [[36.9, -9.6, 42.2, -6.1]],
  RO: [[43.6, 20.2, 48.3, 29.7]],
  RS: [[42.2, 18.8, 46.2, 23.1]],
  SE: [[55.3, 11.0, 69.1, 24.2]],
  SI: [[45.4, 13.3, 46.9, 16.7]],
  SK: [[47.7, 16.8, 49.7, 22.6]],
  TR: [[35.8, 25.6, 42.2, 44.9]],
  UA: [[44.3, 22.1, 52.4, 40.3]],
  UK: [[49.9, -8.7, 60.9, 1.8]],
  XK: [[41.8, 20.0, 43.3, 21.8]],
};

/** Managers run lines to stations just across the border. */
const MARGIN_DEGREES = 0.5;

const ISO_SPELLINGS: Readonly<Record<string, string>> = { GR: "EL", GB: "UK" };

/** The states of the European rail system, and their neighbours. */
export const STATES: readonly string[] = Object.keys(AREAS);

const AREAS_BY_CODE = new Map([
  ...Object.entries(AREAS),
  ...Object.entries(ISO_SPELLINGS).map(([iso, code]) => [iso, AREAS[code] ?? []] as const),
]);

export const isKnownState = (state: string): boolean => AREAS_BY_CODE.has(state);

export type Placement = "inside" | "swapped" | "outside" | "unknown-state";

const holds = ([south, west, north, east]: Area, latitude: number, longitude: number): boolean =>
  latitude >= south - MARGIN_DEGREES &&
  latitude <= north + MARGIN_DEGREES &&
  longitude >= west - MARGIN_DEGREES &&
  longitude <= east + MARGIN_DEGREES;

/** "swapped" is outside as given, and inside with latitude and longitude exchanged. */
export function placeIn(state: string, { latitude, longitude }: Position): Placement {
  const areas = AREAS_BY_CODE.get(state);
  if (!areas) return "unknown-state";
  if (areas.some((area) => holds(area, latitude, longitude))) return "inside";
  return areas.some((area) => holds(area, longitude, latitude)) ? "swapped" : "outside";
}

/** Two opposite corners of the state's main land. None for a state that is not known. */
export const areaOf = (state: string): Position[] =>
  (AREAS_BY_CODE.get(state) ?? []).slice(0, 1).flatMap(([south, west, north, east]) => [
    { latitude: south, longitude: west },
    { latitude: north, longitude: east },
  ]);
