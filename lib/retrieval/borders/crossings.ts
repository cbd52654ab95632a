/** Networks join only at points that share an id. These are the border points, joined or not. */
import { isBorderPoint } from "../../drafts/border-check";
import type { Position } from "../../network/elements";
import type { PointInForce } from "../../network/in-force";
import type { Network } from "../../snapshot/network";
import type { Snapshot } from "../../snapshot/register";
import { metresBetween } from "../../validation/distance";
import { asOfQuerySchema, citationOf, citedRelease, type Citation, type CitedRelease } from "../citation";
import { coversState, datasetsIn, scopeSchema, type Scope } from "../indicators/scope";
import { transitionsBetween, uncomparedBetween, type Subject, type Transition } from "../interfaces/transitions";
import {
  accountsOf,
  disagreementsOf,
  SAME_PLACE_METRES,
  sideOf,
  type Account,
  type BorderSide,
  type Disagreement,
} from "./sides";
import { isIn, neighbourAt, pointsWithin } from "./surroundings";

export const bordersScopeSchema = scopeSchema.pick({ state: true });
export const bordersQuerySchema = bordersScopeSchema.extend(asOfQuerySchema.shape);

export const CROSSING_STATUSES = ["joined", "other-id", "one-sided", "outside"] as const;
export type CrossingStatus = (typeof CROSSING_STATUSES)[number];

export interface Crossing {
  /** "other-id": the neighbour has a point close by. "one-sided": it is in the register, and has none. */
  readonly status: CrossingStatus;
  /** Where it is drawn. */
  readonly position: Position;
  readonly here: BorderSide;
  readonly there: BorderSide | null;
  /** Without `there`, it follows from the position. */
  readonly neighbour: string | null;
  /** Where the sides do not meet: how far off the neighbour's nearest point is. */
  readonly nearest: { readonly point: string; readonly name: string; readonly metres: number } | null;
  readonly transitions: readonly Transition[];
  /** A value is missing, so a change can be neither found nor ruled out. */
  readonly uncompared: readonly Subject[];
  readonly disagreements: readonly Disagreement[];
}

/** In the national files, the two descriptions of one border point all lie within this distance. */
const NEAR_METRES = 1000;

function between(status: CrossingStatus, { position }: PointInForce, here: Account, there: Account): Crossing {
  const transitions = transitionsBetween(here, there);
  return {
    status,
    position,
    here: sideOf(here),
    there: sideOf(there),
    neighbour: there.state,
    nearest: null,
    transitions,
    uncompared: uncomparedBetween(here, there),
    disagreements: disagreementsOf(here, there, transitions),
  };
}

interface Near {
  readonly point: PointInForce;
  readonly metres: number;
}

function nearestOf(points: readonly PointInForce[], to: Position): Near | null {
  let nearest: Near | null = null;
  for (const point of points) {
    const metres = Math.round(metresBetween(to, point.position));
    if (!nearest || metres < nearest.metres) nearest = { point, metres };
  }
  return nearest;
}

const isAtBorder = ({ descriptions }: PointInForce): boolean =>
  descriptions.some(({ stated }) => isBorderPoint(stated));

/** Another state's point that is most likely the same place. */
async function twinOf(network: Network, { position }: PointInForce, state: string): Promise<Near | null> {
  const around = pointsWithin(network, position, NEAR_METRES).filter((other) => !isIn(other, state));
  const twin = nearestOf(around.filter(isAtBorder), position) ?? nearestOf(around, position);
  if (!twin || twin.metres <= SAME_PLACE_METRES) return twin;
  // Where three states meet, two near points can both lead into the third.
  const ahead = await neighbourAt(network, state, position);
  const back = await neighbourAt(network, twin.point.state, twin.point.position);
  return ahead === twin.point.state && back === state ? twin : null;
}

async function unjoined(network: Network, point: PointInForce, here: Account): Promise<Crossing> {
  const twin = await twinOf(network, point, here.state);
  const [there] = twin ? accountsOf(twin.point) : [];
  const neighbour = there?.state ?? (await neighbourAt(network, here.state, point.position));
  const found =
    twin ??
    (neighbour
      ? nearestOf(
          network.points.filter((other) => isIn(other, neighbour)),
          point.position,
        )
      : null);
  const nearest = found && { point: found.point.id, name: found.point.name, metres: found.metres };
  if (there) return { ...between("other-id", point, here, there), nearest };
  const status = nearest ? "one-sided" : "outside";
  const unknown = { there: null, transitions: [], uncompared: [], disagreements: [] };
  return { status, position: point.position, here: sideOf(here), neighbour, nearest, ...unknown };
}

async function findCrossings(network: Network): Promise<Crossing[]> {
  const crossings = new Map<string, Crossing>();
  for (const point of network.points) {
    if (point.descriptions.length === 1 && !isAtBorder(point)) continue;
    const [here, ...others] = accountsOf(point);
    if (!here) continue;
    const found = others.map((there) => between("joined", point, here, there));
    if (others.length === 0 && isAtBorder(point)) found.push(await unjoined(network, point, here));
    for (const crossing of found) {
      // Two near points find each other, and are one crossing.
      const key = JSON.stringify([crossing.here, crossing.there].map((side) => `${side?.state} ${side?.point}`).sort());
      if (!crossings.has(key)) crossings.set(key, crossing);
    }
  }
  const order = ({ here, neighbour }: Crossing): string => `${here.state} ${neighbour ?? "~"} ${here.point}`;
  return [...crossings.values()].sort((a, b) => (order(a) < order(b) ? -1 : 1));
}

const CROSSINGS = new WeakMap<Network, Promise<readonly Crossing[]>>();

export interface Borders extends Citation, Pick<Scope, "state"> {
  readonly releases: readonly CitedRelease[];
  readonly crossings: readonly Crossing[];
}

/** For a state, also the neighbours' points that it has no partner for. */
export async function bordersOf(snapshot: Snapshot, scope: Pick<Scope, "state">): Promise<Borders> {
  const { network } = snapshot;
  const own = datasetsIn(snapshot, scope);
  const all = CROSSINGS.get(network) ?? findCrossings(network);
  CROSSINGS.set(network, all);
  const crossings = (await all).filter(({ here, neighbour }) =>
    [here.state, neighbour ?? ""].some((state) => coversState(scope, state)),
  );
  const cited = new Set(crossings.flatMap(({ here, there }) => [here.dataset, there?.dataset]));
  const releases = network.datasets.filter((dataset) => own.includes(dataset) || cited.has(dataset.release.dataset));
  return { ...citationOf(snapshot), state: scope.state, releases: releases.map(citedRelease), crossings };
}
