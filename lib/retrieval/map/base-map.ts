/** Land and borders from Natural Earth, as the world-atlas package carries them. */
import { readFile } from "node:fs/promises";
import path from "node:path";
import { geoArea, geoMercator, geoPath, type GeoPermissibleObjects } from "d3-geo";
import type { MultiPolygon } from "geojson";
import { feature, mesh } from "topojson-client";
import type { GeometryCollection, Topology } from "topojson-specification";
import type { Bounds } from "../../snapshot/network";
import { packageRoot } from "../../store/installation";
import { toSteps, toWorld, WORLD_SIZE, type BaseDetail, type BaseMap, type WorldPoint } from "./payloads";

type Atlas = Topology<{ land: GeometryCollection; countries: GeometryCollection }>;

/** The coarse map reaches beyond Europe, so that a wide screen shows no edge. */
const SOURCES: Readonly<Record<BaseDetail, { file: string; unit: number; bounds: Bounds }>> = {
  coarse: { file: "countries-50m.json", unit: 512, bounds: [-50, 10, 85, 78] },
  fine: { file: "countries-10m.json", unit: 32, bounds: [-19, 27, 46, 72] },
};

async function readAtlas(file: string): Promise<Atlas> {
  // Asked for at run time, or the bundler would copy megabytes of coastline into the build.
  const { resolve } = process.getBuiltinModule("node:module").createRequire(path.join(packageRoot(), "package.json"));
  return JSON.parse(await readFile(resolve(`world-atlas/${file}`), "utf8")) as Atlas;
}

function clippedLines(shape: GeoPermissibleObjects, unit: number, [min, max]: BaseMap["extent"]): number[][] {
  const size = WORLD_SIZE / unit;
  const projection = geoMercator()
    .scale(size / (2 * Math.PI))
    .translate([size / 2, size / 2])
    .precision(0)
    .clipExtent([
      [min.x / unit, min.y / unit],
      [max.x / unit, max.y / unit],
    ]);
  const lines: WorldPoint[][] = [];
  const add = (x: number, y: number): void => {
    const [line, point] = [lines.at(-1), { x: Math.round(x), y: Math.round(y) }];
    if (line?.at(-1)?.x !== point.x || line.at(-1)?.y !== point.y) line?.push(point);
  };
  const begin = (x: number, y: number): void => {
    lines.push([]);
    add(x, y);
  };
  const nothing = (): void => undefined;
  geoPath(projection, { moveTo: begin, lineTo: add, beginPath: nothing, closePath: nothing, arc: nothing })(shape);
  return lines.filter((line) => line.length > 1).map(toSteps);
}

/** Rounding has turned a few islets inside out, and on a sphere each of those covers all the rest. */
function landOf(atlas: Atlas): MultiPolygon {
  const polygons = feature(atlas, atlas.objects.land).features.flatMap(({ geometry }) =>
    geometry.type === "MultiPolygon" ? geometry.coordinates : [],
  );
  const rightSideOut = polygons.filter((coordinates) => geoArea({ type: "Polygon", coordinates }) < 2 * Math.PI);
  return { type: "MultiPolygon", coordinates: rightSideOut };
}

export async function baseMap(detail: BaseDetail): Promise<BaseMap> {
  const { file, unit, bounds } = SOURCES[detail];
  const [west, south, east, north] = bounds;
  const extent = [
    toWorld({ latitude: north, longitude: west }),
    toWorld({ latitude: south, longitude: east }),
  ] as const;
  const atlas = await readAtlas(file);
  const borders = mesh(atlas, atlas.objects.countries, (one, other) => one !== other);
  return {
    unit,
    extent,
    land: clippedLines(landOf(atlas), unit, extent),
    borders: clippedLines(borders, unit, extent),
  };
}
