/** A route and its alternatives, each in the few figures by which a planner chooses. */
import type { Outcome, Verdict } from "../../compatibility/outcome";
import type { Snapshot } from "../../snapshot/register";
import { alternativesTo } from "./alternatives";
import type { RouteCheck } from "./check";
import { landmarksOf } from "./landmarks";
import type { Preference, RouteQuestion } from "./question";
import { failingRules, metresByOutcome } from "./tally";
import type { Trace } from "./trace";

export interface CheckedRoute {
  readonly trace: Trace;
  readonly answer: RouteCheck;
}

/** Checks a question as the user sees it, so that their company's decisions count on every route alike. */
export type Checker = (question: RouteQuestion) => Promise<CheckedRoute>;

export interface RouteInBrief {
  /** With these two, the question gives this route. */
  readonly via: readonly string[];
  readonly prefer: Preference;
  readonly lengthMetres: number;
  readonly verdict: Verdict | null;
  /** All zero without a train. */
  readonly metres: Readonly<Record<Outcome, number>>;
  /** The names of places that tell it from the others. */
  readonly byWayOf: readonly string[];
  /** The ids of the rules that fail. */
  readonly failing: readonly string[];
  readonly reversals: RouteCheck["reversals"];
  readonly points: readonly string[];
}

export function inBrief({ trace, answer }: CheckedRoute, others: readonly CheckedRoute[]): RouteInBrief {
  const { lengthMetres, verdict, sections, findings, reversals, points } = answer;
  const landmarks = (from: readonly CheckedRoute[]): string[] =>
    landmarksOf(
      trace.points,
      from.flatMap((other) => other.trace.points),
    );
  // A route may have no place to itself. Then it is told from the first.
  const own = landmarks(others);
  return {
    via: trace.question.via,
    prefer: trace.question.prefer,
    lengthMetres,
    verdict,
    metres: metresByOutcome(sections),
    byWayOf: own.length > 0 ? own : landmarks(others.slice(0, 1)),
    failing: failingRules(findings),
    reversals,
    points,
  };
}

/** The given route first, and then its alternatives. */
export async function compareRoutes(snapshot: Snapshot, first: CheckedRoute, check: Checker): Promise<RouteInBrief[]> {
  const routes = [first, ...(await Promise.all(alternativesTo(snapshot, first.trace).map(check)))];
  return routes.map((route, index) => inBrief(route, routes.toSpliced(index, 1)));
}

export async function withAlternatives<Answer extends RouteCheck>(
  snapshot: Snapshot,
  first: { readonly trace: Trace; readonly answer: Answer },
  check: Checker,
): Promise<Answer & { readonly alternatives: readonly RouteInBrief[] }> {
  return { ...first.answer, alternatives: (await compareRoutes(snapshot, first, check)).slice(1) };
}
