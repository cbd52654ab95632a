import { z } from "zod";
import { trainSchema } from "./train";
import { vehicleSchema, type Vehicle } from "./vehicles/vehicle";

export const MOST_VEHICLES = 40;

/** A check judges each vehicle once for each configuration and each coded restriction of a state. */
const MOST_VARIANTS = 400;

function variantsIn({ configurations = [], restrictions = [] }: Vehicle): number {
  const states = restrictions.flatMap(({ state, values }) => (values ? state : []));
  const mostInOneState = Math.max(1, ...states.map((state) => states.filter((other) => other === state).length));
  return Math.max(1, configurations.length) * mostInOneState;
}

/** A train as a route check takes it: its own values, its vehicles, or both. */
export const composedTrainSchema = trainSchema.extend({
  vehicles: z
    .array(vehicleSchema)
    .max(MOST_VEHICLES)
    .superRefine((vehicles, context) => {
      if (vehicles.reduce((all, vehicle) => all + variantsIn(vehicle), 0) > MOST_VARIANTS)
        context.addIssue({
          code: "too_big",
          origin: "configurations",
          maximum: MOST_VARIANTS,
          inclusive: true,
          input: vehicles,
        });
      // Only one cab leads.
      for (const index of vehicles.flatMap(({ leading }, at) => (leading ? at : [])).slice(1))
        context.addIssue({ code: "invalid_value", values: [false], input: true, path: [index, "leading"] });
    })
    .optional(),
});

export type ComposedTrain = z.output<typeof composedTrainSchema>;
