/** The one source of the map's colours. The canvas, the legend and the hover all read it. */
import type { LegendRow } from "@/lib/retrieval/map/payloads";
import type { ClassOf, SharedClass, Theme } from "@/lib/retrieval/map/theme-classes";

export interface Look {
  readonly colour: string;
  /** On the network a multiple of the zoom's line width, elsewhere pixels. */
  readonly weight: number;
  /** Dashes and gaps, in line widths. */
  readonly dash?: readonly number[];
  /** Drawn beneath it and a little wider. */
  readonly casing?: string;
  readonly opacity?: number;
}

export const BASE = { sea: "#dfe9f1", land: "#fbfbf9", coast: "#c3d2de", border: "#d6c5d8", ink: "#17212b" };

const line = (colour: string, weight = 1): Look => ({ colour, weight });

/** After Okabe and Ito, and Paul Tol: they stay apart under the common kinds of colour blindness. */
const HUES = {
  blue: "#0072b2",
  vermilion: "#d55e00",
  green: "#009e73",
  pink: "#cc79a7",
  orange: "#e69f00",
  indigo: "#332288",
  sky: "#56b4e9",
  wine: "#882255",
};

/** For classes in order. It runs from dark to light, so it also reads in grey. */
const RAMP = ["#140b5c", "#5c1a9e", "#b02a8f", "#e2585b", "#f39538", "#cdb521"] as const;

/** "None" is an answer, so it is a solid line. Only gaps are broken. */
const NONE = line("#8b8378", 0.8);

const THEME_LOOKS: { readonly [Of in Theme]: Readonly<Record<ClassOf<Of>, Look>> } = {
  speed: {
    "from-250": line(RAMP[0], 1.6),
    "from-200": line(RAMP[1], 1.45),
    "from-160": line(RAMP[2], 1.3),
    "from-120": line(RAMP[3], 1.1),
    "from-80": line(RAMP[4], 0.9),
    "under-80": line(RAMP[5], 0.8),
  },
  energy: {
    "ac-25": line(HUES.vermilion, 1.15),
    "ac-15": line(HUES.green, 1.15),
    "dc-3": line(HUES.blue, 1.15),
    "dc-1500": line(HUES.orange, 1.15),
    other: line(HUES.pink, 1.15),
    several: line(HUES.indigo, 1.5),
    none: NONE,
  },
  "track-gauge": {
    "1435": line(HUES.blue),
    "1520": line(HUES.vermilion),
    "1524": line(HUES.orange),
    "1600": line(HUES.sky),
    "1668": line(HUES.wine),
    narrow: line(HUES.green, 1.2),
    other: line(HUES.pink, 1.2),
    several: line(HUES.indigo, 1.6),
  },
  "loading-gauge": {
    gc: line(HUES.indigo, 1.1),
    g2: line(HUES.sky),
    gb: line(HUES.green),
    ga: line(HUES.orange),
    g1: line(HUES.vermilion),
    other: line(HUES.pink),
  },
  load: {
    e: line(RAMP[0], 1.3),
    d4: line(RAMP[2], 1.1),
    d: line(RAMP[3]),
    c: line(RAMP[4], 0.9),
    "a-b": line(RAMP[5], 0.9),
    other: line(HUES.sky),
  },
  protection: {
    both: line(HUES.indigo, 1.4),
    "etcs-only": line(HUES.blue, 1.4),
    etcs: line(HUES.sky, 1.4),
    "class-b-only": line(HUES.vermilion),
    "class-b": line(HUES.orange),
    "no-etcs": line("#d9a5c2", 0.8),
    "no-class-b": line("#7fcbb4", 0.8),
    none: line("#5d564d", 0.8),
  },
  ten: {
    "high-speed": line(HUES.wine, 1.5),
    conventional: line(HUES.blue, 1.15),
    core: line(HUES.indigo, 1.4),
    "extended-core": line(HUES.green, 1.2),
    comprehensive: line(HUES.orange, 1.1),
    none: NONE,
  },
  manager: {},
  completeness: {
    all: line(RAMP[0]),
    "from-90": line(RAMP[2]),
    "from-75": line(RAMP[3]),
    "from-50": line(RAMP[4]),
    "under-50": line(RAMP[5]),
  },
};

export const SHARED_LOOKS: Readonly<Record<SharedClass, Look>> = {
  disputed: { colour: BASE.ink, weight: 1, dash: [4, 2, 1, 2] },
  "not-applicable": { colour: "#8b8378", weight: 0.8, dash: [8, 2] },
  "no-data": { colour: "#98a2ad", weight: 0.9, dash: [3, 2.2] },
  link: { colour: "#3c4854", weight: 0.8, dash: [1, 1.6] },
};

export function lookOf(theme: Theme, row: LegendRow): Look {
  if (row.manager) return line(Object.values(HUES)[row.manager.colour] ?? BASE.ink);
  const looks: Readonly<Record<string, Look>> = { ...THEME_LOOKS[theme], ...SHARED_LOOKS };
  return looks[row.class] ?? SHARED_LOOKS["no-data"];
}

/** The network behind a route, or behind the one class that is picked out. */
export const MUTED = line("#b4bdc7", 0.7);

/** The network while its points are being picked. */
export const PLAIN = line("#7d8b9a", 0.8);

/** A band beneath sections whose data is outside its validity. */
export const OUT_OF_DATE = line("#dcd7ce", 3.6);

export const HIGHLIGHT: Look = { colour: "#14509c", weight: 16, opacity: 0.28 };
