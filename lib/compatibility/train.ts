import { z } from "zod";
import "../catalogue/without-eval";
import { foldLabel } from "../catalogue/code-list";
import * as choices from "./choices";
import * as spellings from "./spellings";

/** One of the labels, in any case and spacing, or in another spelling that can mean only that one. */
function label(labels: readonly string[], respelt?: (text: string) => string | undefined): z.ZodType<string, string> {
  const byFold = new Map(labels.map((known) => [foldLabel(known), known]));
  return z
    .string()
    .meta({ enum: labels })
    .transform((text, context) => {
      const known = byFold.get(foldLabel(text)) ?? byFold.get(foldLabel(respelt?.(text.trim()) ?? ""));
      if (known) return known;
      context.addIssue({ code: "invalid_value", values: [...labels], input: text });
      return z.NEVER;
    });
}

const list = <Item extends z.ZodType>(item: Item): z.ZodArray<Item> => z.array(item).max(100);
const positive = z.number().positive();
const amount = z.number().nonnegative();
const count = z.number().int().nonnegative();
const name = z.string().max(100);
const yesNo = z.boolean();
const isolable = z.strictObject({ fitted: yesNo, canBeIsolated: yesNo }).partial();
const stoppable = z.strictObject({ fitted: yesNo, canBeStopped: yesNo }).partial();

/** A profile of combined transport, such as "P 400". "none" is a train without such a load. */
const profile = (letter: "C" | "P"): z.ZodType<string, string> =>
  z
    .string()
    .trim()
    .regex(new RegExp(`^(none|${letter} ?\\d{2,3})$`, "i"))
    .transform((text) => (/\d/.test(text) ? `${letter} ${text.slice(1).trim()}` : "none"));

const pantograph = z
  .strictObject({
    systems: list(label(choices.VOLTAGES, spellings.voltage)),
    head: label(choices.PANTOGRAPH_HEADS),
    strip: label(choices.CONTACT_STRIPS),
    metal: amount.max(100),
  })
  .partial();

/** An absent field is unknown, and an empty list means none. A misspelt field is refused, never ignored. */
export const trainSchema = z
  .strictObject({
    name,

    passengers: yesNo,
    /** It has freight wagons. Where absent, a train has them if it carries no passengers. */
    freight: yesNo,
    length: positive,
    maxSpeed: positive,
    areaOfUse: list(
      z
        .string()
        .trim()
        .toUpperCase()
        .regex(/^[A-Z]{2}$/),
    ),

    wheelsetGauges: list(z.number().int().positive()),
    lineCategory: label(choices.LINE_CATEGORIES),
    gauge: label(choices.UPPER_GAUGES),
    lowerGauge: label(choices.LOWER_GAUGES),
    swapBodyProfile: profile("C"),
    semiTrailerProfile: profile("P"),
    maxGradient: amount,
    minCurveRadius: positive,
    cantDeficiency: amount,
    railInclinations: list(label(choices.RAIL_INCLINATIONS, spellings.railInclination)),
    minWheelDiameter: positive,
    tilting: yesNo,

    temperatureRange: label(choices.TEMPERATURE_RANGES, spellings.temperatureRange),
    severeClimate: yesNo,
    maxAltitude: amount,
    fireCategory: label(choices.FIRE_CATEGORIES, spellings.fireCategory),
    flangeLubrication: stoppable,
    bearingMonitoring: z.preprocess(
      spellings.fromYesNo,
      label(choices.BEARING_MONITORING, spellings.bearingMonitoring),
    ),
    quietWagons: yesNo,

    maxAcceleration: amount,
    maxDeceleration: amount,
    stoppingDistance: positive,
    eddyBrake: isolable,
    magneticBrake: isolable,
    regenerativeBrake: stoppable,

    selfPowered: yesNo,
    energySystems: list(label(choices.ENERGY_SYSTEMS, spellings.voltage)),
    maxCurrent: amount,
    canLimitCurrent: yesNo,
    standstillCurrent: amount,
    pantographs: list(pantograph),
    pantographRange: z.strictObject({ low: positive, high: positive }).partial(),
    raisedPantographs: count,
    spacing: amount,
    contactForce: amount,
    droppingDevice: yesNo,

    etcsLevels: list(z.literal([1, 2, 3])),
    etcsBaseline: label(choices.ETCS_BASELINES, spellings.etcsBaseline),
    escTypes: list(label(choices.ESC_TYPES)),
    trainIntegrity: yesNo,
    etcsInfill: list(label(["loop", "radio"], spellings.infill)),
    classB: list(label(choices.CLASS_B_SYSTEMS)),

    gsmr: yesNo,
    classBRadios: list(label(choices.CLASS_B_RADIOS)),
    rscTypes: list(label(choices.RSC_TYPES)),
    simNetwork: label(choices.GSMR_NETWORKS, spellings.gsmrNetwork),
    group555: yesNo,
    dataMobiles: count,

    detectionTypes: list(label(choices.DETECTION_TYPES, spellings.detectionType)),
    maxAxleGap: positive,
    minAxleGap: positive,
    firstToLastAxle: positive,
    noseLength: amount,
    rimWidth: positive,
    flangeThickness: positive,
    minFlangeHeight: positive,
    maxFlangeHeight: positive,
    minAxleLoad: positive,
    axleLoadKind: label(choices.AXLE_LOAD_KINDS, spellings.axleLoadKind),
    ferromagneticWheels: yesNo,
    wheelsetImpedance: amount,
    vehicleImpedance: amount,
    sandOutput: amount,
    canStopSanding: yesNo,

    platformHeights: list(positive),
    minVerticalRadius: positive,
    parkingGradient: amount,
  })
  .partial();

export type Train = z.output<typeof trainSchema>;
export type Pantograph = z.output<typeof pantograph>;
export type TrainField = Exclude<keyof Train, "name">;

/** Absent, or given only in part. */
export function isUnstated(train: Train, field: TrainField): boolean {
  if (field === "pantographs")
    return train.pantographs?.some(({ systems, head, strip }) => !systems || !head || !strip) ?? true;
  const value = train[field];
  if (typeof value !== "object" || Array.isArray(value)) return value === undefined;
  return (
    !("fitted" in value && value.fitted === false) &&
    Object.values(value).filter((part) => part !== undefined).length < 2
  );
}
