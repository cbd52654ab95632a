import { z } from "zod";
import { composedTrainSchema } from "../../compatibility/composed-train";
import { words } from "../../language/words";
import { asOfFields } from "../citation";
import { routeFieldsSchema } from "../routes/question";

export const MOST = { trains: 20, routes: 100, cells: 400, via: 20 };

const { from: pointId, prefer } = routeFieldsSchema.shape;

const routeSchema = z.strictObject({ from: pointId, to: pointId, via: z.array(pointId).max(MOST.via).default([]) });

export type MatrixRoute = z.output<typeof routeSchema>;

export const matrixQuestionSchema = z
  .strictObject({
    /** Ids in the caller's own fleet. Its trains come first. */
    fleet: z.array(z.string().max(100)).default([]),
    trains: z.array(composedTrainSchema).default([]),
    routes: z.array(routeSchema).max(MOST.routes),
    prefer,
    ...asOfFields,
  })
  .superRefine(({ fleet, trains, routes }, context) => {
    const refuse = (field: string, message: string): void =>
      context.addIssue({ code: "custom", path: [field], message });
    const count = fleet.length + trains.length;
    if (count === 0) refuse("trains", words("reach.matrix.problems.noTrain"));
    else if (count > MOST.trains) refuse("trains", words("reach.matrix.problems.trains", { most: MOST.trains }));
    if (routes.length === 0) refuse("routes", words("reach.matrix.problems.noRoute"));
    else if (count * routes.length > MOST.cells)
      refuse("routes", words("reach.matrix.problems.cells", { cells: count * routes.length, most: MOST.cells }));
  });

export type MatrixQuestion = z.output<typeof matrixQuestionSchema>;
