import type {
  CompositionMessage,
  JourneySection,
  Locomotive,
  SectionEnd,
  TrainData,
  Unit,
  Wagon,
} from "../../lib/composition/message";

/** Shortly before the trains below leave. */
export const BEFORE_DEPARTURE = new Date("2024-01-25T07:00:00+01:00");

export const locomotive = (overrides: Partial<Locomotive> = {}): Locomotive => ({
  tractionType: "11",
  tractionMode: "11",
  locoType: { typeCode1: "9", typeCode2: "1", countryCode: "80", series: "0193", serial: "001" },
  ...overrides,
});

/** 20 m long, with 20 t on each of four axles. */
export const wagon = (position: number, overrides: Partial<Wagon> = {}): Wagon => ({
  number: `3184495${String(position).padStart(4, "0")}0`,
  position,
  axles: 4,
  maxSpeedKmh: 100,
  lengthOverBuffersCm: 2000,
  emptyWeightKg: 20_000,
  loadWeightKg: 60_000,
  loadingGauge: "G1",
  ...overrides,
});

export const unit = (position: number, overrides: Partial<Unit> = {}): Unit => ({
  position,
  vehicleNumbers: [],
  powered: true,
  tractionType: "12",
  tractionMode: "11",
  locoType: { typeCode1: "9", typeCode2: "4", countryCode: "80", series: "0442", serial: "001" },
  ...overrides,
});

/** The ends and the train data are merged with the defaults. All else replaces them. */
export type SectionOverrides = Partial<Omit<JourneySection, "origin" | "destination" | "train">> & {
  origin?: Partial<SectionEnd>;
  destination?: Partial<SectionEnd>;
  train?: Partial<TrainData>;
};

/** A locomotive and three wagons, which both profiles accept. */
export function journeySection({ origin, destination, train, ...rest }: SectionOverrides = {}): JourneySection {
  return {
    origin: { country: "DE", primaryCode: "00101", time: "2024-01-25T08:00:00+01:00", ...origin },
    destination: { country: "DE", primaryCode: "00102", time: "2024-01-25T10:00:00+01:00", ...destination },
    responsibleRu: "9901",
    responsibleIm: "0080",
    train: {
      trainType: "2",
      weightTonnes: 330,
      lengthMetres: 79,
      protectionSystems: ["44", "19"],
      radioSystems: ["1"],
      maxSpeedKmh: 100,
      brakeType: "1",
      numberOfVehicles: 4,
      livestockOrPeople: false,
      ...train,
    },
    locomotives: [locomotive()],
    wagons: [wagon(1), wagon(2), wagon(3)],
    units: [],
    ...rest,
  };
}

/** One trainset, which both profiles accept. */
export function passengerSection({ train, ...rest }: SectionOverrides = {}): JourneySection {
  const section = journeySection({ locomotives: [], wagons: [], units: [unit(1)], ...rest });
  return {
    unitKind: "2",
    numberOfUnits: 1,
    direction: "1",
    ...section,
    train: {
      trainType: "1",
      weightTonnes: 170,
      lengthMetres: 90,
      protectionSystems: ["44", "19"],
      radioSystems: ["1"],
      maxSpeedKmh: 160,
      brakeType: "11",
      pushPull: true,
      tilting: false,
      ...train,
    },
  };
}

export const freightMessage = (overrides: Partial<CompositionMessage> = {}): CompositionMessage => ({
  kind: "freight",
  version: "3.4.1.0",
  messageId: "freight-1",
  sentAt: "2024-01-25T07:00:00+01:00",
  sender: "9901",
  recipient: "0080",
  status: "1",
  identifiers: [],
  trainNumber: "47110",
  handoverAt: "2024-01-25T08:00:00+01:00",
  transferAt: "2024-01-25T18:00:00+01:00",
  sections: [journeySection()],
  ...overrides,
});

export const passengerMessage = (overrides: Partial<CompositionMessage> = {}): CompositionMessage =>
  freightMessage({
    kind: "passenger",
    messageId: "passenger-1",
    trainNumber: "2815",
    sections: [passengerSection()],
    ...overrides,
  });
