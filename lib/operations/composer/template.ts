/** A CSV file to write over. Its example has all that either profile demands, between places that do not exist. */
import { z } from "zod";
import { FROM_HEAD, MESSAGE_KINDS, type MessageKind } from "../../composition/codes";
import { localDayOf, withOffset } from "../../composition/local-time";
import type { JourneySection, Wagon } from "../../composition/message";
import { writeMessageCsv } from "../../formats/taf/write-csv";

/** The query of `GET /messages/template`. */
export const templateQuerySchema = z.object({ kind: z.enum(MESSAGE_KINDS).default("freight") });

const PLACEHOLDER = "9999";
const BODY = { axles: 4, maxSpeedKmh: 100, lengthOverBuffersCm: 1990, emptyWeightKg: 22_000, loadWeightKg: 58_000 };
const wagon = (number: string, index: number): Wagon => ({ number, position: index + 1, ...BODY });
const SHARED = { protectionSystems: ["44", "19"], radioSystems: ["1"] } satisfies JourneySection["train"];

const EXAMPLES: Readonly<
  Record<MessageKind, Omit<JourneySection, "origin" | "destination" | "responsibleRu" | "responsibleIm">>
> = {
  freight: {
    train: {
      ...SHARED,
      trainType: "2",
      weightTonnes: 250,
      lengthMetres: 59,
      maxSpeedKmh: 100,
      brakeType: "1",
      brakingRatio: 85,
      numberOfVehicles: 3,
      exceptionalGauging: false,
      dangerousGoods: false,
      livestockOrPeople: false,
    },
    locomotives: [
      {
        tractionType: "11",
        tractionMode: "11",
        locoType: { typeCode1: "9", typeCode2: "1", countryCode: "80", series: "0193", serial: "001" },
      },
    ],
    wagons: ["318049500011", "318049500029"].map(wagon),
    units: [],
  },
  passenger: {
    train: {
      ...SHARED,
      trainType: "1",
      weightTonnes: 170,
      lengthMetres: 90,
      maxSpeedKmh: 160,
      brakeType: "11",
      brakingRatio: 170,
      pushPull: true,
      tilting: false,
    },
    locomotives: [],
    wagons: [],
    units: [
      {
        position: 1,
        vehicleNumbers: [],
        powered: true,
        tractionType: "12",
        tractionMode: "11",
        locoType: { typeCode1: "9", typeCode2: "4", countryCode: "80", series: "0442", serial: "001" },
      },
    ],
    unitKind: "2",
    numberOfUnits: 1,
    direction: FROM_HEAD,
  },
};

export function csvTemplate(kind: MessageKind, company: string | null, now = new Date()): string {
  const sender = company ?? PLACEHOLDER;
  const sentAt = now.toISOString();
  const at = (clock: string): string => withOffset(`${localDayOf(sentAt)}T${clock}:00`);
  const [handoverAt, transferAt] = [at("08:00"), at("10:30")];
  const section = {
    ...EXAMPLES[kind],
    origin: { country: "XX", primaryCode: "00001", time: handoverAt },
    destination: { country: "XX", primaryCode: "00002", time: transferAt },
    responsibleRu: sender,
    responsibleIm: PLACEHOLDER,
  };
  const header = { kind, messageId: "", sentAt, sender, recipient: PLACEHOLDER, trainNumber: "12345" };
  return writeMessageCsv(
    { ...header, status: "1", identifiers: [], handoverAt, transferAt, sections: [section] },
    { asTemplate: true },
  );
}
