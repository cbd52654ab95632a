/** A day's composition messages of the demonstration's undertaking. Between them they show each verdict. */
import { withOffset } from "../composition/local-time";
import type { CompositionMessage, JourneySection, Locomotive, TrainData, Wagon } from "../composition/message";
import type { IsoDate } from "../network/validity";
import { realStops, stopNamed } from "./layout";
import type { StatePlan } from "./plan";
import { primaryCodeOf } from "./points";
import { germany } from "./states/germany";
import { netherlands } from "./states/netherlands";

export const DEMONSTRATION_COMPANY = "DEM9";

/** It receives by the rules of DB InfraGO. The other manager keeps to the European schema's. */
export const STRICT_MANAGER = "DEM2";

type Call = readonly [town: string, clock: string];
type Composition = Omit<JourneySection, "origin" | "destination" | "responsibleRu" | "responsibleIm">;

interface Run {
  readonly trainNumber: string;
  readonly state: StatePlan;
  readonly plannedBrakingRatio?: number;
  /** Each message lists its sections. */
  readonly messages: readonly (readonly (readonly [from: Call, to: Call, Composition])[])[];
}

const locoType = (countryCode: string, series: string): Locomotive["locoType"] => ({
  ...{ typeCode1: "9", typeCode2: "1", serial: "001" },
  ...{ countryCode, series },
});

const trainset = (traction: Locomotive, train: Partial<TrainData>): Composition => ({
  ...{ locomotives: [], wagons: [], unitKind: "2", numberOfUnits: 1, direction: "1" },
  units: [{ position: 1, vehicleNumbers: [], powered: true, tractionMode: "11", ...traction }],
  train: { trainType: "1", protectionSystems: [], radioSystems: ["1"], pushPull: true, tilting: false, ...train },
});

const INTERCITY = trainset(
  { tractionType: "12", locoType: locoType("84", "0900") },
  { weightTonnes: 210, lengthMetres: 108, maxSpeedKmh: 140, brakeType: "3", protectionSystems: ["03"] },
);

const RAILCAR = trainset(
  { tractionType: "22", locoType: locoType("80", "0901") },
  {
    weightTonnes: 80,
    lengthMetres: 42,
    maxSpeedKmh: 120,
    brakeType: "11",
    brakingRatio: 148,
    protectionSystems: ["44"],
  },
);

const containerWagon = (position: number): Wagon => ({
  ...{ position, number: `31844999${String(position).padStart(3, "0")}0`, axles: 4, maxSpeedKmh: 100 },
  ...{ lengthOverBuffersCm: 1970, emptyWeightKg: 20_000, loadWeightKg: 40_000 + 6000 * (position % 5) },
  ...{ loadingGauge: "G1", brakeType: "1", brakeWeightTonnes: 58 },
});

function containerTrain(count: number): Composition {
  const wagons = Array.from({ length: count }, (_, index) => containerWagon(index + 1));
  const tonnes = wagons.reduce((sum, { loadWeightKg = 0 }) => sum + 20 + loadWeightKg / 1000, 88);
  return {
    ...{ wagons, units: [] },
    locomotives: [{ tractionType: "11", tractionMode: "11", locoType: locoType("84", "0902") }],
    train: {
      ...{ trainType: "2", weightTonnes: tonnes, lengthMetres: Math.ceil(19 + 19.7 * count), maxSpeedKmh: 100 },
      ...{ protectionSystems: ["03", "44", "19"], radioSystems: ["1"], brakeType: "1", brakingRatio: 78 },
      ...{ numberOfVehicles: count + 1, livestockOrPeople: false },
    },
  };
}

/** As little as the strict manager asks for, and a banking locomotive of a series that the fleet lacks. */
const oreTrain = (brakingRatio: number): Composition => ({
  ...{ wagons: [], units: [] },
  locomotives: [
    { tractionType: "11", tractionMode: "11", locoType: locoType("84", "0902") },
    { tractionType: "11", tractionMode: "31", locoType: locoType("80", "0903") },
  ],
  train: {
    ...{ trainType: "2", weightTonnes: 2150, lengthMetres: 410, maxSpeedKmh: 80, maxAxleLoadTonnes: 22.5 },
    ...{ protectionSystems: ["44", "40"], radioSystems: ["1"], brakeType: "0", brakingRatio },
    ...{ numberOfVehicles: 24, livestockOrPeople: false },
  },
});

// prettier-ignore
const RUNS: readonly Run[] = [
  { trainNumber: "3025", state: netherlands, messages: [[[["Amsterdam", "07:24"], ["Arnhem", "08:29"], INTERCITY]]] },
  { trainNumber: "47112", state: netherlands, messages: [
    [
      [["Rotterdam", "09:10"], ["Amersfoort", "10:35"], containerTrain(18)],
      [["Amersfoort", "11:05"], ["Hengelo", "12:40"], containerTrain(18)],
    ],
    [[["Amersfoort", "11:20"], ["Hengelo", "12:55"], containerTrain(16)]],
  ] },
  { trainNumber: "1140", state: netherlands, messages: [[[["Schiphol", "11:37"], ["Rotterdam", "12:04"], INTERCITY]]] },
  { trainNumber: "4308", state: germany, plannedBrakingRatio: 155, messages: [
    [[["Hamburg", "13:21"], ["Berlin", "16:12"], RAILCAR]],
  ] },
  { trainNumber: "60415", state: germany, plannedBrakingRatio: 72, messages: [
    [[["Köln", "15:45"], ["Frankfurt am Main", "19:30"], oreTrain(72)]],
    [[["Köln", "15:45"], ["Frankfurt am Main", "19:30"], oreTrain(61)]],
  ] },
];

export interface DemonstrationMessage {
  readonly message: CompositionMessage;
  readonly plannedBrakingRatio?: number;
}

export const demonstrationMessages = (day: IsoDate): DemonstrationMessage[] =>
  RUNS.flatMap(({ trainNumber, state, plannedBrakingRatio, messages }) => {
    const at = (clock = ""): string => withOffset(`${day}T${clock}:00`, state.code);
    const end = ([town, clock]: Call): JourneySection["origin"] => ({
      ...{ country: state.code, time: at(clock) },
      primaryCode: primaryCodeOf(stopNamed(realStops(state), town)),
    });
    const recipient = state === germany ? STRICT_MANAGER : "DEM1";
    const [first, last] = [messages[0]?.[0], messages.at(-1)?.at(-1)];
    return messages.map((sections, index) => ({
      plannedBrakingRatio,
      message: {
        kind: first?.[2].units.length ? "passenger" : "freight",
        ...{ version: "3.4.1.0", messageId: [trainNumber, day, index + 1].join("-"), sentAt: at(`00:0${index}`) },
        ...{ sender: DEMONSTRATION_COMPANY, recipient, status: "1", identifiers: [], trainNumber },
        ...{ handoverAt: at(first?.[0][1]), transferAt: at(last?.[1][1]) },
        sections: sections.map(([from, to, composition]) => ({
          ...{ origin: end(from), destination: end(to), ...composition },
          ...{ responsibleRu: DEMONSTRATION_COMPANY, responsibleIm: recipient },
        })),
      },
    }));
  });
