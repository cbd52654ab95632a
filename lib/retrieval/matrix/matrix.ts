/** A fleet against a list of routes. */
import { setImmediate } from "node:timers/promises";
import type { Actor } from "../../access/permissions";
import type { ComposedTrain } from "../../compatibility/composed-train";
import type { Verdict } from "../../compatibility/outcome";
import { RULES_VERSION } from "../../compatibility/rule-book";
import type { FieldProblem } from "../../language/problem-words";
import { words } from "../../language/words";
import { Refusal } from "../../network/refusal";
import type { Snapshot } from "../../snapshot/register";
import type { Store } from "../../store/store";
import { checkJourney, type CheckedJourney } from "../../undertakings/check-journey";
import { companyOf } from "../../undertakings/company";
import { listFleet, type FleetEntry } from "../../undertakings/fleet";
import { citationOf, type Citation } from "../citation";
import { routeQuery, stopAt } from "../routes/address";
import { checkRoute } from "../routes/check";
import { knowsPoint } from "../routes/known";
import { pointsToPass, routeQuestionSchema } from "../routes/question";
import { failingRules, metresByOutcome } from "../routes/tally";
import { nameOfTrain } from "../routes/train-text";
import type { MatrixQuestion, MatrixRoute } from "./question";

export interface Cell {
  readonly found: boolean;
  readonly verdict: Verdict | null;
  readonly summary: string;
  readonly lengthMetres: number;
  /** How much longer than the shortest way the route of this train is. */
  readonly detourMetres: number;
  readonly failingMetres: number;
  readonly unknownMetres: number;
  /** The ids of the rules that fail. */
  readonly fails: readonly string[];
  /** The page of this check, at this edition and date. */
  readonly check: string;
}

export interface Matrix extends Citation {
  readonly rulesVersion: number;
  readonly trains: readonly { readonly name: string }[];
  /** Each with a cell for each train. */
  readonly routes: readonly (MatrixRoute & { readonly name: string; readonly cells: readonly Cell[] })[];
}

export interface Asker {
  readonly store: Store;
  readonly actor: Actor | null;
}

export async function fleetOf({ store, actor }: Asker): Promise<FleetEntry[]> {
  const company = companyOf(actor);
  return company === null ? [] : listFleet(store, company);
}

/** The question's trains, or the ids that are not in the fleet. */
export function trainsOf(question: MatrixQuestion, fleet: readonly FleetEntry[]): [ComposedTrain[], FieldProblem[]] {
  const entries = question.fleet.map((id) => fleet.find((entry) => entry.id === id));
  const problems = entries.flatMap((entry, index) =>
    entry ? [] : { field: `fleet.${index}`, message: words("reach.matrix.problems.notInFleet") },
  );
  return [[...entries.flatMap((entry) => entry?.train ?? []), ...question.trains], problems];
}

function cellOf({ answer, trace }: CheckedJourney, shortestMetres: number): Cell {
  const { found, verdict, summary, lengthMetres, findings, edition, date } = answer;
  const metres = metresByOutcome(answer.sections);
  return {
    found,
    verdict,
    summary,
    lengthMetres,
    detourMetres: Math.max(0, lengthMetres - shortestMetres),
    failingMetres: metres.fail,
    unknownMetres: metres.unknown,
    fails: failingRules(findings),
    check: `/route?${routeQuery({ ...trace.question, edition, date })}`,
  };
}

function nameOfRoute(snapshot: Snapshot, { from, via, to }: MatrixRoute): string {
  return [from, ...via, to].map((id) => stopAt(snapshot, id).name).join(" → ");
}

/** Gives way to other requests before each check. */
export async function matrixOf(
  snapshot: Snapshot,
  trains: readonly ComposedTrain[],
  { routes, prefer }: Pick<MatrixQuestion, "routes" | "prefer">,
  { store, actor }: Asker,
): Promise<Matrix> {
  const rows = routes.map((route, index) => {
    const question = routeQuestionSchema.parse({ ...route, prefer });
    for (const [field, id] of pointsToPass(question))
      if (!knowsPoint(snapshot, id)) throw new Refusal("unknown-point", `routes.${index}.${field}`, id);
    return { route, question, cells: new Array<Cell>() };
  });
  const shortestMetres: number[] = [];
  for (const { question } of rows) {
    await setImmediate();
    shortestMetres.push(checkRoute(snapshot, question).lengthMetres);
  }
  // Train by train, since what is known of one train serves all its routes.
  for (const train of trains)
    for (const [row, { question, cells }] of rows.entries()) {
      await setImmediate();
      const journey = await checkJourney(snapshot, { ...question, train }, actor, store);
      cells.push(cellOf(journey, shortestMetres[row] ?? 0));
    }
  return {
    ...citationOf(snapshot),
    rulesVersion: RULES_VERSION,
    trains: trains.map((train, index) => ({ name: nameOfTrain(train, index) })),
    routes: rows.map(({ route, cells }) => ({ ...route, name: nameOfRoute(snapshot, route), cells })),
  };
}
