/** What the route page shows beside the findings. */
import type { RouteAnswer } from "../../language/route-words";
import type { Position } from "../../network/elements";
import type { Snapshot } from "../../snapshot/register";
import { compareRoutes, inBrief, type CheckedRoute, type Checker, type RouteInBrief } from "./comparison";
import { PREFERENCES, type RouteQuestion } from "./question";
import { stripOf, type Strip } from "./strip";
import type { Trace } from "./trace";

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

export interface RouteOption extends RouteInBrief {
  readonly path: readonly Position[];
  /** It is the route that was asked for. */
  readonly current: boolean;
  /**
   * How its question differs from that of the first route: the place of the added via point, or the first's preference.
   * With this in the address, the same routes stay side by side whichever is chosen.
   */
  readonly alternative?: string;
}

export interface RouteView {
  readonly answer: Omit<RouteAnswer, "findings" | "rules">;
  readonly strip: Strip;
  readonly detour: Detour | null;
  /** A way on which nothing fails was looked for, and there is none. */
  readonly noWayRound: boolean;
  /** Empty where there is no choice. */
  readonly options: readonly RouteOption[];
}

async function detourOf(route: CheckedRoute, check: Checker): Promise<Detour | null> {
  const { question } = route.trace;
  if (!route.answer.found || !question.train || question.prefer === "shortest") return null;
  const shortest = await check({ ...question, prefer: "shortest" });
  const extraMetres = route.answer.lengthMetres - shortest.answer.lengthMetres;
  if (extraMetres <= 0) return null;
  return {
    extraMetres,
    byWayOf: inBrief(route, [shortest]).byWayOf,
    shortestMetres: shortest.answer.lengthMetres,
    shortestPath: shortest.trace.points.map(({ position }) => position),
    blockers: inBrief(shortest, []).failing,
  };
}

/** A platform or siding that does not fit fails on any way, so it does not count. */
const isBlocked = ({ question, ways }: Trace): boolean =>
  question.prefer !== "shortest" && ways.some(({ train, arcs }) => train && !arcs.every((arc) => train.isOpen(arc)));

function firstQuestion(question: RouteQuestion, alternative: string | null): RouteQuestion | null {
  const prefer = PREFERENCES.find((preference) => preference === alternative);
  if (prefer) return { ...question, prefer };
  return /^\d+$/.test(alternative ?? "") ? { ...question, via: question.via.toSpliced(Number(alternative), 1) } : null;
}

async function optionsFor(
  snapshot: Snapshot,
  first: CheckedRoute,
  asked: CheckedRoute,
  check: Checker,
): Promise<RouteOption[]> {
  const { via, prefer } = first.trace.question;
  return (await compareRoutes(snapshot, first, check)).map((route) => {
    const added = route.via.findIndex((id, index) => id !== via[index]);
    return {
      ...route,
      path: route.points.flatMap((id) => snapshot.network.point(id)?.position ?? []),
      current: route.points.join("\n") === asked.answer.points.join("\n"),
      alternative: added >= 0 ? String(added) : route.prefer === prefer ? undefined : prefer,
    };
  });
}

export async function routeView(
  snapshot: Snapshot,
  route: { readonly trace: Trace; readonly answer: RouteAnswer },
  check: Checker,
  alternative: string | null = null,
): Promise<RouteView> {
  const { findings: _findings, rules: _rules, ...answer } = route.answer;
  const first = firstQuestion(route.trace.question, alternative);
  const asBefore = first ? await optionsFor(snapshot, await check(first), route, check) : [];
  // In another edition this route may no longer be among the first one's alternatives.
  const options = asBefore.some(({ current }) => current) ? asBefore : await optionsFor(snapshot, route, route, check);
  return {
    answer,
    strip: stripOf(route.trace),
    detour: await detourOf(route, check),
    noWayRound: isBlocked(route.trace),
    options: options.length > 1 ? options : [],
  };
}
