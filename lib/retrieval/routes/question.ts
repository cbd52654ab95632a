import { z } from "zod";
import { composedTrainSchema } from "../../compatibility/composed-train";
import { words } from "../../language/words";
import { asOfFields } from "../citation";

export const PREFERENCES = ["no-failures", "shortest", "fewest-unknowns"] as const;
export type Preference = (typeof PREFERENCES)[number];

const MOST_POINTS = 1000;
const MOST_CHANGES = 10;

const pointId = z.string().trim().min(1).max(200);
const pointIds = z.array(pointId).max(MOST_POINTS).default([]);

const avoidanceSchema = z.strictObject({
  points: pointIds,
  sections: z.array(z.string().trim().min(1).max(2000)).max(MOST_POINTS).default([]),
  states: z
    .array(
      z
        .string()
        .trim()
        .toUpperCase()
        .regex(/^[A-Z]{2}$/),
    )
    .max(100)
    .default([]),
});

export type Avoidance = z.output<typeof avoidanceSchema>;

/** The fields one by one, without the checks between them. */
export const routeFieldsSchema = z.strictObject({
  from: pointId,
  to: pointId,
  via: pointIds,
  prefer: z.enum(PREFERENCES).default("no-failures"),
  train: composedTrainSchema.nullish(),
  avoid: avoidanceSchema.prefault({}),
  /** Where passengers board, and where the train is parked. The route passes these points too. */
  stops: pointIds,
  stabling: pointIds,
  /** Passengers also board at every station and halt on the way. */
  stopsEverywhere: z.boolean().optional(),
  /** From the point `at` on, the train is this one: for a change of locomotive. */
  changes: z
    .array(z.strictObject({ at: pointId, train: composedTrainSchema }))
    .max(MOST_CHANGES)
    .default([]),
  ...asOfFields,
});

export type RouteQuestion = z.output<typeof routeFieldsSchema>;

/** Every point that the route must pass, with the field that names it. */
export function pointsToPass({
  from,
  to,
  via,
  stops,
  stabling,
  changes,
}: RouteQuestion): [field: string, id: string][] {
  const named = (field: string, ids: readonly string[]): [string, string][] =>
    ids.map((id, index) => [`${field}.${index}`, id]);
  return [
    ["from", from],
    ...named("via", via),
    ["to", to],
    ...named("stops", stops),
    ...named("stabling", stabling),
    ...changes.map(({ at }, index): [string, string] => [`changes.${index}.at`, at]),
  ];
}

export const routeQuestionSchema = routeFieldsSchema.superRefine((question, context) => {
  const { to, via, avoid, train, changes } = question;
  const refuse = (path: (string | number)[], message: string): void =>
    context.addIssue({ code: "custom", path, message });
  const passed = new Set(pointsToPass(question).map(([, id]) => id));
  for (const [index, id] of avoid.points.entries())
    if (passed.has(id)) refuse(["avoid", "points", index], words("problems.avoidedStop", { id }));
  if (changes.length > 0 && !train) refuse(["train"], words("problems.changeWithoutTrain"));
  for (const [index, { at }] of changes.entries()) {
    if (changes.findIndex((change) => change.at === at) < index)
      refuse(["changes", index, "at"], words("problems.changedTwice", { id: at }));
    // That train would run nowhere, and so would seem to pass.
    if (at === to && !via.includes(at))
      refuse(["changes", index, "at"], words("planning.problems.changeAtEnd", { id: at }));
  }
});

/** The body of `POST /routes`. */
export const routeRequestSchema = routeQuestionSchema.safeExtend({ alternatives: z.boolean().default(false) });
