import { runsThatWay } from "../../compatibility/assessor";
import { onceEach } from "../../network/once";
import { cheapestPath, type ArcCost } from "../../routing/cheapest-path";
import { edgeOf, runsForward, type Arc } from "../../routing/graph";
import type { Network } from "../../snapshot/network";
import type { Leg } from "./legs";
import type { Avoidance, Preference } from "./question";
import type { TrainOnNetwork } from "./train-on-network";

export interface LegWay extends Leg {
  readonly arcs: readonly Arc[];
  /** The costs under which it is the cheapest. */
  readonly costOf: ArcCost;
}

/** One unknown metre outweighs any detour in Europe. */
const UNKNOWN_WEIGHT = 1e8;

/** Closes what fails. The second costs allow opposite tracks, for a leg that has no other way. */
function costsWithoutFailures(train: TrainOnNetwork, prefer: Preference): ArcCost[] {
  const { graph } = train.network;
  const eitherTrack: ArcCost = (arc) => {
    if (!train.isOpen(arc)) return Infinity;
    const weighed = prefer === "fewest-unknowns" && train.outcomeOn(arc) === "unknown";
    return weighed ? graph.length(arc) * UNKNOWN_WEIGHT : graph.length(arc);
  };
  return [(arc) => (train.isOpposite(arc) ? Infinity : eitherTrack(arc)), eitherTrack];
}

/** One for each arc that has a track in its normal direction. */
const normalArcsOf = onceEach((network: Network) =>
  Uint8Array.from(network.graph.heads, (_, arc) => {
    const { link, tracks } = network.sectionAt(edgeOf(arc));
    return Number(link || tracks.some((track) => runsThatWay(track, runsForward(arc))));
  }),
);

/** By length alone, on tracks in their normal direction where there is such a way. */
function costsByLength(network: Network): ArcCost[] {
  const { graph } = network;
  const normal = normalArcsOf(network);
  return [(arc) => (normal[arc] ? graph.length(arc) : Infinity), (arc) => graph.length(arc)];
}

/** Gives costs that also close what is to be avoided. A border point belongs to neither state. */
function avoiding(network: Network, avoid?: Avoidance): (costOf: ArcCost) => ArcCost {
  if (!avoid || Object.values(avoid).every((list) => list.length === 0)) return (costOf) => costOf;
  const [points, sections, states] = [new Set(avoid.points), new Set(avoid.sections), new Set(avoid.states)];
  const closed = network.sections.map(
    ({ id, stated: { start, end }, dataset }) =>
      sections.has(id) || points.has(start) || points.has(end) || states.has(dataset.release.state),
  );
  return (costOf) => (arc) => (closed[edgeOf(arc)] ? Infinity : costOf(arc));
}

function firstWay({ graph }: Network, leg: Leg, costs: readonly ArcCost[]): LegWay | null {
  for (const costOf of costs) {
    const arcs = cheapestPath(graph, leg.from, leg.to, costOf);
    if (arcs) return { ...leg, arcs, costOf };
  }
  return null;
}

/** Each leg takes the first of its costs that gives it a way. */
function waysOf(network: Network, legs: readonly Leg[], costsFor: (leg: Leg) => readonly ArcCost[]): LegWay[] | null {
  const ways: LegWay[] = [];
  for (const leg of legs) {
    const way = firstWay(network, leg, costsFor(leg));
    if (!way) return null;
    ways.push(way);
  }
  return ways;
}

/** The way along the legs on which nothing fails, or else the shortest. */
export function searchRoute(
  network: Network,
  legs: readonly Leg[],
  { prefer, avoid }: { readonly prefer: Preference; readonly avoid?: Avoidance },
): LegWay[] | null {
  const restricted = avoiding(network, avoid);
  const withoutFailures = ({ from, to, train }: Leg): ArcCost[] =>
    train && train.outcomeAt(from) !== "fail" && train.outcomeAt(to) !== "fail"
      ? costsWithoutFailures(train, prefer).map(restricted)
      : [];
  return (
    (prefer === "shortest" ? null : waysOf(network, legs, withoutFailures)) ??
    waysOf(network, legs, () => costsByLength(network).map(restricted))
  );
}
