import type { Network } from "../../snapshot/network";
import { metresBetween } from "../../validation/distance";
import { pointsToPass, type RouteQuestion } from "./question";
import { searchRoute } from "./search";
import { trainOnNetwork, type TrainOnNetwork } from "./train-on-network";

/** From one point that the route must pass to the next. The ends are nodes. */
export interface Leg {
  readonly from: number;
  readonly to: number;
  readonly train: TrainOnNetwork | null;
}

/** A point that is passed twice changes the train the first time. */
function legsBetween(network: Network, waypoints: readonly string[], question: RouteQuestion): Leg[] {
  const changes = new Map(question.changes.map(({ at, train }) => [at, train]));
  let train = question.train ? trainOnNetwork(network, question.train) : null;
  return waypoints.slice(1).map((to, index) => {
    const from = waypoints[index] ?? to;
    const next = changes.get(from);
    if (next) train = trainOnNetwork(network, next);
    changes.delete(from);
    return { from: network.nodeOf(from), to: network.nodeOf(to), train };
  });
}

/** Before the waypoint where it adds least, as the crow flies. */
function placeFor(network: Network, waypoints: readonly string[], id: string): number {
  const apart = (a = "", b = ""): number =>
    metresBetween(network.pointAt(network.nodeOf(a)).position, network.pointAt(network.nodeOf(b)).position);
  const detours = waypoints
    .slice(1)
    .map((next, index) => apart(waypoints[index], id) + apart(id, next) - apart(waypoints[index], next));
  return detours.indexOf(Math.min(...detours)) + 1;
}

/** The ends and `via` in their order, and between them every other point to pass. */
function waypointsOf(network: Network, question: RouteQuestion): string[] {
  const ordered = [question.from, ...question.via, question.to];
  const unplaced = new Set(pointsToPass(question).flatMap(([, id]) => (ordered.includes(id) ? [] : id)));
  if (unplaced.size === 0) return ordered;

  // Those that lie on the way keep its order, however it winds: marking a stop must not change the route.
  const ways = searchRoute(network, legsBetween(network, ordered, question), question);
  const waypoints = ordered.flatMap((id, index) => {
    const passed = ways?.[index]?.arcs.map((arc) => network.pointAt(network.graph.head(arc)).id) ?? [];
    return [id, ...passed.filter((onTheWay) => unplaced.delete(onTheWay))];
  });
  for (const id of unplaced) waypoints.splice(placeFor(network, waypoints, id), 0, id);
  return waypoints;
}

/** All of the question's points are in force. */
export const legsOf = (network: Network, question: RouteQuestion): Leg[] =>
  legsBetween(network, waypointsOf(network, question), question);
