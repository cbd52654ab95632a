/** How each field of a train is asked for and shown. The type demands an entry for every field. */
import { STATES } from "../../network/states";
import * as choices from "../choices";
import type { TrainField } from "../train";

export type FieldKind =
  | { readonly kind: "yes-no" | "pantographs" | "range" }
  | { readonly kind: "number"; readonly unit: string }
  | { readonly kind: "one-of"; readonly options: readonly string[] }
  | { readonly kind: "many-of"; readonly options: readonly (string | number)[] }
  /** Millimetres: the usual ones, or any other. */
  | { readonly kind: "sizes"; readonly options: readonly number[] }
  | { readonly kind: "equipment"; readonly off: "canBeIsolated" | "canBeStopped" }
  | { readonly kind: "profile"; readonly letter: "C" | "P" };

export const SUBJECTS = [
  "general",
  "track",
  "energy",
  "protection",
  "radio",
  "brakes",
  "surroundings",
  "detection",
  "stations",
] as const;
export type Subject = (typeof SUBJECTS)[number];

const yesNo: FieldKind = { kind: "yes-no" };
const number = (unit: string): FieldKind => ({ kind: "number", unit });
const oneOf = (options: readonly string[]): FieldKind => ({ kind: "one-of", options });
const manyOf = (options: readonly (string | number)[]): FieldKind => ({ kind: "many-of", options });

const PLATFORM_HEIGHTS_MM = [200, 250, 280, 300, 380, 550, 580, 680, 685, 730, 760, 840, 900, 915, 920, 960, 1100];

const FIELD_KINDS: Readonly<Record<TrainField, readonly [Subject, FieldKind]>> = {
  passengers: ["general", yesNo],
  freight: ["general", yesNo],
  length: ["general", number("m")],
  maxSpeed: ["general", number("km/h")],
  areaOfUse: ["general", manyOf(STATES)],

  wheelsetGauges: ["track", { kind: "sizes", options: choices.TRACK_GAUGES_MM }],
  lineCategory: ["track", oneOf(choices.LINE_CATEGORIES)],
  gauge: ["track", oneOf(choices.UPPER_GAUGES)],
  lowerGauge: ["track", oneOf(choices.LOWER_GAUGES)],
  swapBodyProfile: ["track", { kind: "profile", letter: "C" }],
  semiTrailerProfile: ["track", { kind: "profile", letter: "P" }],
  maxGradient: ["track", number("mm/m")],
  minCurveRadius: ["track", number("m")],
  cantDeficiency: ["track", number("mm")],
  railInclinations: ["track", manyOf(choices.RAIL_INCLINATIONS)],
  minWheelDiameter: ["track", number("mm")],
  tilting: ["track", yesNo],

  energySystems: ["energy", manyOf(choices.ENERGY_SYSTEMS)],
  selfPowered: ["energy", yesNo],
  pantographs: ["energy", { kind: "pantographs" }],
  pantographRange: ["energy", { kind: "range" }],
  raisedPantographs: ["energy", number("")],
  spacing: ["energy", number("m")],
  contactForce: ["energy", number("N")],
  droppingDevice: ["energy", yesNo],
  maxCurrent: ["energy", number("A")],
  canLimitCurrent: ["energy", yesNo],
  standstillCurrent: ["energy", number("A")],
  regenerativeBrake: ["energy", { kind: "equipment", off: "canBeStopped" }],

  etcsLevels: ["protection", manyOf([1, 2, 3])],
  etcsBaseline: ["protection", oneOf(choices.ETCS_BASELINES)],
  escTypes: ["protection", manyOf(choices.ESC_TYPES)],
  trainIntegrity: ["protection", yesNo],
  etcsInfill: ["protection", manyOf(["loop", "radio"])],
  classB: ["protection", manyOf(choices.CLASS_B_SYSTEMS.toSorted())],

  gsmr: ["radio", yesNo],
  classBRadios: ["radio", manyOf(choices.CLASS_B_RADIOS)],
  rscTypes: ["radio", manyOf(choices.RSC_TYPES)],
  simNetwork: ["radio", oneOf(choices.GSMR_NETWORKS)],
  group555: ["radio", yesNo],
  dataMobiles: ["radio", number("")],

  maxAcceleration: ["brakes", number("m/s²")],
  maxDeceleration: ["brakes", number("m/s²")],
  stoppingDistance: ["brakes", number("m")],
  eddyBrake: ["brakes", { kind: "equipment", off: "canBeIsolated" }],
  magneticBrake: ["brakes", { kind: "equipment", off: "canBeIsolated" }],

  fireCategory: ["surroundings", oneOf(choices.FIRE_CATEGORIES)],
  temperatureRange: ["surroundings", oneOf(choices.TEMPERATURE_RANGES)],
  severeClimate: ["surroundings", yesNo],
  maxAltitude: ["surroundings", number("m")],
  flangeLubrication: ["surroundings", { kind: "equipment", off: "canBeStopped" }],
  bearingMonitoring: ["surroundings", oneOf(choices.BEARING_MONITORING)],
  quietWagons: ["surroundings", yesNo],

  detectionTypes: ["detection", manyOf(choices.DETECTION_TYPES)],
  maxAxleGap: ["detection", number("mm")],
  minAxleGap: ["detection", number("mm")],
  firstToLastAxle: ["detection", number("mm")],
  noseLength: ["detection", number("mm")],
  rimWidth: ["detection", number("mm")],
  flangeThickness: ["detection", number("mm")],
  minFlangeHeight: ["detection", number("mm")],
  maxFlangeHeight: ["detection", number("mm")],
  minAxleLoad: ["detection", number("t")],
  axleLoadKind: ["detection", oneOf(choices.AXLE_LOAD_KINDS)],
  ferromagneticWheels: ["detection", yesNo],
  wheelsetImpedance: ["detection", number("Ω")],
  vehicleImpedance: ["detection", number("Ω")],
  sandOutput: ["detection", number("g/30 s")],
  canStopSanding: ["detection", yesNo],

  platformHeights: ["stations", { kind: "sizes", options: PLATFORM_HEIGHTS_MM }],
  minVerticalRadius: ["stations", number("m")],
  parkingGradient: ["stations", number("mm/m")],
};

export const FIELDS_IN_ORDER = Object.keys(FIELD_KINDS).filter((name): name is TrainField => name in FIELD_KINDS);

export const subjectOf = (field: TrainField): Subject => FIELD_KINDS[field][0];
export const kindOf = (field: TrainField): FieldKind => FIELD_KINDS[field][1];

/** These decide most routes, and are asked for first. */
export const MAIN_FIELDS: readonly TrainField[] = [
  "energySystems",
  "selfPowered",
  "etcsLevels",
  "classB",
  "wheelsetGauges",
  "gauge",
  "lineCategory",
  "maxSpeed",
  "passengers",
  "length",
];
