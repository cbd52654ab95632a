/** A route question in a URL's query, and back. */
import type { ZodError } from "zod";
import { fieldProblems, refusalProblem, type FieldProblem } from "../../language/problem-words";
import { words } from "../../language/words";
import { Refusal } from "../../network/refusal";
import { parseSectionId } from "../../network/sections";
import type { Snapshot } from "../../snapshot/register";
import { asOfQuerySchema } from "../citation";
import { ids, type AvoidedSection, type Journey, type RouteParameters, type Stop, type TrainChange } from "./journey";
import { knowsPoint, knowsSection } from "./known";
import { routeFieldsSchema, routeQuestionSchema, type RouteQuestion } from "./question";
import { readTrain, trainText } from "./train-text";

export interface RouteAddress {
  readonly journey: Journey;
  readonly problems: readonly FieldProblem[];
  /** Null until both ends are given and there is no problem. It has the query's date and edition. */
  readonly question: RouteQuestion | null;
}

const optionsSchema = routeFieldsSchema.pick({ via: true, prefer: true });

const problemsIn = (error: ZodError | undefined): FieldProblem[] => (error ? fieldProblems(error) : []);

/** A point that is not in force is still named as its release names it. */
export function stopAt({ network, releases }: Snapshot, id: string): Stop {
  const point = network.point(id);
  const name = point?.name || releases.map(({ points }) => points.get(id)?.[0].name).find(Boolean);
  return { id, name: name ?? id, position: point?.position ?? null };
}

function readJourney(snapshot: Snapshot, query: URLSearchParams): [Journey, FieldProblem[]] {
  const problems: FieldProblem[] = [];
  const all = (name: keyof RouteParameters): string[] => query.getAll(name).flatMap((text) => text.trim() || []);
  const distinct = (name: keyof RouteParameters): string[] => [...new Set(all(name))];

  function stop(field: keyof RouteParameters, id: string): Stop {
    if (!knowsPoint(snapshot, id)) problems.push(refusalProblem(new Refusal("unknown-point", field, id)));
    return stopAt(snapshot, id);
  }

  function section(id: string): AvoidedSection {
    if (!knowsSection(snapshot, id)) problems.push(refusalProblem(new Refusal("unknown-section", "avoidSection", id)));
    const { start = id, end = id } = parseSectionId(id) ?? {};
    return { id, from: stopAt(snapshot, start), to: stopAt(snapshot, end) };
  }

  function change(id: string, index: number): TrainChange {
    const text = all("changeTrain")[index];
    const [train, faults] = readTrain(text);
    problems.push(...faults.map(({ field, message }) => ({ field: field.replace(/^train/, "changeTrain"), message })));
    return { at: stop("changeAt", id), train, trainText: text ?? "" };
  }

  const points = (field: keyof RouteParameters): Stop[] => distinct(field).map((id) => stop(field, id));
  const [from = null, to = null] = (["from", "to"] as const).map((field) => {
    const [id] = all(field);
    return id ? stop(field, id) : null;
  });
  const via = all("via").map((id) => stop("via", id));
  const options = optionsSchema.safeParse({ via: all("via"), prefer: all("prefer")[0] });
  const [train, trainProblems] = readTrain(all("train")[0]);
  problems.push(...problemsIn(options.error), ...trainProblems);
  if (all("changeAt").length !== all("changeTrain").length)
    problems.push({ field: "changeTrain", message: words("planning.problems.changePairs") });
  const journey: Journey = {
    from,
    to,
    via,
    prefer: (options.data ?? optionsSchema.parse({})).prefer,
    train,
    trainText: all("train")[0],
    stops: points("stop"),
    stopsEverywhere: all("stopsEverywhere")[0] === "true",
    stabling: points("stabling"),
    changes: all("changeAt").map(change),
    avoidedPoints: points("avoidPoint"),
    avoidedSections: distinct("avoidSection").map(section),
    avoidedStates: [...new Set(all("avoidState").map((state) => state.toUpperCase()))],
  };
  return [journey, problems];
}

export function readRouteAddress(snapshot: Snapshot, query: URLSearchParams): RouteAddress {
  const [journey, problems] = readJourney(snapshot, query);
  const { from, to, prefer, train, stopsEverywhere, changes } = journey;
  if (!from || !to || problems.length > 0) return { journey, problems, question: null };
  const { data, error } = routeQuestionSchema.safeParse({
    from: from.id,
    to: to.id,
    via: ids(journey.via),
    prefer,
    train,
    avoid: {
      points: ids(journey.avoidedPoints),
      sections: ids(journey.avoidedSections),
      states: journey.avoidedStates,
    },
    stops: ids(journey.stops),
    ...(stopsEverywhere && { stopsEverywhere }),
    stabling: ids(journey.stabling),
    changes: changes.map((change) => ({ at: change.at.id, train: change.train })),
    ...asOfQuerySchema.safeParse(Object.fromEntries(query)).data,
  });
  return { journey, problems: problemsIn(error), question: data ?? null };
}

/** The reverse of `readRouteAddress`. Give the question a date and an edition to pin the address. */
export function routeQuery(question: RouteQuestion): URLSearchParams {
  const { from, to, via, train, prefer, stops, stabling, changes, avoid, date, edition } = question;
  const parameters: RouteParameters = {
    from,
    to,
    via,
    train: train ? trainText(train) : undefined,
    prefer: prefer === "no-failures" ? undefined : prefer,
    stop: stops,
    stopsEverywhere: question.stopsEverywhere ? "true" : undefined,
    stabling,
    changeAt: changes.map(({ at }) => at),
    changeTrain: changes.map((change) => trainText(change.train)),
    avoidPoint: avoid.points,
    avoidSection: avoid.sections,
    avoidState: avoid.states,
  };
  return new URLSearchParams(
    Object.entries({ ...parameters, date, edition }).flatMap(([name, value]) =>
      [value ?? []].flat().map((one) => [name, String(one)]),
    ),
  );
}
