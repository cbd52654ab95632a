// The fields that must be stated, beyond those without which there is no message at all.
import type { MessageDraft, SectionDraft } from "./draft";
import { isStated, valueAt } from "./fields";

const within = (scope: string, fields: readonly string[]): string[] => fields.map((field) => `${scope}.${field}`);

const ofEach = <Item>(list: string, items: readonly Item[], fields: (item: Item) => readonly string[]): string[] =>
  items.flatMap((item, index) => within(`${list}.${index}`, fields(item)));

const when = (condition: unknown, ...fields: string[]): string[] => (condition ? fields : []);

const TRAIN_BASICS = ["train.trainType", "train.weightTonnes", "train.lengthMetres"];

/** The schemas have the two halves of an exceptional consignment's permit only together. */
const permit = (vehicle: SectionDraft["wagons" | "units"][number]): string[] =>
  when(vehicle.exceptionalPermit ?? vehicle.exceptionalPermitIssuer, "exceptionalPermitIssuer", "exceptionalPermit");

function bySchema({ kind, version, identifiers, sections }: MessageDraft): string[] {
  if (kind === "passenger")
    return ofEach("sections", sections, ({ train, units }) => [
      ...when(Object.values(train).some(isStated), ...TRAIN_BASICS),
      "unitKind",
      "numberOfUnits",
      "direction",
      "units",
      ...ofEach("units", units, permit),
    ]);
  return [
    ...ofEach("identifiers", identifiers, () => ["startDate"]),
    ...ofEach("sections", sections, ({ locomotives, wagons }) => [
      // The layout of type 2201, in version 5.1, has no train type.
      ...TRAIN_BASICS.filter((field) => field !== "train.trainType" || !version?.startsWith("5.1.")),
      ...ofEach("locomotives", locomotives, () => ["tractionType"]),
      ...when(version?.startsWith("3.0."), "train.livestockOrPeople"),
      ...ofEach("wagons", wagons, (wagon) => ["lengthOverBuffersCm", "axles", "emptyWeightKg", ...permit(wagon)]),
    ]),
  ];
}

/** Its description of the messages, 4.4.1 and 4.4.2: every element that is not called optional there. */
const byDbInfraGo = ({ kind, sections }: MessageDraft): string[] => [
  "handoverAt",
  "transferAt",
  ...ofEach("sections", sections, ({ locomotives, units }) => [
    "origin.time",
    "destination.time",
    ...TRAIN_BASICS,
    "train.maxSpeedKmh",
    "train.brakeType",
    ...(kind === "freight" ? ["train.numberOfVehicles"] : ["train.pushPull", "train.tilting"]),
    ...ofEach("locomotives", locomotives, ({ locoType }) => [
      locoType ? "locoType.serial" : "locoType",
      "tractionMode",
    ]),
    ...ofEach("units", units, ({ locoType, powered }) => [
      "powered",
      ...when(powered, "tractionMode"),
      ...when(locoType, "locoType.serial"),
    ]),
  ]),
];

const lacking = (message: MessageDraft, fields: readonly string[]): string[] =>
  fields.filter((field) => !isStated(valueAt(message, field)));

export const lackingForSchema = (message: MessageDraft): string[] => lacking(message, bySchema(message));

export function lackingForDbInfraGo(message: MessageDraft): string[] {
  const forSchema = new Set(lackingForSchema(message));
  return lacking(message, byDbInfraGo(message)).filter((field) => !forSchema.has(field));
}
