/** No file says which state lies beyond a border point. Natural Earth's borders, from the world-atlas package, do. */
import { readFile } from "node:fs/promises";
import path from "node:path";
import { feature } from "topojson-client";
import type { GeometryCollection, Topology } from "topojson-specification";
import type { Position } from "../../network/elements";
import { placeIn, STATES } from "../../network/states";
import { packageRoot } from "../../store/installation";

/** A border point can be the last station before the border. */
const FARTHEST_KILOMETRES = 15;
/** The atlas draws a border up to about this far from where it runs. */
const ATLAS_ERROR_KILOMETRES = 3;
const KILOMETRES_PER_DEGREE = 111.2;

/** Where the atlas names a state otherwise than `Intl.DisplayNames` does. */
const ATLAS_NAMES: Readonly<Record<string, string>> = {
  BA: "Bosnia and Herz.",
  EL: "Greece",
  MK: "Macedonia",
  TR: "Turkey",
  UK: "United Kingdom",
};

type Outline = readonly (readonly number[])[];
type Outlines = ReadonlyMap<string, readonly Outline[]>;

async function readOutlines(): Promise<Outlines> {
  // Asked for at run time, or the bundler would copy megabytes of coastline into the build.
  const { resolve } = process.getBuiltinModule("node:module").createRequire(path.join(packageRoot(), "package.json"));
  const atlas = JSON.parse(await readFile(resolve("world-atlas/countries-10m.json"), "utf8")) as Topology<{
    countries: GeometryCollection<{ name: string }>;
  }>;
  const names = new Intl.DisplayNames("en", { type: "region" });
  const codes = new Map([...STATES, "RU"].map((code) => [ATLAS_NAMES[code] ?? names.of(code), code]));
  return new Map(
    feature(atlas, atlas.objects.countries).features.flatMap(({ properties, geometry }) => {
      const code = codes.get(properties.name);
      const rings =
        geometry.type === "MultiPolygon"
          ? geometry.coordinates.flat()
          : geometry.type === "Polygon"
            ? geometry.coordinates
            : [];
      return code ? [[code, rings] as const] : [];
    }),
  );
}

function kilometresTo(outline: Outline, { latitude, longitude }: Position): number {
  const narrowing = Math.cos((latitude * Math.PI) / 180);
  let [least, lastX, lastY] = [Infinity, NaN, NaN];
  for (const corner of outline) {
    const [x, y] = [((corner[0] ?? 0) - longitude) * narrowing, (corner[1] ?? 0) - latitude];
    const [dx, dy] = [lastX - x, lastY - y];
    const along = Math.max(0, Math.min(1, -(x * dx + y * dy) / (dx * dx + dy * dy)));
    const squared = (x + along * dx) ** 2 + (y + along * dy) ** 2;
    if (squared < least) least = squared;
    [lastX, lastY] = [x, y];
  }
  return Math.sqrt(least) * KILOMETRES_PER_DEGREE;
}

let outlines: Promise<Outlines> | undefined;

/** The other state whose border is nearest, and any that is about as near. None far from a border, as at a ferry port. */
export async function statesBeyond(state: string, position: Position): Promise<string[]> {
  const states = Array.from(await (outlines ??= readOutlines()))
    .filter(([code]) => code !== state && placeIn(code, position) !== "outside")
    .map(([code, own]) => ({ code, kilometres: Math.min(...own.map((outline) => kilometresTo(outline, position))) }))
    .sort((a, b) => a.kilometres - b.kilometres);
  const farthest = Math.min(FARTHEST_KILOMETRES, (states[0]?.kilometres ?? 0) + ATLAS_ERROR_KILOMETRES);
  return states.flatMap(({ code, kilometres }) => (kilometres <= farthest ? code : []));
}
