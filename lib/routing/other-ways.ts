/** Ways other than the cheapest, by the plateau method of Bader, Dees, Geisberger and Sanders (2011). */
import { cheapestTree, pathIn, type ArcCost, type Tree } from "./cheapest-path";
import { reversed, type Arc, type Graph } from "./graph";

export interface OtherWay {
  readonly arcs: readonly Arc[];
  /** Its plateau: the way is the cheapest through any one of these nodes. */
  readonly through: readonly number[];
}

interface Plateau {
  readonly nodes: readonly number[];
  /** The cost of the way less that of the plateau. It is low for a way that is direct in its own right. */
  readonly merit: number;
}

/** The chains of arcs that lie in both trees. */
function plateausOf(graph: Graph, outward: Tree, homeward: Tree, limit: number): Plateau[] {
  const arrivalAt = (node: number): Arc | undefined => (node === outward.root ? undefined : outward.arrivals[node]);
  const departureFrom = (node: number): Arc | undefined =>
    node === homeward.root ? undefined : reversed(homeward.arrivals[node] ?? 0);
  const inBoth = (arc: Arc | undefined): arc is Arc =>
    arc !== undefined && arrivalAt(graph.head(arc)) === arc && departureFrom(graph.tail(arc)) === arc;

  const plateaus: Plateau[] = [];
  for (const [first, costThere] of outward.costs.entries()) {
    if (costThere + (homeward.costs[first] ?? Infinity) >= limit || inBoth(arrivalAt(first))) continue;
    const nodes = [first];
    for (let arc = departureFrom(first); inBoth(arc); arc = departureFrom(graph.head(arc))) nodes.push(graph.head(arc));
    plateaus.push({ nodes, merit: costThere + (homeward.costs[nodes.at(-1) ?? first] ?? 0) });
  }
  return plateaus.sort((a, b) => a.merit - b.merit);
}

/** The ways that cost less than `limit` and pass no node twice, the most natural first. The cheapest is among them. */
export function* waysBetween(
  graph: Graph,
  from: number,
  to: number,
  costOf: ArcCost,
  limit: number,
): Generator<OtherWay> {
  const outward = cheapestTree(graph, from, costOf, { limit });
  const homeward = cheapestTree(graph, to, (arc) => costOf(reversed(arc)), { limit });
  for (const { nodes } of plateausOf(graph, outward, homeward, limit)) {
    const [via = from] = nodes;
    const arcs = [...pathIn(graph, outward, via), ...pathIn(graph, homeward, via).map(reversed).reverse()];
    if (new Set([from, ...arcs.map((arc) => graph.head(arc))]).size > arcs.length) yield { arcs, through: nodes };
  }
}

/** The length of a path beyond the other's nodes. A second line between the same two nodes counts as the same way. */
export function lengthApart(graph: Graph, path: readonly Arc[], other: readonly Arc[]): number {
  const passed = new Set(other.flatMap((arc) => [graph.tail(arc), graph.head(arc)]));
  return graph.lengthOf(path.filter((arc) => !passed.has(graph.tail(arc)) || !passed.has(graph.head(arc))));
}
