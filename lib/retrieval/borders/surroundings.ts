/** What lies around a border point. */
import type { Position } from "../../network/elements";
import type { PointInForce } from "../../network/in-force";
import type { Network } from "../../snapshot/network";
import { metresBetween } from "../../validation/distance";
import { statesBeyond } from "./state-beyond";

const SAME_CORNER_METRES = 2000;
const METRES_PER_DEGREE = 111_000;

export const isIn = ({ descriptions }: PointInForce, state: string): boolean =>
  descriptions.some(({ dataset }) => dataset.release.state === state);

export function pointsWithin(network: Network, position: Position, metres: number): PointInForce[] {
  const { latitude, longitude } = position;
  const north = metres / METRES_PER_DEGREE;
  const east = north / Math.cos((latitude * Math.PI) / 180);
  return network
    .nodesWithin([longitude - east, latitude - north, longitude + east, latitude + north])
    .map((node) => network.pointAt(node))
    .filter((point) => metresBetween(position, point.position) <= metres);
}

/**
 * The state into which a border point leads that no other state has. Where three states meet, the atlas cannot tell.
 * But two that share a point close by agree on their ids there, so this one leads into the third.
 */
export async function neighbourAt(network: Network, state: string, position: Position): Promise<string | null> {
  const candidates = await statesBeyond(state, position);
  const own = pointsWithin(network, position, SAME_CORNER_METRES).filter((point) => isIn(point, state));
  return candidates.find((other) => !own.some((point) => isIn(point, other))) ?? candidates[0] ?? null;
}
