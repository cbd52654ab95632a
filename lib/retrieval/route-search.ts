import { LRUCache } from "lru-cache";
import { Assessor, runsThatWay, type Assessment, type SectionAssessment } from "../compatibility/assessor";
import type { Train } from "../compatibility/train";
import { pathThrough, type ArcCost } from "../routing/cheapest-path";
import { edgeOf, runsForward, type Arc } from "../routing/graph";
import type { Network } from "../snapshot/network";

export const PREFERENCES = ["no-failures", "shortest", "fewest-unknowns"] as const;
export type Preference = (typeof PREFERENCES)[number];

/** What the search remembers of an arc. Zero is an arc that it has not met yet. */
const [SEEN, FAILS, OPPOSITE, UNKNOWN] = [1, 2, 4, 8];

/** One unknown metre outweighs any detour in Europe. */
const UNKNOWN_WEIGHT = 1e8;

/** One train on one network. Each arc is judged when a search first meets it. */
export class TrainOnNetwork {
  private readonly assessor: Assessor;
  private readonly marks: Uint8Array;

  constructor(
    private readonly network: Network,
    train: Train,
  ) {
    this.assessor = new Assessor(train);
    this.marks = new Uint8Array(network.graph.heads.length);
  }

  section(arc: Arc): SectionAssessment {
    const { network } = this;
    const ends = [
      network.pointAt(network.graph.tail(arc & ~1)),
      network.pointAt(network.graph.head(arc & ~1)),
    ] as const;
    return this.assessor.section(network.sectionAt(edgeOf(arc)), runsForward(arc), ends);
  }

  point(node: number): Assessment {
    return this.assessor.point(this.network.pointAt(node));
  }

  /** Closes what fails. Opposite tracks are used only on a leg that has no other way. */
  costsWithoutFailures(weighUnknowns: boolean): ArcCost[] {
    const { graph } = this.network;
    return [FAILS | OPPOSITE, FAILS].map((closed) => (arc) => {
      const marks = this.marks[arc] || this.mark(arc);
      if (marks & closed) return Infinity;
      return weighUnknowns && marks & UNKNOWN ? graph.length(arc) * UNKNOWN_WEIGHT : graph.length(arc);
    });
  }

  private mark(arc: Arc): number {
    const { outcome, opposite } = this.section(arc);
    const fails = outcome === "fail" || this.point(this.network.graph.head(arc)).outcome === "fail";
    return (this.marks[arc] =
      SEEN | (fails ? FAILS : 0) | (opposite ? OPPOSITE : 0) | (outcome === "unknown" ? UNKNOWN : 0));
  }
}

const TRAINS_REMEMBERED = 64;
const TRAINS = new WeakMap<Network, LRUCache<string, TrainOnNetwork>>();

export function trainOnNetwork(network: Network, train: Train): TrainOnNetwork {
  const trains = TRAINS.get(network) ?? new LRUCache<string, TrainOnNetwork>({ max: TRAINS_REMEMBERED });
  TRAINS.set(network, trains);
  const key = JSON.stringify(train);
  const placed = trains.get(key) ?? new TrainOnNetwork(network, train);
  trains.set(key, placed);
  return placed;
}

const NORMAL_ARCS = new WeakMap<Network, Uint8Array>();

/** By length alone, on tracks in their normal direction where there is such a way. */
function costsByLength(network: Network): ArcCost[] {
  const { graph } = network;
  const normal =
    NORMAL_ARCS.get(network) ??
    Uint8Array.from(graph.heads, (_, arc) => {
      const { link, tracks } = network.sectionAt(edgeOf(arc));
      return Number(link || tracks.some((track) => runsThatWay(track, runsForward(arc))));
    });
  NORMAL_ARCS.set(network, normal);
  return [(arc) => (normal[arc] ? graph.length(arc) : Infinity), (arc) => graph.length(arc)];
}

/** The way through the stops, which are nodes. With no way on which nothing fails, the shortest. */
export function searchRoute(
  network: Network,
  stops: readonly number[],
  train: TrainOnNetwork | null,
  prefer: Preference,
): Arc[] | null {
  const avoids = train && prefer !== "shortest" && stops.every((node) => train.point(node).outcome !== "fail");
  const withoutFailures = avoids
    ? pathThrough(network.graph, stops, train.costsWithoutFailures(prefer === "fewest-unknowns"))
    : null;
  return withoutFailures ?? pathThrough(network.graph, stops, costsByLength(network));
}
