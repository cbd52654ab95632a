import type { BrakeType } from "./codes";

export const BRAKE_POSITIONS = ["G", "P", "R"] as const;
export type BrakePosition = (typeof BRAKE_POSITIONS)[number];

interface Brake {
  readonly letters: string;
  /** None where there is no brake. */
  readonly position?: BrakePosition;
  /** What DB InfraGO takes it for (its description of the messages, 4.4.3). */
  readonly mappedTo?: BrakeType;
}

export const BRAKES: Readonly<Record<BrakeType, Brake>> = {
  0: { letters: "G", position: "G" },
  1: { letters: "P", position: "P" },
  2: { letters: "X" },
  3: { letters: "R", position: "R" },
  4: { letters: "G+E", position: "G", mappedTo: "0" },
  5: { letters: "G+H", position: "G", mappedTo: "0" },
  6: { letters: "P+E", position: "P", mappedTo: "1" },
  7: { letters: "P+H", position: "P", mappedTo: "1" },
  8: { letters: "P+Mg", position: "P" },
  9: { letters: "R+E", position: "R", mappedTo: "3" },
  10: { letters: "R+H", position: "R", mappedTo: "3" },
  11: { letters: "R+Mg", position: "R" },
  12: { letters: "R+WB", position: "R" },
  13: { letters: "R+E+Mg", position: "R", mappedTo: "11" },
  14: { letters: "R+E+WB", position: "R", mappedTo: "12" },
};

export const brakePositionOf = (type: BrakeType): BrakePosition | undefined => BRAKES[type].position;

export const mappedBrakeType = (type: BrakeType): BrakeType => BRAKES[type].mappedTo ?? type;

// DB InfraGO's description of the messages, 5.1.
const LEAST_BRAKING_RATIO = 56;
const LEAST_PERCENT_OF_PLANNED = 90;

export type BrakingRatioHandling = "notReported" | "planUnknown" | "notReduced" | "automatic" | "dispatcher";

/** The least ratio that is handled without the dispatcher. */
export const leastAutomaticRatio = (planned = 0): number =>
  Math.max(LEAST_BRAKING_RATIO, Math.ceil((planned * LEAST_PERCENT_OF_PLANNED) / 100));

/** Without the timetable's ratio, nothing is ever called automatic. */
export function brakingRatioHandling(planned: number | undefined, actual: number | undefined): BrakingRatioHandling {
  if (actual === undefined) return "notReported";
  if (planned !== undefined && actual >= planned) return "notReduced";
  if (actual < leastAutomaticRatio(planned)) return "dispatcher";
  return planned === undefined ? "planUnknown" : "automatic";
}
