import Flatbush from "flatbush";
import type { Position } from "../network/elements";
import { groupBy } from "../network/group-by";
import type { DatasetInForce, PointDescription, PointInForce, SectionInForce } from "../network/in-force";
import { placeIn } from "../network/states";
import { Graph } from "../routing/graph";
import { PlaceIndex } from "./place-index";

export type Bounds = readonly [west: number, south: number, east: number, north: number];

/** All datasets in force, joined at the points that share an id. Nodes and edges of the graph index `points` and `sections`. */
export class Network {
  readonly points: readonly PointInForce[];
  readonly sections: readonly SectionInForce[];
  readonly graph: Graph;
  private readonly nodes: ReadonlyMap<string, number>;
  private readonly sectionsById: ReadonlyMap<string, SectionInForce>;
  private placeIndex?: PlaceIndex;
  private spatialIndex?: Flatbush;

  constructor(readonly datasets: readonly DatasetInForce[]) {
    this.sections = datasets.flatMap((dataset) => dataset.sections);
    this.points = joinPoints(
      datasets.flatMap((dataset) => dataset.points),
      this.sections,
    );
    this.nodes = new Map(this.points.map((point, node) => [point.id, node]));
    this.sectionsById = new Map(this.sections.map((section) => [section.id, section]));
    const edges = this.sections.map(({ stated, lengthMetres }) => ({
      from: this.nodeOf(stated.start),
      to: this.nodeOf(stated.end),
      length: lengthMetres,
    }));
    this.graph = new Graph(this.points.length, edges);
  }

  point(id: string): PointInForce | undefined {
    return this.points[this.nodes.get(id) ?? -1];
  }

  section(id: string): SectionInForce | undefined {
    return this.sectionsById.get(id);
  }

  /** For an id that is known to be in force, such as a section's end. */
  nodeOf(id: string): number {
    const node = this.nodes.get(id);
    if (node === undefined) throw new Error(`The point ${id} is not in force.`);
    return node;
  }

  pointAt(node: number): PointInForce {
    const point = this.points[node];
    if (!point) throw new RangeError(`There is no node ${node}.`);
    return point;
  }

  sectionAt(edge: number): SectionInForce {
    const section = this.sections[edge];
    if (!section) throw new RangeError(`There is no edge ${edge}.`);
    return section;
  }

  endsOf({ stated }: SectionInForce): [start: PointInForce, end: PointInForce] {
    return [this.pointAt(this.nodeOf(stated.start)), this.pointAt(this.nodeOf(stated.end))];
  }

  get places(): PlaceIndex {
    return (this.placeIndex ??= new PlaceIndex(this.points));
  }

  /** The nodes within the bounds. */
  nodesWithin(bounds: Bounds): number[] {
    if (this.points.length === 0) return [];
    if (!this.spatialIndex) {
      this.spatialIndex = new Flatbush(this.points.length);
      for (const { position } of this.points) this.spatialIndex.add(position.longitude, position.latitude);
      this.spatialIndex.finish();
    }
    return this.spatialIndex.search(...bounds);
  }
}

function joinPoints(descriptions: readonly PointDescription[], sections: readonly SectionInForce[]): PointInForce[] {
  const byId = groupBy(descriptions, ({ stated }) => stated.id);
  const meeting = new Map<string, SectionInForce[]>();
  const meet = (id: string, section: SectionInForce): unknown =>
    meeting.get(id)?.push(section) ?? meeting.set(id, [section]);
  for (const section of sections) {
    const { start, end } = section.stated;
    meet(start, section);
    if (end !== start) meet(end, section);
  }
  const plausible = (id: string): Position | undefined => byId.get(id)?.map(plausiblePosition).find(Boolean);

  return Array.from(byId, ([id, own]) => {
    const [{ stated, dataset }] = own;
    // A copy has no room to grow, which a list of two would otherwise keep for seventeen.
    const adjoining = meeting.get(id)?.slice() ?? [];
    const position =
      plausible(id) ??
      adjoining.map((section) => plausible(section.stated.start) ?? plausible(section.stated.end)).find(Boolean) ??
      stated.position;
    return { id, name: stated.name, state: dataset.release.state, position, descriptions: own, sections: adjoining };
  });
}

/** Only for drawing: a line to a swapped position would cross half the world. The page shows what was stated. */
function plausiblePosition({ stated: { position }, dataset }: PointDescription): Position | undefined {
  const placement = placeIn(dataset.release.state, position);
  if (placement === "swapped") return { latitude: position.longitude, longitude: position.latitude };
  return placement === "outside" ? undefined : position;
}
