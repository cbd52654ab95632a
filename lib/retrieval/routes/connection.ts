import { onceEach } from "../../network/once";
import { pathThrough } from "../../routing/cheapest-path";
import { Graph } from "../../routing/graph";
import type { ReleaseIndex } from "../../snapshot/release-index";

interface Timeless {
  readonly nodes: ReadonlyMap<string, number>;
  readonly graph: Graph;
}

const timeless = onceEach((releases: readonly ReleaseIndex[]): Timeless => {
  const nodes = new Map(
    Array.from(new Set(releases.flatMap(({ points }) => [...points.keys()])), (id, node) => [id, node]),
  );
  const edges = releases.flatMap(({ sections }) =>
    Array.from(sections.values(), ([{ start, end }]) => ({
      from: nodes.get(start) ?? 0,
      to: nodes.get(end) ?? 0,
      length: 1,
    })),
  );
  return { nodes, graph: new Graph(nodes.size, edges) };
});

/** Whether the releases would join the points if validity dates did not count. */
export function connectedOnAnyDate(releases: readonly ReleaseIndex[], pointIds: readonly string[]): boolean {
  const { nodes, graph } = timeless(releases);
  const waypoints = pointIds.map((id) => nodes.get(id) ?? 0);
  return pathThrough(graph, waypoints, [() => 1]) !== null;
}
