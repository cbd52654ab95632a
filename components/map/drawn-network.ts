import Flatbush from "flatbush";
import { fromSteps, type Geometry, type WorldPoint } from "@/lib/retrieval/map/payloads";

export interface MapPoint extends WorldPoint {
  readonly index: number;
}

export interface MapSection {
  readonly index: number;
  readonly from: MapPoint;
  readonly to: MapPoint;
  readonly marks: number;
}

function distanceToSection({ x, y }: WorldPoint, { from, to }: MapSection): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const along = Math.max(0, Math.min(1, ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy || 1)));
  return Math.hypot(from.x + along * dx - x, from.y + along * dy - y);
}

function indexOf<Item>(items: readonly Item[], corners: (item: Item) => [WorldPoint, WorldPoint]): Flatbush {
  const index = new Flatbush(items.length);
  for (const [a, b] of items.map(corners))
    index.add(Math.min(a.x, b.x), Math.min(a.y, b.y), Math.max(a.x, b.x), Math.max(a.y, b.y));
  index.finish();
  return index;
}

/** The geometry unpacked, in world pixels. Its spatial indexes wait for the first hit test. */
export class DrawnNetwork {
  readonly points: readonly MapPoint[];
  readonly sections: readonly MapSection[];
  /** The median length of a section. Detail goes by how long that is on the screen, so a sparse network shows it early. */
  readonly spacing: number;
  private pointIndex?: Flatbush;
  private sectionIndex?: Flatbush;

  constructor({ points, ends, marks }: Geometry) {
    this.points = fromSteps(points).map(({ x, y }, index) => ({ x, y, index }));
    let last = 0;
    const nextEnd = (at: number): MapPoint => {
      const point = this.points[(last += ends[at] ?? 0)];
      if (!point) throw new RangeError(`The geometry has no point ${last}.`);
      return point;
    };
    this.sections = marks.map((own, index) => ({
      index,
      from: nextEnd(2 * index),
      to: nextEnd(2 * index + 1),
      marks: own,
    }));
    const lengths = Float32Array.from(this.sections, ({ from, to }) => Math.hypot(to.x - from.x, to.y - from.y)).sort();
    this.spacing = lengths[lengths.length >> 1] || Infinity;
  }

  pointNear({ x, y }: WorldPoint, reach: number, eligible?: (index: number) => boolean): MapPoint | undefined {
    if (this.points.length === 0) return undefined;
    this.pointIndex ??= indexOf(this.points, (point) => [point, point]);
    return this.points[this.pointIndex.neighbors(x, y, 1, reach, eligible)[0] ?? -1];
  }

  sectionNear(at: WorldPoint, reach: number): MapSection | undefined {
    if (this.sections.length === 0) return undefined;
    this.sectionIndex ??= indexOf(this.sections, ({ from, to }) => [from, to]);
    return this.sectionIndex
      .search(at.x - reach, at.y - reach, at.x + reach, at.y + reach)
      .flatMap((index) => this.sections[index] ?? [])
      .map((section) => ({ section, distance: distanceToSection(at, section) }))
      .filter(({ distance }) => distance <= reach)
      .sort((a, b) => a.distance - b.distance)[0]?.section;
  }
}
