/** What the message says of the train as a whole. */
import type { Values } from "../../../compatibility/vehicles/vehicle";
import type { BrakeType, TrainType } from "../../../composition/codes";
import { isOfPassengerMessage } from "../lineup";
import { statedBy, states, stating, statingForEach, type Step } from "./draft";

/** Each of these is an upper bound for the train, so the lowest holds even where others are unknown. */
export const fillSpeed: Step = (draft, { train: { maxSpeedKmh } }) => {
  const bounds = draft.members.flatMap(({ car, vehicle }) => [
    car?.maxSpeedKmh ?? Infinity,
    vehicle.maxSpeed === undefined ? Infinity : Math.max(...statedBy(vehicle, "maxSpeed")),
  ]);
  const maxSpeed = Math.min(maxSpeedKmh ?? Infinity, ...bounds);
  if (maxSpeed === maxSpeedKmh) return stating(draft, "message", { maxSpeed });
  return maxSpeedKmh === undefined && bounds.every((bound) => bound === Infinity)
    ? draft
    : stating(draft, "lowest", { maxSpeed });
};

export const fillLengthAndTilting: Step = (draft, { train }) =>
  stating(draft, "message", { length: train.lengthMetres, tilting: train.tilting });

const PROVEN_BRAKES: Partial<Record<BrakeType, "magneticBrake" | "eddyBrake">> = {
  "8": "magneticBrake",
  "11": "magneticBrake",
  "13": "magneticBrake",
  "12": "eddyBrake",
  "14": "eddyBrake",
};

/** No brake type proves that a brake is absent. A vehicle type that has the brake also knows if it can be isolated. */
export const fillBrakes: Step = (draft, { train: { brakeType } }) => {
  const brake = brakeType && PROVEN_BRAKES[brakeType];
  if (!brake || draft.members.some(({ vehicle }) => vehicle[brake]?.fitted)) return draft;
  return stating(draft, "message", { [brake]: { fitted: true } });
};

const PURPOSES: Readonly<Record<string, Values>> = {
  passengers: { passengers: true, freight: false },
  freight: { passengers: false, freight: true },
  mixed: { passengers: true, freight: true },
  neither: { passengers: false, freight: false },
};
const PURPOSE_CODES: Partial<Record<TrainType, string>> = { 1: "passengers", 2: "freight", 3: "neither", 6: "mixed" };

/**
 * TrainType may be a dummy. Until it is confirmed it can only add demands, and only where the message's kind bears it
 * out: a freight train is not taken to be without passengers.
 */
export const fillPurpose: Step = (draft, section, inquiry) => {
  const [{ trainType }, ofPassengers] = [section.train, isOfPassengerMessage(section)];
  const suggested = trainType && PURPOSE_CODES[trainType];
  const isBorneOut = suggested === "mixed" || suggested === (ofPassengers ? "passengers" : "freight");
  const { passengers, freight } = (isBorneOut && PURPOSES[suggested]) || {};
  const demanding = stating(draft, "message", { passengers: passengers || undefined, freight: freight || undefined });

  const doubt = { kind: "purpose", grounds: [trainType, ofPassengers], choices: Object.keys(PURPOSES) } as const;
  const isSettled = passengers === true || draft.members.every(({ vehicle }) => states(vehicle, "passengers"));
  const answer = isSettled ? inquiry.recall(doubt) : inquiry.ask({ ...doubt, suggested });
  return answer ? stating(draft, "confirmed", PURPOSES[answer] ?? {}) : demanding;
};

const TRACTIONS: Readonly<Record<string, Values>> = {
  electric: { selfPowered: false },
  selfPowered: { selfPowered: true, energySystems: [] },
  hybrid: { selfPowered: true },
};

/** TractionType may be a dummy. Its first digit is 1, 2 or 3 in the order above. A vehicle type knows better. */
export const fillTraction: Step = (draft, _section, inquiry) =>
  statingForEach(draft, "confirmed", ({ car, vehicle }) => {
    if (!car?.working || states(vehicle, "selfPowered")) return {};
    const choices = Object.keys(TRACTIONS);
    const answer = inquiry.ask({
      kind: "traction",
      subject: String(draft.members.filter((member) => member.car).findIndex((member) => member.car === car) + 1),
      grounds: car,
      choices,
      suggested: choices[Number(car.tractionType?.[0]) - 1],
    });
    const { selfPowered, energySystems } = (answer && TRACTIONS[answer]) || {};
    return { selfPowered, ...(!states(vehicle, "energySystems") && { energySystems }) };
  });

/** The ETCS train categories of Regulation (EU) 2015/995, Appendix A, Annex B, with their cant deficiency in mm. */
export const ETCS_CATEGORIES: ReadonlyMap<string, number> = new Map(
  Object.entries({
    PASS: [80, 130, 150],
    TILT: [165, 180, 210, 225, 245, 275, 300],
    FP: [80, 100, 130, 150],
    FG: [80, 100, 130, 150],
  }).flatMap(([kind, all]) => all.map((millimetres, index) => [`${kind} ${index + 1}`, millimetres] as const)),
);

/** No message has the category, so the undertaking is asked where a vehicle type leaves the cant deficiency open. */
export const fillCantDeficiency: Step = (draft, section, inquiry) => {
  if (draft.members.every(({ vehicle }) => states(vehicle, "cantDeficiency"))) return draft;
  const grounds = [draft.members.map(({ car }) => car), section.train.brakeType, section.train.tilting];
  const choices = Array.from(ETCS_CATEGORIES.keys(), (name) => ({ value: name, name }));
  const category = inquiry.ask({ kind: "etcsCategory", grounds, choices });
  return stating(draft, "confirmed", { cantDeficiency: ETCS_CATEGORIES.get(category ?? "") });
};
