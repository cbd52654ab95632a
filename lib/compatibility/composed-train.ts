import { z } from "zod";
import { trainSchema } from "./train";
import { vehicleSchema } from "./vehicles/vehicle";

export const MOST_VEHICLES = 40;

/** A train as a route check takes it: its own values, its vehicles, or both. */
export const composedTrainSchema = trainSchema.extend({
  vehicles: z
    .array(vehicleSchema)
    .max(MOST_VEHICLES)
    .superRefine((vehicles, context) => {
      // Only one cab leads.
      for (const index of vehicles.flatMap(({ leading }, at) => (leading ? at : [])).slice(1))
        context.addIssue({ code: "invalid_value", values: [false], input: true, path: [index, "leading"] });
    })
    .optional(),
});

export type ComposedTrain = z.output<typeof composedTrainSchema>;
