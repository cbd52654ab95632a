import FlatQueue from "flatqueue";
import type { Arc, Graph } from "./graph";

/** Never negative. Infinity closes the arc. */
export type ArcCost = (arc: Arc) => number;

/** Dijkstra's search. Null where there is no way. */
export function cheapestPath(graph: Graph, from: number, to: number, costOf: ArcCost): Arc[] | null {
  const { firstArc, arcs, heads } = graph;
  const costs = new Float64Array(graph.nodeCount).fill(Infinity);
  const arrivals = new Uint32Array(graph.nodeCount);
  const settled = new Uint8Array(graph.nodeCount);
  const queue = new FlatQueue<number>();
  costs[from] = 0;

  for (let node: number | undefined = from; node !== undefined; node = queue.pop()) {
    if (node === to) return walkBack(graph, arrivals, from, to);
    if (settled[node]) continue;
    settled[node] = 1;
    const soFar = costs[node] ?? Infinity;
    const end = firstArc[node + 1] ?? 0;
    for (let position = firstArc[node] ?? 0; position < end; position++) {
      const arc = arcs[position] ?? 0;
      const head = heads[arc] ?? 0;
      if (settled[head]) continue;
      const cost = soFar + costOf(arc);
      if (cost < (costs[head] ?? 0)) {
        costs[head] = cost;
        arrivals[head] = arc;
        queue.push(head, cost);
      }
    }
  }
  return null;
}

function walkBack(graph: Graph, arrivals: Uint32Array, from: number, to: number): Arc[] {
  const path: Arc[] = [];
  for (let node = to; node !== from;) {
    const arc = arrivals[node] ?? 0;
    path.push(arc);
    node = graph.tail(arc);
  }
  return path.reverse();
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
