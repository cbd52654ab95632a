import { z } from "zod";
import { foldLabel } from "../catalogue/code-list";
import * as choices from "./choices";

/** One of the labels, in any case and spacing. */
function label(labels: readonly string[]): z.ZodType<string, string> {
  const byFold = new Map(labels.map((known) => [foldLabel(known), known]));
  return z.string().transform((text, context) => {
    const known = byFold.get(foldLabel(text));
    if (known) return known;
    context.addIssue({ code: "invalid_value", values: [...labels], input: text });
    return z.NEVER;
  });
}

const list = <Item extends z.ZodType>(item: Item): z.ZodArray<Item> => z.array(item).max(100);
const positive = z.number().positive();
const amount = z.number().nonnegative();
const name = z.string().max(100);
const yesNo = z.boolean();
const isolable = z.strictObject({ fitted: yesNo, canBeIsolated: yesNo }).partial();
const stoppable = z.strictObject({ fitted: yesNo, canBeStopped: yesNo }).partial();

const pantograph = z
  .strictObject({
    systems: list(label(choices.VOLTAGES)),
    head: label(choices.PANTOGRAPH_HEADS),
    strip: label(choices.CONTACT_STRIPS),
    metal: amount.max(100),
  })
  .partial();

/** The fields that today's rules read. */
const checkedFields = {
  passengers: yesNo,
  selfPowered: yesNo,
  maxSpeed: positive,
  wheelsetGauges: list(z.number().int().positive()),
  lineCategory: label(choices.LINE_CATEGORIES),
  gauge: label(choices.UPPER_GAUGES),
  lowerGauge: label(choices.LOWER_GAUGES),
  minCurveRadius: positive,
  fireCategory: label(["none", "A", "B"]),
  energySystems: list(label(choices.ENERGY_SYSTEMS)),
  pantographs: list(pantograph),
  etcsLevels: list(z.literal([1, 2, 3])),
  etcsBaseline: label(choices.ETCS_BASELINES),
  escTypes: list(label(choices.ESC_TYPES)),
  trainIntegrity: yesNo,
  etcsInfill: list(label(["loop", "radio"])),
  classB: list(label(choices.CLASS_B_SYSTEMS)),
};

/** Accepted and not yet read: their rules are in UNCHECKED_RULES. */
const uncheckedFields = {
  length: positive,
  areaOfUse: list(z.string().regex(/^[A-Z]{2}$/)),
  swapBodyProfile: name,
  semiTrailerProfile: name,
  maxGradient: amount,
  cantDeficiency: amount,
  railInclinations: list(name),
  minWheelDiameter: positive,
  temperatureRange: label(["T1", "T2", "T3", "Tx"]),
  severeClimate: yesNo,
  maxAltitude: amount,
  maxDeceleration: amount,
  maxAcceleration: amount,
  eddyBrake: isolable,
  magneticBrake: isolable,
  regenerativeBrake: stoppable,
  flangeLubrication: stoppable,
  stoppingDistance: positive,
  bearingMonitoring: z.union([yesNo, name]),
  quietWagons: yesNo,
  maxCurrent: amount,
  canLimitCurrent: yesNo,
  standstillCurrent: amount,
  pantographRange: z.strictObject({ low: positive, high: positive }).partial(),
  raisedPantographs: z.number().int().nonnegative(),
  spacing: amount,
  contactForce: amount,
  droppingDevice: yesNo,
  gsmr: yesNo,
  classBRadios: list(name),
  rscTypes: list(name),
  simNetwork: name,
  group555: yesNo,
  dataMobiles: z.number().int().nonnegative(),
  detectionTypes: list(name),
  maxAxleGap: positive,
  minAxleGap: positive,
  firstToLastAxle: positive,
  noseLength: amount,
  rimWidth: positive,
  flangeThickness: positive,
  minFlangeHeight: positive,
  maxFlangeHeight: positive,
  minAxleLoad: positive,
  ferromagneticWheels: yesNo,
  wheelsetImpedance: amount,
  vehicleImpedance: amount,
  sandOutput: amount,
  canStopSanding: yesNo,
  tilting: yesNo,
  platformHeights: list(positive),
  minVerticalRadius: positive,
  parkingGradient: amount,
};

/** An absent field is unknown, and an empty list means none. A misspelt field is refused, never ignored. */
export const trainSchema = z.strictObject({ name, ...checkedFields, ...uncheckedFields }).partial();

export type Train = z.output<typeof trainSchema>;
export type Pantograph = z.output<typeof pantograph>;
export type CheckedField = keyof typeof checkedFields;
