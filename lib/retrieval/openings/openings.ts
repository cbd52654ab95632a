/** What would open this route? */
import { LRUCache } from "lru-cache";
import type { ComposedTrain } from "../../compatibility/composed-train";
import type { Verdict } from "../../compatibility/outcome";
import { RULES_VERSION } from "../../compatibility/rule-book";
import { perLanguage } from "../../language/language";
import { putIntoWords } from "../../language/route-words";
import { groupBy } from "../../network/group-by";
import { onceEach, remembered } from "../../network/once";
import type { Network } from "../../snapshot/network";
import type { Snapshot } from "../../snapshot/register";
import { citationOf, type Citation } from "../citation";
import { routeQuery, stopAt } from "../routes/address";
import { checkRoute } from "../routes/check";
import type { RouteQuestion } from "../routes/question";
import { failingRules } from "../routes/tally";
import { traceRoute, type Step, type Trace } from "../routes/trace";
import { trainText } from "../routes/train-text";
import { placesOf } from "./places";
import { extentOf, plansFor, type Extent, type TrainChange, type TrainPlan } from "./plan";
import { isFail } from "./trials";

export interface Opening {
  /** `from` names the point at which a later train takes over. It is null for the first. */
  readonly changes: readonly (TrainChange & { readonly from: string | null })[];
  /** It is proven that no fewer changes open as much. For the second opening: none without own power. */
  readonly smallest: boolean;
  /** What does not fail, but is unknown for a new reason. */
  readonly unsettled: Extent & { readonly rules: readonly string[] };
  /** What no change was found for. */
  readonly stillFails: Extent & { readonly rules: readonly string[] };
  /** The question with the changed trains, and the check of this way with them. */
  readonly question: RouteQuestion;
  readonly verdict: Verdict | null;
  readonly summary: string;
  /** The route page for that question. */
  readonly address: string;
}

export interface OpeningsAnswer extends Citation {
  readonly rulesVersion: number;
  /** What is to be opened: the route, or the shortest way that it avoids. Null where nothing fails on either. */
  readonly way: "route" | "shortest" | null;
  readonly lengthMetres: number;
  /** How much shorter than the route that way is. */
  readonly savesMetres: number;
  /** The fewest changes. If own power is among them, then also the fewest without it, if that opens as much. */
  readonly openings: readonly Opening[];
}

const lengthOf = ({ steps }: Trace): number => steps.reduce((sum, { lengthMetres }) => sum + lengthMetres, 0);
const fails = ({ steps }: Trace): boolean => steps.some(({ results }) => results.some(isFail));
const keyOf = (train: ComposedTrain | null | undefined): string => trainText(train ?? {});

/** The route if it fails, or else the shortest way if that does. It costs one search at most. */
export function blockedWay(snapshot: Snapshot, route: Trace): Trace | null {
  if (fails(route)) return route;
  if (route.reason || !route.question.train || route.question.prefer === "shortest") return null;
  const shortest = traceRoute(snapshot, { ...route.question, prefer: "shortest" });
  return lengthOf(shortest) < lengthOf(route) && fails(shortest) ? shortest : null;
}

/** The plans are by the trains that they replace. */
function openingOf(snapshot: Snapshot, asked: RouteQuestion, plans: ReadonlyMap<string, TrainPlan>): Opening {
  const changed = (train: ComposedTrain): ComposedTrain => plans.get(keyOf(train))?.train ?? train;
  const question = {
    ...asked,
    train: asked.train && changed(asked.train),
    changes: asked.changes.map(({ at, train }) => ({ at, train: changed(train) })),
  };
  const { verdict, summary, findings } = putIntoWords(checkRoute(snapshot, { ...question, prefer: "shortest" }));
  const takesOver = (key: string): string | null => {
    const change = key === keyOf(asked.train) ? undefined : asked.changes.find(({ train }) => keyOf(train) === key);
    return change ? stopAt(snapshot, change.at).name : null;
  };
  const all = [...plans.values()];
  return {
    changes: [...plans].flatMap(([key, plan]) => plan.changes.map((change) => ({ ...change, from: takesOver(key) }))),
    smallest: all.every((plan) => plan.smallest),
    unsettled: {
      ...extentOf(all.flatMap((plan) => plan.unsettled)),
      rules: [...new Set(all.flatMap((plan) => plan.unsettledRules))],
    },
    stillFails: {
      ...extentOf(all.flatMap((plan) => plan.stillFailing)),
      rules: failingRules(findings),
    },
    question,
    verdict,
    summary,
    address: `/route?${routeQuery(question)}`,
  };
}

/** Each train of the journey has its own part of the way, and so its own changes. */
async function openingsOn(snapshot: Snapshot, asked: RouteQuestion, steps: readonly Step[]): Promise<Opening[]> {
  const [fewest, electric] = [new Map<string, TrainPlan>(), new Map<string, TrainPlan>()];
  let hasElectric = false;
  const byTrain = groupBy(steps, ({ train }) => train);
  for (const [train, own] of byTrain) {
    if (!train) continue;
    const [plan, other] = await plansFor(train, placesOf(snapshot.network, own));
    fewest.set(keyOf(train), plan);
    electric.set(keyOf(train), other ?? plan);
    hasElectric ||= other !== null;
  }
  return (hasElectric ? [fewest, electric] : [fewest]).map((plans) => openingOf(snapshot, asked, plans));
}

const QUESTIONS_REMEMBERED = 32;
const searches = perLanguage(() =>
  onceEach<Network, LRUCache<string, Promise<Opening[]>>>(() => new LRUCache({ max: QUESTIONS_REMEMBERED })),
);

/** The search can take seconds, and a planner comes back to the same check. */
const searchOnce = (snapshot: Snapshot, question: RouteQuestion, { steps }: Trace): Promise<Opening[]> =>
  remembered(searches()(snapshot.network), JSON.stringify(question), () => openingsOn(snapshot, question, steps));

export async function openingsOf(
  snapshot: Snapshot,
  route: Trace,
  blocked = blockedWay(snapshot, route),
): Promise<OpeningsAnswer> {
  const lengthMetres = lengthOf(blocked ?? route);
  return {
    ...citationOf(snapshot),
    rulesVersion: RULES_VERSION,
    way: blocked && (blocked === route ? "route" : "shortest"),
    lengthMetres,
    savesMetres: lengthOf(route) - lengthMetres,
    openings: blocked ? await searchOnce(snapshot, route.question, blocked) : [],
  };
}
