import FlatQueue from "flatqueue";
import type { Arc, Graph } from "./graph";

/** Never negative. Infinity closes the arc. */
export type ArcCost = (arc: Arc) => number;

/** The cheapest ways from one node. */
export interface Tree {
  readonly root: number;
  /** Infinity where the search did not get. */
  readonly costs: Float64Array;
  /** The arc by which each node is reached. */
  readonly arrivals: Uint32Array;
}

/** Dijkstra's search. It ends at the node `until`, and leaves out what costs `limit` or more. */
export function cheapestTree(
  graph: Graph,
  root: number,
  costOf: ArcCost,
  { until = -1, limit = Infinity }: { readonly until?: number; readonly limit?: number },
): Tree {
  const { firstArc, arcs, heads } = graph;
  const costs = new Float64Array(graph.nodeCount).fill(Infinity);
  const arrivals = new Uint32Array(graph.nodeCount);
  const settled = new Uint8Array(graph.nodeCount);
  const queue = new FlatQueue();
  costs[root] = 0;

  for (let node: number | undefined = root; node !== undefined && node !== until; node = queue.pop()) {
    if (settled[node]) continue;
    settled[node] = 1;
    const soFar = costs[node] ?? Infinity;
    const end = firstArc[node + 1] ?? 0;
    for (let position = firstArc[node] ?? 0; position < end; position++) {
      const arc = arcs[position] ?? 0;
      const head = heads[arc] ?? 0;
      if (settled[head]) continue;
      const cost = soFar + costOf(arc);
      if (cost < (costs[head] ?? 0) && cost < limit) {
        costs[head] = cost;
        arrivals[head] = arc;
        queue.push(head, cost);
      }
    }
  }
  return { root, costs, arrivals };
}

/** From the root to a node that the tree reaches. */
export function pathIn(graph: Graph, { root, arrivals }: Tree, to: number): Arc[] {
  const path: Arc[] = [];
  for (let node = to; node !== root;) {
    const arc = arrivals[node] ?? 0;
    path.push(arc);
    node = graph.tail(arc);
  }
  return path.reverse();
}

/** Null where there is no way. */
export function cheapestPath(graph: Graph, from: number, to: number, costOf: ArcCost): Arc[] | null {
  const tree = cheapestTree(graph, from, costOf, { until: to });
  return tree.costs[to] === Infinity ? null : pathIn(graph, tree, to);
}

/** The way through all the stops in order. Each leg takes the first of the costs that gives it a way. */
export function pathThrough(graph: Graph, stops: readonly number[], costs: readonly ArcCost[]): Arc[] | null {
  let path: Arc[] = [];
  for (const [index, to] of stops.slice(1).entries()) {
    let leg: Arc[] | null = null;
    for (const costOf of costs) leg ??= cheapestPath(graph, stops[index] ?? to, to, costOf);
    if (!leg) return null;
    path = path.concat(leg);
  }
  return path;
}
