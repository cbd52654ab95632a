import type { z } from "zod";
import { trainSchema } from "./train";

/** A train as a route check takes it. */
export const composedTrainSchema = trainSchema;

export type ComposedTrain = z.output<typeof composedTrainSchema>;
