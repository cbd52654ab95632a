import { z } from "zod";
import { EXAMPLE_TRAINS, type ExampleTrainId } from "../../compatibility/example-trains";
import { trainSchema, type Train } from "../../compatibility/train";
import { fieldProblems, refusalProblem, type FieldProblem } from "../../language/problem-words";
import { words } from "../../language/words";
import type { Position } from "../../network/elements";
import { Refusal } from "../../network/refusal";
import type { Snapshot } from "../../snapshot/register";
import { routeFieldsSchema, routeQuestionSchema, type Preference, type RouteQuestion } from "./question";

export interface Stop {
  readonly id: string;
  readonly name: string;
  /** Null where the point is not in force. */
  readonly position: Position | null;
}

/** As much of a question as an address gives. */
export interface Journey {
  readonly from: Stop | null;
  readonly to: Stop | null;
  readonly via: readonly Stop[];
  readonly prefer: Preference;
  /** An example's id or JSON, as the address has it. */
  readonly trainText: string | undefined;
  /** Of a train with faults, the fields that have none. */
  readonly train: Train | null;
}

export interface RouteAddress {
  readonly journey: Journey;
  readonly problems: readonly FieldProblem[];
  /** Null until both ends are given and there is no problem. */
  readonly question: RouteQuestion | null;
}

const isExample = (text: string): text is ExampleTrainId => Object.hasOwn(EXAMPLE_TRAINS, text);

function objectIn(text: string): Record<string, unknown> | null {
  try {
    return z.record(z.string(), z.unknown()).parse(JSON.parse(text));
  } catch {
    return null;
  }
}

function readTrain(text: string | undefined): [Train | null, FieldProblem[]] {
  if (text === undefined) return [null, []];
  if (isExample(text)) return [EXAMPLE_TRAINS[text], []];
  const stated = objectIn(text);
  if (!stated) {
    const message = words("route.problems.train", { examples: Object.keys(EXAMPLE_TRAINS).join(", ") });
    return [null, [{ field: "train", message }]];
  }
  const { data, error } = trainSchema.safeParse(stated);
  if (!error) return [data, []];
  const sound = Object.entries(stated).filter(([name, value]) => trainSchema.safeParse({ [name]: value }).success);
  const problems = fieldProblems(error).map(({ field, message }) => ({ field: `train.${field}`, message }));
  return [trainSchema.parse(Object.fromEntries(sound)), problems];
}

const optionsSchema = routeFieldsSchema.pick({ via: true, prefer: true });

export function readRouteAddress({ network, releases }: Snapshot, query: URLSearchParams): RouteAddress {
  const given = (name: string): string | undefined => query.get(name)?.trim() || undefined;
  const problems: FieldProblem[] = [];
  const stop = (field: string, id: string): Stop => {
    const stated = releases.map(({ points }) => points.get(id)?.[0]).find(Boolean);
    if (!stated) problems.push(refusalProblem(new Refusal("unknown-point", field, id)));
    const point = network.point(id);
    return { id, name: point?.name || stated?.name || id, position: point?.position ?? null };
  };
  const [from = null, to = null] = ["from", "to"].map((field) => {
    const id = given(field);
    return id ? stop(field, id) : null;
  });
  const viaIds = query.getAll("via").flatMap((id) => id.trim() || []);
  const via = viaIds.map((id) => stop("via", id));

  const options = optionsSchema.safeParse({ via: viaIds, prefer: given("prefer") });
  const { prefer } = options.data ?? optionsSchema.parse({});
  const [train, trainProblems] = readTrain(given("train"));
  problems.push(...(options.error ? fieldProblems(options.error) : []), ...trainProblems);
  return {
    journey: { from, to, via, prefer, train, trainText: given("train") },
    problems,
    question:
      from && to && problems.length === 0
        ? routeQuestionSchema.parse({ from: from.id, to: to.id, via: viaIds, prefer, train })
        : null,
  };
}
