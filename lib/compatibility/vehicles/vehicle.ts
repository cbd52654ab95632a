import { z } from "zod";
import { ENERGY_SYSTEMS } from "../choices";
import { trainSchema, type TrainField } from "../train";

export const MOST_CONFIGURATIONS = 200;
export const MOST_NOTES = 100;
export const LONGEST_TEXT = 20_000;

export const valuesSchema = trainSchema.omit({ name: true });
const text = z.string().trim().min(1).max(LONGEST_TEXT);

/** Values that hold on one track gauge, under one voltage or one protection system. An absent part means any. */
const configurationSchema = z
  .strictObject({
    trackGauge: z.number().int().positive(),
    voltage: z.enum(ENERGY_SYSTEMS),
    /** As ERATV writes it, such as "Level 2" or "Indusi/PZB". */
    protection: z.string().trim().min(1).max(200),
    values: valuesSchema,
  })
  .partial();

/** What an authorisation lays down for one state: values that replace the type's own, and prose. */
const restrictionSchema = z.strictObject({
  state: z
    .string()
    .trim()
    .toUpperCase()
    .regex(/^[A-Z]{2}$/),
  values: valuesSchema.optional(),
  text: text.optional(),
});

/** What a source may have meant. No rule reads it: the field stays unknown until a user confirms it. */
const suggestionSchema = z.strictObject({
  field: valuesSchema.keyof(),
  /** The number of the ERATV parameter, and what it says. */
  code: z.string().max(100),
  original: text,
  guess: valuesSchema.optional(),
});

export const vehicleTypeSchema = trainSchema.extend({
  typeId: z.string().trim().max(100).optional(),
  /** It gives no traction: a wagon, a coach, or a unit that is hauled dead. */
  hauled: z.boolean().optional(),
  configurations: z.array(configurationSchema).max(MOST_CONFIGURATIONS).optional(),
  restrictions: z.array(restrictionSchema).max(MOST_NOTES).optional(),
  suggestions: z.array(suggestionSchema).max(MOST_NOTES).optional(),
});

/** A vehicle type with its part in a train. */
export const vehicleSchema = vehicleTypeSchema.extend({
  count: z.number().int().min(1).max(200).optional(),
  /** The train is driven from its cab. Where no vehicle says so, the first leads. */
  leading: z.boolean().optional(),
});

export type Values = z.output<typeof valuesSchema>;
export type Configuration = z.output<typeof configurationSchema>;
export type Restriction = z.output<typeof restrictionSchema>;
export type Suggestion = z.output<typeof suggestionSchema>;
export type VehicleType = z.output<typeof vehicleTypeSchema>;
export type Vehicle = z.output<typeof vehicleSchema>;

export const TRAIN_FIELDS: readonly TrainField[] = valuesSchema.keyof().options;

/** The stated values alone, so that spreading them hides nothing. */
export const valuesOf = (source: Values, fields: readonly TrainField[] = TRAIN_FIELDS): Values =>
  Object.fromEntries(fields.flatMap((field) => (source[field] === undefined ? [] : [[field, source[field]]])));

export const isWorking = ({ hauled, selfPowered, energySystems }: Vehicle): boolean =>
  !hauled && !(selfPowered === false && energySystems?.length === 0);

export const leadingIndex = (vehicles: readonly Vehicle[]): number =>
  Math.max(
    0,
    vehicles.findIndex(({ leading }) => leading),
  );

/** Sets a field, or with `undefined` leaves it unstated. Either way its suggestion is answered. */
export function settle<Type extends VehicleType>(vehicle: Type, field: TrainField, value: unknown): Type {
  const suggestions = vehicle.suggestions?.filter((suggestion) => suggestion.field !== field);
  return { ...vehicle, [field]: value, ...(suggestions && { suggestions }) };
}
