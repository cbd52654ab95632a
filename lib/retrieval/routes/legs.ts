import type { Network } from "../../snapshot/network";
import { metresBetween } from "../../validation/distance";
import { pointsToPass, type RouteQuestion } from "./question";
import { trainOnNetwork, type TrainOnNetwork } from "./train-on-network";

/** From one point that the route must pass to the next. The ends are nodes. */
export interface Leg {
  readonly from: number;
  readonly to: number;
  readonly train: TrainOnNetwork | null;
}

/** The ends and `via` in their order. Any other point to pass goes where it adds least, as the crow flies. */
export function waypointsOf(network: Network, question: RouteQuestion): string[] {
  const waypoints = [question.from, ...question.via, question.to];
  const apart = (a = "", b = ""): number =>
    metresBetween(network.pointAt(network.nodeOf(a)).position, network.pointAt(network.nodeOf(b)).position);
  for (const [, id] of pointsToPass(question)) {
    if (waypoints.includes(id)) continue;
    const detours = waypoints
      .slice(1)
      .map((next, index) => apart(waypoints[index], id) + apart(id, next) - apart(waypoints[index], next));
    waypoints.splice(detours.indexOf(Math.min(...detours)) + 1, 0, id);
  }
  return waypoints;
}

/** All of the question's points are in force. A point that is passed twice changes the train the first time. */
export function legsOf(network: Network, question: RouteQuestion): Leg[] {
  const waypoints = waypointsOf(network, question);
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
