import { putIntoWords, type RouteAnswer } from "../../language/route-words";
import type { Position } from "../../network/elements";
import type { Network } from "../../snapshot/network";
import { importanceOf } from "../../snapshot/place-index";
import type { Snapshot } from "../../snapshot/register";
import { checkRoute, type RouteCheck } from "./check";
import type { RouteQuestion } from "./question";
import { toWorld } from "../map/payloads";

/** A route that is longer than the shortest for the train's sake. */
export interface Detour {
  readonly extraMetres: number;
  /** A few places that tell it from the shortest way, in the order of the route. */
  readonly byWayOf: readonly string[];
  readonly shortestMetres: number;
  readonly shortestPath: readonly Position[];
  /** The rules that fail on the shortest way. With none, it was left for another reason. */
  readonly blockers: readonly string[];
}

export interface RouteView {
  readonly answer: RouteAnswer;
  readonly detour: Detour | null;
}

const LANDMARKS = 2;

/** Important places far from the shortest way, one from each part of the detour. */
function landmarksOf(network: Network, route: RouteCheck, shortest: RouteCheck): string[] {
  const [passed, avoided] = [new Set(shortest.points), shortest.places.map(toWorld)];
  const own = route.points.flatMap((id) => (passed.has(id) ? [] : (network.point(id) ?? [])));
  const scored = own.map((point) => {
    const { x, y } = toWorld(point.position);
    const distance = Math.min(...avoided.map((other) => Math.hypot(other.x - x, other.y - y)));
    return { name: point.name, score: importanceOf(point) * distance };
  });
  const size = Math.ceil(scored.length / LANDMARKS);
  return Array.from({ length: LANDMARKS }, (_, part) => scored.slice(part * size, (part + 1) * size)).flatMap(
    (part) => part.sort((a, b) => b.score - a.score)[0]?.name ?? [],
  );
}

function detourOf(snapshot: Snapshot, question: RouteQuestion, check: RouteCheck): Detour | null {
  if (!check.found || !question.train || question.prefer === "shortest") return null;
  const shortest = checkRoute(snapshot, { ...question, prefer: "shortest" });
  if (shortest.lengthMetres >= check.lengthMetres) return null;
  return {
    extraMetres: check.lengthMetres - shortest.lengthMetres,
    byWayOf: landmarksOf(snapshot.network, check, shortest),
    shortestMetres: shortest.lengthMetres,
    shortestPath: shortest.places.map(({ latitude, longitude }) => ({ latitude, longitude })),
    blockers: [...new Set(shortest.findings.flatMap(({ outcome, rule }) => (outcome === "fail" ? rule : [])))],
  };
}

export function routeView(snapshot: Snapshot, question: RouteQuestion): RouteView {
  const check = checkRoute(snapshot, question);
  return { answer: putIntoWords(check), detour: detourOf(snapshot, question, check) };
}
