/** What the message says of the train as a whole. */
import type { Values } from "../../../compatibility/vehicles/vehicle";
import type { BrakeType, TrainType } from "../../../composition/codes";
import type { JourneySection } from "../../../composition/message";
import { ETCS_CATEGORIES } from "../../briefing/train-category";
import { isOfPassengerMessage } from "../lineup";
import { statedBy, states, stating, statingForEach, withholding, type Draft, type Step } from "./draft";
import type { WagonData } from "./wagon-data";

/** Each of these is an upper bound for the train, so the lowest holds even where others are unknown. */
export function fillSpeed(draft: Draft, { train: { maxSpeedKmh } }: JourneySection, data: WagonData): Draft {
  const bounds = draft.members.flatMap(({ car, vehicle }) => [
    data === "dummy" ? Infinity : (car?.maxSpeedKmh ?? Infinity),
    vehicle.maxSpeed === undefined ? Infinity : Math.max(...statedBy(vehicle, "maxSpeed")),
  ]);
  const maxSpeed = Math.min(maxSpeedKmh ?? Infinity, ...bounds);
  if (maxSpeed === Infinity) return draft;
  return stating(draft, maxSpeed === maxSpeedKmh ? "message" : "lowest", { maxSpeed });
}

/** The train is no shorter than its vehicles. Their sum is only a lower bound, so it never stands in for a length. */
export function fillLength(draft: Draft, { train: { lengthMetres } }: JourneySection, data: WagonData): Draft {
  const lengths = draft.members.map(({ car, vehicle }) => car && (car.lengthMetres ?? vehicle.length));
  const length = Math.round(100 * lengths.reduce<number>((sum, metres) => sum + (metres ?? 0), 0)) / 100;
  return data !== "dummy" && lengthMetres !== undefined && length > lengthMetres
    ? stating(draft, "vehicleLengths", { length })
    : stating(draft, "message", { length: lengthMetres });
}

/** A tilting type reaches its cant deficiency only while it tilts. */
export const fillTilting: Step = (draft, { train: { tilting } }) =>
  withholding(
    stating(draft, "message", { tilting }),
    "notTilting",
    "cantDeficiency",
    ({ vehicle }) => tilting === false && statedBy(vehicle, "tilting").includes(true),
  );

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
  const { trainType } = section.train;
  const ofPassengers = isOfPassengerMessage(section);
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

/** No message has the category, so the undertaking is asked where a vehicle type leaves the cant deficiency open. */
export const fillCantDeficiency: Step = (draft, section, inquiry) => {
  if (draft.members.every(({ vehicle }) => states(vehicle, "cantDeficiency"))) return draft;
  const grounds = [draft.members.map(({ car }) => car), section.train.brakeType, section.train.tilting];
  const choices = [...ETCS_CATEGORIES.keys()]
    .filter((name) => section.train.tilting !== false || !name.startsWith("TILT"))
    .map((name) => ({ value: name, name }));
  const category = inquiry.ask({ kind: "etcsCategory", grounds, choices });
  return stating(draft, "confirmed", { cantDeficiency: ETCS_CATEGORIES.get(category ?? "") });
};
