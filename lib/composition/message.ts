import { z } from "zod";
import * as codes from "./codes";

// The bounds are those of the TAF TSI schemas. What is obligatory beyond this is a matter of the profile.
const whole = (least: number, most: number): z.ZodNumber => z.number().int().min(least).max(most);
const shaped = (pattern: RegExp): z.ZodString => z.string().regex(pattern);
/** On one line, with no space at its ends and no character that XML cannot carry. */
const text = (least: number, most: number): z.ZodString =>
  shaped(/^(?!\s)[^\p{Cc}\p{Cs}\ufffe\uffff]*(?<!\s)$/u)
    .min(least)
    .max(most);

export const SHAPES = {
  company: /^[0-9A-Z]{4}$/,
  country: /^[A-Z]{2}$/,
  primaryCode: /^(?!0{5})\d{5}$/,
  core: /^[-*0-9A-Z]{12}$/,
  variant: /^[0-9A-Z]{2}$/,
  vehicleNumber: /^\d{12}$/,
  nine: /^9$/,
  oneDigit: /^\d$/,
  twoDigits: /^\d{2}$/,
  threeDigits: /^\d{3}$/,
  fourDigits: /^\d{4}$/,
  /** xs:dateTime has no year 0, and no offset beyond 14 hours. */
  time: /^[1-9].{9}T\d\d:\d\d:\d\d(\.\d{1,9})?(Z|[+-]((0\d|1[0-3]):\d\d|14:00))$/,
  day: /^[1-9]/,
} as const;

const company = shaped(SHAPES.company);
/** Always with seconds and an offset: 2024-01-25T08:22:00+01:00. */
const time = z.iso.datetime({ offset: true }).regex(SHAPES.time);

export const tafIdentifierSchema = z.object({
  objectType: z.enum(codes.OBJECT_TYPES),
  company,
  core: shaped(SHAPES.core),
  variant: shaped(SHAPES.variant),
  timetableYear: whole(2012, 2097),
  /** Only a passenger message's planned identifier may lack it. */
  startDate: z.iso.date().regex(SHAPES.day).optional(),
});

export const sectionEndSchema = z.object({
  country: shaped(SHAPES.country),
  /** Five digits, with leading zeros. After the country, it is a point's OPTafTapCode. */
  primaryCode: shaped(SHAPES.primaryCode),
  name: text(1, 255).optional(),
  time: time.optional(),
});

/** An empty list means that nothing was stated, never that the train has none. */
export const trainDataSchema = z.object({
  trainType: z.enum(codes.TRAIN_TYPES).optional(),
  weightTonnes: whole(1, 99_999).optional(),
  lengthMetres: whole(1, 9999).optional(),
  protectionSystems: z.array(z.enum(codes.PROTECTION_SYSTEMS)).max(9).default([]),
  radioSystems: z.array(z.enum(codes.RADIO_SYSTEMS)).max(9).default([]),
  maxSpeedKmh: whole(1, 999).optional(),
  maxAxleLoadTonnes: z.number().min(0.1).max(99.9).optional(),
  brakeType: z.enum(codes.BRAKE_TYPES).optional(),
  brakeWeightTonnes: whole(0, 99_999).optional(),
  /** The braked weight percentage. */
  brakingRatio: whole(1, 999).optional(),
  numberOfVehicles: whole(0, 9999).optional(),
  numberOfAxles: whole(0, 9999).optional(),
  // Of a freight message:
  exceptionalGauging: z.boolean().optional(),
  dangerousGoods: z.boolean().optional(),
  livestockOrPeople: z.boolean().optional(),
  // Of a passenger message:
  pushPull: z.boolean().optional(),
  tilting: z.boolean().optional(),
});

/** LocoTypeNumber: 9 1 80 0185 001 is variant 001 of series 185, registered in Germany. */
export const locoTypeSchema = z.object({
  typeCode1: shaped(SHAPES.nine),
  typeCode2: shaped(SHAPES.oneDigit),
  countryCode: shaped(SHAPES.twoDigits),
  series: shaped(SHAPES.fourDigits),
  serial: shaped(SHAPES.threeDigits).optional(),
  controlDigit: shaped(SHAPES.oneDigit).optional(),
});

