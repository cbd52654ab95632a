export interface Edge {
  readonly from: number;
  readonly to: number;
  readonly length: number;
}

/** An edge in one direction: twice the edge's index, plus one if it runs backwards. */
export type Arc = number;

export const edgeOf = (arc: Arc): number => arc >> 1;
export const runsForward = (arc: Arc): boolean => (arc & 1) === 0;
export const reversed = (arc: Arc): Arc => arc ^ 1;

/** An undirected graph in typed arrays. Nodes and edges are their indexes. */
export class Graph {
  /** The arcs that leave node n are `arcs[firstArc[n]]` up to `arcs[firstArc[n + 1]]`. */
  readonly firstArc: Uint32Array;
  readonly arcs: Uint32Array;
  /** The node at which each arc arrives. */
  readonly heads: Uint32Array;
  readonly lengths: Float64Array;

  constructor(
    readonly nodeCount: number,
    edges: readonly Edge[],
  ) {
    this.heads = Uint32Array.from(edges.flatMap((edge) => [edge.to, edge.from]));
    this.lengths = Float64Array.from(edges, (edge) => edge.length);
    this.arcs = this.heads.map((_, arc) => arc).sort((a, b) => this.tail(a) - this.tail(b));
    this.firstArc = new Uint32Array(nodeCount + 1);
    let position = 0;
    for (let node = 0; node <= nodeCount; node++) {
      while (position < this.arcs.length && this.tail(this.arcs[position] ?? 0) < node) position++;
      this.firstArc[node] = position;
    }
  }

  head(arc: Arc): number {
    return this.heads[arc] ?? 0;
  }

  tail(arc: Arc): number {
    return this.head(reversed(arc));
  }

  length(arc: Arc): number {
    return this.lengths[edgeOf(arc)] ?? 0;
  }

  lengthOf(path: readonly Arc[]): number {
    return path.reduce((sum, arc) => sum + this.length(arc), 0);
  }
}
