/** The train form, field by field. The type demands an entry for exactly the fields that the rules read. */
import * as choices from "@/lib/compatibility/choices";
import type { CheckedField, Train } from "@/lib/compatibility/train";

export type Control =
  | { readonly kind: "yes-no" | "pantographs" }
  | { readonly kind: "number"; readonly unit: "km/h" | "m" }
  | { readonly kind: "one-of"; readonly options: readonly string[] }
  | { readonly kind: "many-of"; readonly options: readonly (string | number)[]; readonly unit?: "mm" };

/** The main part is always open. The others are folded. */
export const PARTS = ["main", "vehicle", "etcs"] as const;
export type Part = (typeof PARTS)[number];

interface TrainField {
  readonly part: Part;
  readonly control: Control;
  /** The rule that stays open while this field is not stated. */
  readonly neededBy?: string;
}

const yesNo: Control = { kind: "yes-no" };
const oneOf = (options: readonly string[]): Control => ({ kind: "one-of", options });
const manyOf = (options: readonly (string | number)[]): Control => ({ kind: "many-of", options });

export const TRAIN_FIELDS: Readonly<Record<CheckedField, TrainField>> = {
  energySystems: { part: "main", control: manyOf(choices.ENERGY_SYSTEMS), neededBy: "energy-system" },
  selfPowered: { part: "main", control: yesNo, neededBy: "energy-system" },
  etcsLevels: { part: "main", control: manyOf([1, 2, 3]), neededBy: "train-protection" },
  classB: { part: "main", control: manyOf(choices.CLASS_B_SYSTEMS.toSorted()), neededBy: "train-protection" },
  wheelsetGauges: {
    part: "main",
    control: { kind: "many-of", options: choices.TRACK_GAUGES_MM, unit: "mm" },
    neededBy: "track-gauge",
  },
  gauge: { part: "main", control: oneOf(choices.UPPER_GAUGES), neededBy: "gauge" },
  lineCategory: { part: "main", control: oneOf(choices.LINE_CATEGORIES), neededBy: "load" },
  maxSpeed: { part: "main", control: { kind: "number", unit: "km/h" }, neededBy: "speed" },
  passengers: { part: "vehicle", control: yesNo, neededBy: "tunnel-fire" },
  fireCategory: { part: "vehicle", control: oneOf(["none", "A", "B"]), neededBy: "tunnel-fire" },
  minCurveRadius: { part: "vehicle", control: { kind: "number", unit: "m" }, neededBy: "curve-radius" },
  lowerGauge: { part: "vehicle", control: oneOf(choices.LOWER_GAUGES) },
  pantographs: { part: "vehicle", control: { kind: "pantographs" }, neededBy: "pantograph-head" },
  etcsBaseline: { part: "etcs", control: oneOf(choices.ETCS_BASELINES), neededBy: "train-protection" },
  escTypes: { part: "etcs", control: manyOf(choices.ESC_TYPES), neededBy: "train-protection" },
  trainIntegrity: { part: "etcs", control: yesNo, neededBy: "train-protection" },
  etcsInfill: { part: "etcs", control: manyOf(["loop", "radio"]), neededBy: "train-protection" },
};

export const FIELD_NAMES = Object.keys(TRAIN_FIELDS).filter((name): name is CheckedField => name in TRAIN_FIELDS);

function isLacking(train: Train, name: CheckedField): boolean {
  if (name === "pantographs") return train.pantographs?.some(({ head, systems }) => !head || !systems) ?? true;
  // The details of ETCS matter only to a train that has it.
  if (TRAIN_FIELDS[name].part === "etcs" && !train.etcsLevels?.length) return false;
  return train[name] === undefined;
}

/** The fields that a rule may be waiting for. */
export const lackingFields = (train: Train, rule: string): CheckedField[] =>
  FIELD_NAMES.filter((name) => TRAIN_FIELDS[name].neededBy === rule && isLacking(train, name));
