/** A matrix in a URL's query: `fleet`, `train` and `route` repeat, and a route is a line of text. */
import type { ComposedTrain } from "../../compatibility/composed-train";
import { fieldProblems, type FieldProblem } from "../../language/problem-words";
import { words } from "../../language/words";
import type { Snapshot } from "../../snapshot/register";
import type { FleetEntry } from "../../undertakings/fleet";
import { knowsPoint } from "../routes/known";
import { pointsCalled } from "../routes/point-list";
import { readTrain } from "../routes/train-text";
import { trainsOf } from "./matrix";
import { matrixQuestionSchema, MOST, type MatrixQuestion } from "./question";

export type MatrixQuery = Readonly<Record<"fleet" | "train" | "route" | "prefer", readonly string[]>>;

export interface MatrixAddress {
  readonly query: MatrixQuery;
  readonly problems: readonly FieldProblem[];
  /** Null where nothing was asked, or there is a problem. */
  readonly asked: { readonly question: MatrixQuestion; readonly trains: readonly ComposedTrain[] } | null;
}

const MOST_SUGGESTIONS = 3;

/** An id, a TAF code, a whole name, or “name (id)”. Anything less sure is a question back, never a guess. */
function pointIn(snapshot: Snapshot, text: string): { id: string } | { problem: string } {
  if (knowsPoint(snapshot, text)) return { id: text };
  const exact = pointsCalled(snapshot.network, text);
  if (exact[0] && exact.length === 1) return { id: exact[0].id };
  const bracketed = /\(([^()]+)\)$/.exec(text)?.[1];
  if (bracketed && knowsPoint(snapshot, bracketed)) return { id: bracketed };
  const near = (exact.length > 0 ? exact : snapshot.network.places.search(text)).slice(0, MOST_SUGGESTIONS);
  const suggestions = near.map(({ name, id }) => words("reach.matrix.problems.suggestion", { name, id })).join(", ");
  const kind = exact.length > 0 ? "ambiguous" : near.length > 0 ? "notExact" : "noPoint";
  return { problem: words(`reach.matrix.problems.${kind}`, { text, suggestions }) };
}

/** Names may hold commas and dashes, so these part them only where nothing else does. */
const SEPARATORS = [/->|[\t;>→]/, /,/, / [-–—] /];

const partsOf = (line: string): string[] =>
  line.split(SEPARATORS.find((separator) => separator.test(line)) ?? ",").flatMap((part) => part.trim() || []);

export function readMatrixAddress(
  snapshot: Snapshot,
  search: URLSearchParams,
  fleet: readonly FleetEntry[],
): MatrixAddress {
  const all = (name: string): string[] => search.getAll(name).flatMap((text) => text.trim() || []);
  const route = all("route").flatMap((text) => text.split(/[\r\n]+/).filter((line) => line.trim()));
  const query = { fleet: all("fleet"), train: all("train"), route, prefer: all("prefer") };
  const problems: FieldProblem[] = [];
  if (Object.values(query).every((given) => given.length === 0)) return { query, problems, asked: null };
  const refused = (field: string, message: string): MatrixAddress => ({
    query,
    problems: [{ field, message }],
    asked: null,
  });
  if (route.length > MOST.routes) return refused("route", words("reach.matrix.problems.routes", { most: MOST.routes }));
  if (query.train.length > MOST.trains)
    return refused("train", words("reach.matrix.problems.trains", { most: MOST.trains }));

  const routes = route.map((line, index) => {
    const refuse = (problem: string): [] => {
      problems.push({ field: "route", message: words("reach.matrix.problems.line", { line: index + 1, problem }) });
      return [];
    };
    const parts = partsOf(line);
    const fits = parts.length >= 2 && parts.length <= MOST.via + 2;
    const points = fits
      ? parts.map((part) => pointIn(snapshot, part))
      : refuse(words("reach.matrix.problems.points", MOST));
    const ids = points.flatMap((point) => ("id" in point ? point.id : refuse(point.problem)));
    return { from: ids[0], via: ids.slice(1, -1), to: ids.at(-1) };
  });
  const described = query.train.map((text) => {
    const [train, faults] = readTrain(text);
    problems.push(...faults);
    return train;
  });
  if (problems.length > 0) return { query, problems, asked: null };

  const fields = { fleet: query.fleet, trains: described, routes, prefer: query.prefer[0] };
  const { data: question, error } = matrixQuestionSchema.safeParse(fields);
  if (error) return { query, problems: fieldProblems(error), asked: null };
  const [trains, missing] = trainsOf(question, fleet);
  return { query, problems: missing, asked: missing.length > 0 ? null : { question, trains } };
}
