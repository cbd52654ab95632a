import { geoIdentity, geoPath } from "d3-geo";
import type { PathShape } from "../../../formats/pdf/document";
import { baseMap } from "../../../retrieval/map/base-map";
import { fromSteps, type BaseDetail, type BaseMap } from "../../../retrieval/map/payloads";
import { boxPath, HEIGHT, WIDTH, type Frame } from "./frame";

const [SEA, LAND, COAST, BORDER] = ["#e3edf5", "#fbfaf7", "#b9c9d6", "#9aa3ad"];

/** From here on, the fine outlines would only make the file larger. */
const COARSE_METRES_PER_POINT = 2500;

/** Finer than a printer resolves. */
const LEAST_STEP = 0.4;

const BASE_MAPS: Partial<Record<BaseDetail, Promise<BaseMap>>> = {};

function linesIn(frame: Frame, lines: BaseMap["land"], unit: number): number[][][] {
  return lines.flatMap((steps) => {
    const kept: [number, number][] = [];
    for (const point of fromSteps(steps, unit)) {
      const [x, y] = frame.spotOf(point);
      const last = kept.at(-1);
      if (!last || Math.hypot(x - last[0], y - last[1]) >= LEAST_STEP) kept.push([x, y]);
    }
    return kept.length > 1 ? [kept] : [];
  });
}

/** Sea, land and borders. They are cut a little outside the frame, where the cut's own line is not seen. */
export async function landShapes(frame: Frame): Promise<PathShape[]> {
  const detail = frame.metresPerPoint > COARSE_METRES_PER_POINT ? "coarse" : "fine";
  const { land, borders, unit } = await (BASE_MAPS[detail] ??= baseMap(detail));
  const cut = geoIdentity().clipExtent([
    [-1, -1],
    [WIDTH + 1, HEIGHT + 1],
  ]);
  const pathOf = geoPath(cut).digits(1);
  const rings = linesIn(frame, land, unit).flatMap((ring) => (ring.length > 2 ? [[...ring, ...ring.slice(0, 1)]] : []));
  const shapes: PathShape[] = [
    { kind: "path", path: boxPath(0, HEIGHT), fill: SEA },
    {
      kind: "path",
      path: pathOf({ type: "Polygon", coordinates: rings }) ?? "",
      fill: LAND,
      stroke: COAST,
      width: 0.4,
    },
    {
      kind: "path",
      path: pathOf({ type: "MultiLineString", coordinates: linesIn(frame, borders, unit) }) ?? "",
      stroke: BORDER,
      width: 0.6,
    },
  ];
  return shapes.filter(({ path }) => path !== "");
}