const traction = {
  tractionType: z.enum(codes.TRACTION_TYPES).optional(),
  tractionMode: z.enum(codes.TRACTION_MODES).optional(),
  locoType: locoTypeSchema.optional(),
  hasDriver: z.boolean().optional(),
};

const body = {
  axles: whole(2, 99).optional(),
  maxSpeedKmh: whole(1, 999).optional(),
  lengthOverBuffersCm: whole(1, 999_999).optional(),
  emptyWeightKg: whole(0, 999_999).optional(),
  loadWeightKg: whole(0, 999_999).optional(),
  loadingGauge: z.enum(codes.LOADING_GAUGES).optional(),
  /** Any of these four marks an exceptional gauging: see `hasExceptionalGauging`. */
  exceptionalProfile: text(7, 7).optional(),
  exceptionalPermitIssuer: company.optional(),
  exceptionalPermit: text(1, 24).optional(),
  restriction: z.literal(codes.SPECIAL_CONSIGNMENT).optional(),
};

export const locomotiveSchema = z.object({
  ...traction,
  number: text(4, 12).optional(),
  /** In the middle of the train: the position of the wagon that it follows. */
  afterWagon: whole(1, 99).optional(),
});

export const wagonSchema = z.object({
  number: shaped(SHAPES.vehicleNumber),
  position: whole(1, 999),
  brakeType: z.enum(codes.BRAKE_TYPES).optional(),
  brakeWeightTonnes: whole(0, 99_999).optional(),
  ...body,
});

/** A locomotive, coach or trainset of a passenger train. */
export const unitSchema = z.object({
  position: whole(1, 99),
  vehicleNumbers: z.array(shaped(SHAPES.vehicleNumber)).max(99).default([]),
  trainsetId: text(1, 12).optional(),
  hauledType: text(1, 255).optional(),
  powered: z.boolean().optional(),
  ...traction,
  ...body,
});

export const journeySectionSchema = z.object({
  origin: sectionEndSchema,
  destination: sectionEndSchema,
  responsibleRu: company,
  responsibleIm: company,
  train: trainDataSchema,
  // Of a freight message. `vehiclesInOrder` gives those of either kind from head to tail.
  locomotives: z.array(locomotiveSchema).max(99).default([]),
  wagons: z.array(wagonSchema).max(999).default([]),
  // Of a passenger message, which need not list its coaches:
  units: z.array(unitSchema).max(99).default([]),
  unitKind: z.enum(codes.UNIT_KINDS).optional(),
  numberOfUnits: whole(0, 9999).optional(),
  direction: z.enum(codes.DIRECTIONS).optional(),
});

/** A freight (3003) or passenger (4500) composition message of any version, as plain JSON. */
export const compositionMessageSchema = z.object({
  kind: z.enum(codes.MESSAGE_KINDS),
  /** As the sender states it. */
  version: text(1, 25).optional(),
  messageId: text(1, 255),
  sentAt: time,
  sender: company,
  recipient: company,
  status: z.enum(codes.MESSAGE_STATUSES).default("1"),
  identifiers: z.array(tafIdentifierSchema).max(99).default([]),
  /** As sent. `trainKeyOf` takes off the leading zeros. */
  trainNumber: text(1, 8),
  /** When the train enters and leaves the recipient's network, by the timetable. */
  handoverAt: time.optional(),
  transferAt: time.optional(),
  sections: z.array(journeySectionSchema).min(1).max(99),
});

export type CompositionMessage = z.infer<typeof compositionMessageSchema>;
export type JourneySection = z.infer<typeof journeySectionSchema>;
export type SectionEnd = z.infer<typeof sectionEndSchema>;
export type TafIdentifier = z.infer<typeof tafIdentifierSchema>;
export type TrainData = z.infer<typeof trainDataSchema>;
export type LocoType = z.infer<typeof locoTypeSchema>;
export type Locomotive = z.infer<typeof locomotiveSchema>;
export type Wagon = z.infer<typeof wagonSchema>;
export type Unit = z.infer<typeof unitSchema>;

/** As the register writes it: NL00621. */
export const locationCodeOf = (end: Pick<SectionEnd, "country" | "primaryCode">): string =>
  end.country + end.primaryCode;

export const isSamePlace = (a: SectionEnd, b: SectionEnd): boolean => locationCodeOf(a) === locationCodeOf(b);
