import type { PointRule, Rule, StateRule } from "./rule";
import type { RuleFacts } from "./rule-facts";
import { areaOfUse } from "./rules/area-of-use";
import { brakingDistance, deceleration, eddyCurrentBrake, magneticBrake } from "./rules/braking";
import { altitude, severeClimate, temperature } from "./rules/climate";
import { semiTrailerProfile, swapBodyProfile } from "./rules/combined-transport";
import { contactForce, droppingDevice, pantographSpacing, wireHeight } from "./rules/contact-line";
import { axleSpacing, detectionType, flangeSize, noseLength, wheelMaterial, wheelSize } from "./rules/detection";
import {
  currentLimiter,
  energySystem,
  regenerativeBrake,
  separationSection,
  standstillCurrent,
  trainCurrent,
} from "./rules/energy";
import { gauge } from "./rules/gauge";
import { load } from "./rules/load";
import { nationalRules } from "./rules/national-rules";
import { contactStrip, pantographHead } from "./rules/pantograph";
import { pointTrack } from "./rules/point-track";
import { radio, radioDetails } from "./rules/radio";
import {
  cantDeficiency,
  crossingWheelDiameter,
  gradient,
  railInclination,
  tilting,
  trainLength,
} from "./rules/running";
import { crossingAcceleration, flangeLubrication, hotAxleBox, quietRoute } from "./rules/safety";
import { impedance, minAxleLoad, sanding } from "./rules/shunting";
import { platform, siding } from "./rules/standing";
import { loadDocuments } from "./rules/structures";
import { curveRadius, speed, trackGauge } from "./rules/track";
import { trainProtection } from "./rules/train-protection";
import { tunnelDiesel } from "./rules/tunnel-diesel";
import { tunnelFire } from "./rules/tunnel-fire";

/** Raise it with every change that can alter a result: answers carry it, so that they can be cited. */
export const RULES_VERSION = 2;

/** Asked of each track of a section. */
export const TRACK_RULES: readonly Rule[] = [
  trackGauge,
  load,
  loadDocuments,
  speed,
  gauge,
  swapBodyProfile,
  semiTrailerProfile,
  gradient,
  curveRadius,
  cantDeficiency,
  railInclination,
  crossingWheelDiameter,
  temperature,
  severeClimate,
  altitude,
  deceleration,
  eddyCurrentBrake,
  magneticBrake,
  brakingDistance,
  flangeLubrication,
  crossingAcceleration,
  hotAxleBox,
  quietRoute,
  tunnelFire,
  energySystem,
  trainCurrent,
  currentLimiter,
  standstillCurrent,
  regenerativeBrake,
  wireHeight,
  pantographHead,
  contactStrip,
  pantographSpacing,
  contactForce,
  droppingDevice,
  separationSection,
  trainProtection,
  radio,
  radioDetails,
  detectionType,
  axleSpacing,
  noseLength,
  wheelSize,
  flangeSize,
  minAxleLoad,
  wheelMaterial,
  impedance,
  sanding,
  nationalRules,
  tilting,
  trainLength,
];

/** Asked of each section, links too. */
export const STATE_RULES: readonly StateRule[] = [areaOfUse];

/** What a train does at a point. */
export type PointUse = "passing" | "stop" | "stabling";

/** Those of `passing` are asked at every point, and the rules on tunnels where it has one. */
export const POINT_RULES: Readonly<Record<PointUse, readonly PointRule[]>> = {
  passing: [pointTrack],
  stop: [platform],
  stabling: [siding],
};

/** The checks of Regulation (EU) 2019/773, Appendix D1. */
export const RULES: readonly RuleFacts[] = [
  ...STATE_RULES,
  ...TRACK_RULES.flatMap((rule) => (rule === tunnelFire ? [rule, tunnelDiesel] : [rule])),
  ...Object.values(POINT_RULES).flat(),
];

const RULES_BY_ID = new Map(RULES.map((rule) => [rule.id, rule]));

/** Undefined for what is found beside the rules, such as a link or a lapsed dataset. */
export const ruleById = (id: string): RuleFacts | undefined => RULES_BY_ID.get(id);
