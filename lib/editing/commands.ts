import { z } from "zod";
import { ELEMENT_KINDS } from "../catalogue/element-kinds";
import type { Content } from "../network/content";
import type { Edit } from "../network/draft";
import type { IsoDate } from "../network/validity";

const name = z.string().max(400);
const day = z.iso.date();

/** One statement without its id. With no `set`, a value of a system holds for each system of the track. */
const answerSchema = z.strictObject({
  applicable: z.enum(["Y", "N", "NYA"]).default("Y"),
  value: z.string().max(20_000).optional(),
  /** What "other" stands for, in the XML. */
  label: name.optional(),
  set: name.optional(),
});

/** By XML ID, Table 1 number or own key. An empty list takes the value away. */
const valuesSchema = z.record(name, z.array(answerSchema).max(2000));
const validitySchema = z.strictObject({ start: day.nullable(), end: day.nullable() });

const targetSchema = z.strictObject({
  /** The id of the point or the section. */
  id: z.string().max(2000),
  kind: z.enum(ELEMENT_KINDS),
  /** The ids beneath it, down to the element. */
  path: z.array(name).max(2).default([]),
  /** For each level, the version's first day, or "undated". By default, the version of today. */
  versions: z.array(name).max(3).default([]),
});

export const selectionSchema = z.strictObject({
  line: name.optional(),
  text: name.optional(),
  where: z.strictObject({ parameter: name, value: z.string().max(20_000) }).optional(),
  /** The first day of the change. */
  from: day.optional(),
});

const command = <Action extends string, Shape extends z.ZodRawShape>(
  action: Action,
  shape: Shape,
): z.ZodObject<{ action: z.ZodLiteral<Action> } & Shape, z.core.$strict> =>
  z.strictObject({ action: z.literal(action), ...shape });

export const commandSchema = z.discriminatedUnion("action", [
  command("change", {
    target: targetSchema,
    values: valuesSchema.default({}),
    validity: validitySchema.optional(),
    from: day.optional(),
  }),
  command("add", {
    kind: z.enum(ELEMENT_KINDS),
    parent: targetSchema.optional(),
    values: valuesSchema,
    validity: validitySchema.optional(),
    /** A new section starts with the tracks of this one. */
    tracksFrom: z.string().max(2000).optional(),
  }),
  command("copy", { target: targetSchema, id: name }),
  command("close", { target: targetSchema, lastDay: day, withSections: z.boolean().default(false) }),
  command("remove", { target: targetSchema, withSections: z.boolean().default(false) }),
  command("split", {
    target: targetSchema,
    point: name,
    /** From the section's start. */
    distanceKilometres: z.number(),
    /** The values of the point, if it is new. Its place follows from the distance unless they give one. */
    values: valuesSchema.optional(),
    from: day.optional(),
  }),
  command("set-on-tracks", {
    selection: selectionSchema,
    values: valuesSchema,
    /** How many tracks its author was shown. */
    count: z.int().positive(),
  }),
  command("renew", {
    /** The last day that the elements have now. */
    endingOn: day,
    /** Null for no end. */
    lastDay: day.nullable(),
  }),
]);

export type Answer = z.output<typeof answerSchema>;
export type Answers = Readonly<Record<string, readonly Answer[]>>;
export type Target = z.output<typeof targetSchema>;
export type Selection = z.output<typeof selectionSchema>;
export type Command = z.input<typeof commandSchema>;
export type ParsedCommand = z.output<typeof commandSchema>;
export type CommandOf<Action> = Extract<ParsedCommand, { action: Action }>;

/** What a command works on. */
export interface Workplace {
  readonly content: Content;
  readonly dataset: string;
  readonly today: IsoDate;
}

export interface Outcome extends Edit {
  /** Where its author goes on. */
  readonly opens: Target | null;
}
