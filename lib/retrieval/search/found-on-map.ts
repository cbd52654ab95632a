import type { PointInForce, SectionInForce } from "../../network/in-force";
import type { Bounds } from "../../snapshot/network";
import { boundsOf } from "../map/bounds";
import { drawingOrder } from "../map/drawing-order";
import { boundsOfPoints } from "../map/overview";
import { carry } from "./carry";
import { topOf } from "./levels";
import type { Matching } from "./matching";

export interface FoundOnMap {
  readonly kind: "section" | "point";
  /** In the order of the map's geometry, how many are not found, how many are, and so on in turns. */
  readonly runs: readonly number[];
  /** Null where nothing was found. */
  readonly frame: Bounds | null;
}

function runsOf(flags: readonly boolean[]): number[] {
  const runs = [0];
  for (const flag of flags) {
    const inFoundRun = runs.length % 2 === 0;
    runs.push(flag === inFoundRun ? (runs.pop() ?? 0) + 1 : 1);
  }
  return runs;
}

/** The sections or points that the results are, or belong to. */
export function foundOnMap({ searched, search, found }: Matching): FoundOnMap {
  const { network } = searched;
  const kind = topOf(search.element);
  const marked = (to: "section" | "point"): number[] => carry(searched, found, search.element, to).rows();
  const tops = new Set<SectionInForce | PointInForce>(
    marked(kind).map((index) => (kind === "point" ? network.pointAt(index) : network.sectionAt(index))),
  );
  const order = drawingOrder(network);
  const drawn = kind === "point" ? order.points : order.sections.map(({ section }) => section);
  const frame = search.area
    ? boundsOf(search.area.map(([longitude, latitude]) => ({ longitude, latitude })))
    : boundsOfPoints(marked("point").map((node) => network.pointAt(node)));
  return { kind, runs: runsOf(drawn.map((top) => tops.has(top))), frame };
}
