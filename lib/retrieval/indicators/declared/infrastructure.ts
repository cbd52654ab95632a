import type { Values } from "../../../network/values";
import { TRACK_CLASSINGS, type TrackTheme } from "../../map/track-classes";
import { indicator, type Reading } from "../declaration";

/** Reads as the map's theme does, under the indicator's names for its classes. */
function asOnMap<const Class extends string>(theme: TrackTheme, names: Record<string, Class>): Reading<Class> {
  const { block, keys, read } = TRACK_CLASSINGS[theme];
  return { source: block, keys, read: (values) => names[read(values)?.class ?? ""] };
}

const TRACK_COUNTS = [undefined, "single-track", "double-track"] as const;
const byTrackCount = {
  yes: ["multiple-track", "double-track"],
  no: ["single-track"],
  by: { trackCount: (tracks: number) => (tracks > 2 ? "multiple-track" : TRACK_COUNTS[tracks]) },
} as const;

export const lineLength = indicator({ id: "line-length", unit: "line", ...byTrackCount });
export const trackLength = indicator({ id: "track-length", unit: "track", ...byTrackCount });

const BROAD_GAUGES = ["1520", "1524", "1600", "1668"] as const;

export const trackGauge = indicator({
  id: "track-gauge",
  unit: "line",
  yes: ["1435", "1435-mixed"],
  no: [...BROAD_GAUGES, "narrow-gauge", "other-track-gauge"],
  by: {
    source: "infrastructure",
    keys: ["trackGauge"],
    read(values) {
      const gauges = values.labels("trackGauge");
      if (gauges.includes("1435")) return gauges.length > 1 ? "1435-mixed" : "1435";
      if (!values.isComplete("trackGauge")) return undefined;
      const narrow = gauges.some((gauge) => Number(gauge) < 1435);
      return BROAD_GAUGES.find((gauge) => gauges.includes(gauge)) ?? (narrow ? "narrow-gauge" : "other-track-gauge");
    },
  },
});

const GAUGES = TRACK_CLASSINGS["loading-gauge"];

export const loadingGauge = indicator({
  id: "loading-gauge",
  unit: "line",
  yes: ["gc", "gb", "ga"],
  open: ["g2", "national-gauge"],
  no: ["g1"],
  by: {
    source: GAUGES.block,
    keys: GAUGES.keys,
    read(values) {
      const gauges = GAUGES.read(values)?.value.split(", ");
      if (!gauges) return undefined;
      if (gauges.includes("GC")) return "gc";
      if (gauges.some((gauge) => /^GB[12]?$/.test(gauge))) return "gb";
      if (gauges.includes("GA")) return "ga";
      if (gauges.includes("G2")) return "g2";
      if (gauges.some((gauge) => gauge !== "G1")) return "national-gauge";
      const settled = GAUGES.keys.every(
        (key) => values.isComplete(key) || ["absent", "not-applicable"].includes(values.state(key)),
      );
      return settled ? "g1" : undefined;
    },
  },
});

/** EN 15528: categories E carry 25 t per axle, D 22.5 t, C 20 t, and A and B less. */
const LOADS = asOnMap("load", {
  e: "load-25",
  d4: "load-22",
  d: "load-22",
  c: "load-20",
  "a-b": "load-18",
  other: "national-load",
});

const allLoadsKnown = (values: Values): boolean =>
  values
    .entries("loadCapability")
    .every((entry) => entry.state === "not-applicable" || (entry.datum ?? entry.besideZero));

export const axleLoad = indicator({
  id: "axle-load",
  unit: "line",
  yes: ["load-25", "load-22"],
  open: ["national-load"],
  no: ["load-20", "load-18"],
  by: {
    ...LOADS,
    read(values) {
      const load = LOADS.read(values);
      return (load === "load-20" || load === "load-18") && !allLoadsKnown(values) ? undefined : load;
    },
  },
});

export const speed = indicator({
  id: "speed",
  unit: "line",
  yes: ["speed-250", "speed-200", "speed-160"],
  no: ["speed-120", "speed-80", "speed-low"],
  by: asOnMap("speed", {
    "from-250": "speed-250",
    "from-200": "speed-200",
    "from-160": "speed-160",
    "from-120": "speed-120",
    "from-80": "speed-80",
    "under-80": "speed-low",
  }),
});
