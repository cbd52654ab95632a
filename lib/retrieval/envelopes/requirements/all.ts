import type { BySubject } from "../requirement";
import { DETECTION } from "./detection";
import { ENERGY } from "./energy";
import { PROTECTION } from "./protection";
import { RADIO } from "./radio";
import { STATIONS } from "./stations";
import { BRAKES, SURROUNDINGS } from "./surroundings";
import { TRACK } from "./track";

/** One for each parameter that the rule book compares with a vehicle's value. A vehicle is put together in this order. */
export const BY_SUBJECT: BySubject = [
  ["track", TRACK],
  ["energy", ENERGY],
  ["protection", PROTECTION],
  ["radio", RADIO],
  ["brakes", BRAKES],
  ["surroundings", SURROUNDINGS],
  ["detection", DETECTION],
  ["stations", STATIONS],
];

export const REQUIREMENTS = BY_SUBJECT.flatMap(([, requirements]) => requirements);
