import { GAP_CLASSES, type Declaration, type GapClass } from "./declaration";
import { classB, etcsBaseline, etcsLevel, gsmr } from "./declared/control-command";
import { electrification } from "./declared/energy";
import { axleLoad, lineLength, loadingGauge, speed, trackGauge, trackLength } from "./declared/infrastructure";
import { boardingAid, emergencyPlan, platformHeight, platformPrm } from "./declared/structures";
import { verifiedControlCommand, verifiedEnergy, verifiedInfrastructure } from "./declared/verification";

const DECLARED = [
  lineLength,
  trackLength,
  electrification,
  etcsLevel,
  etcsBaseline,
  gsmr,
  classB,
  trackGauge,
  loadingGauge,
  axleLoad,
  speed,
  verifiedInfrastructure,
  verifiedEnergy,
  verifiedControlCommand,
  platformHeight,
  platformPrm,
  boardingAid,
  emergencyPlan,
] as const;

export type IndicatorId = (typeof DECLARED)[number]["id"];
export type ClassId = (typeof DECLARED)[number]["yes"][number] | GapClass;
export type Indicator = Declaration<IndicatorId, ClassId>;

export const INDICATORS: readonly Indicator[] = DECLARED;

export const indicatorById = (id: string): Indicator | undefined => INDICATORS.find((one) => one.id === id);

/** What a class says to the indicator's question. */
export const ANSWERS = ["yes", "no", "notApplicable", "unknown"] as const;
export type Answer = (typeof ANSWERS)[number];

export function answerOf({ yes, no }: Indicator, id: ClassId): Answer {
  if (yes.includes(id)) return "yes";
  if (no.includes(id)) return "no";
  return id === "not-applicable" ? "notApplicable" : "unknown";
}

/** In the order of a legend. */
export const classesOf = ({ yes, no, open = [] }: Indicator): ClassId[] => [
  ...yes,
  ...no,
  "not-applicable",
  ...open,
  ...GAP_CLASSES.filter((id) => id !== "not-applicable"),
];
