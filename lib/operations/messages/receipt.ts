/** The answer of `POST /messages`. Nothing here does I/O, so that a form can import it. */
import { z } from "zod";
import { profileSchema } from "./requests";

/** A fault or a notice in words. A refusal is a 422 problem whose `errors` are these. */
export const remarkSchema = z.object({
  field: z.string().describe("The path of the element."),
  message: z.string(),
  cause: z.string().describe("A name for programs, which stays the same in every language."),
  line: z.int().optional(),
  column: z.string().optional().describe("Its heading, in a CSV file."),
  jsonField: z.string().optional().describe("The same place in the message's JSON: sections.1.train.lengthMetres."),
});

const judgedSectionSchema = z.object({
  from: z.string().nullable().describe("The id of a point. Null where the location code names none, or several."),
  to: z.string().nullable(),
  train: z.looseObject({}).describe("As `POST /routes` takes it."),
  verdict: z.enum(["compatible", "conditional", "undecided", "incompatible"]),
  summary: z.string().describe("The verdict and its main reason, in words."),
  fromName: z.string(),
  toName: z.string(),
  day: z.iso.date().describe("The day as of which the register was read."),
  route: z.looseObject({}).nullable().describe("The body with which `POST /routes` repeats the check."),
  lengthMetres: z.number().nullable(),
  findings: z.array(z.looseObject({ rule: z.string(), outcome: z.string(), message: z.string() })),
});

export const receiptSchema = z.object({
  id: z.string().nullable().describe("Null in test mode."),
  trainId: z.string().nullable().describe("Null in test mode."),
  trainNumber: z.string().describe("Without leading zeros."),
  day: z.iso.date(),
  company: z.string().describe("Whose train it is."),
  profile: profileSchema.describe("The recipient's rules, by which it was checked."),
  repeated: z.boolean().describe("The message had come before, and is stored once."),
  journeySections: z.array(judgedSectionSchema).describe("Those of this message, in running order."),
  notices: z.array(remarkSchema),
});

export type Remark = z.output<typeof remarkSchema>;
export type Receipt = z.output<typeof receiptSchema>;
