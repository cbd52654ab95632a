import { z } from "zod";
import { words } from "../../language/words";
import { pageSchema } from "../../retrieval/paging";
import { authorisationNumberSchema, entrySchema, lineOf, placeSchema, trainNumberSchema, wanted } from "./fields";
import { boxNumberOf, ORDER_FORMS, ORDER_TYPES, type OrderType } from "./forms";
import type { Entry, OrderContent } from "./order";

export type OrderRequest = Omit<OrderContent, "points"> & { readonly organisation?: string };

type Ticked = OrderContent["instructions"];

const organisation = z
  .string()
  .max(40)
  .optional()
  .describe("Whose log: a dataset's id or a company code. Needed only by an editor of several datasets.");

const tickedOf = (boxes: Readonly<Record<string, Entry | undefined>>): Ticked =>
  Object.fromEntries(Object.entries(boxes).flatMap(([name, entry]) => (entry ? [[name, entry] as const] : [])));

function checkBoxes(type: OrderType, ticked: Ticked, context: z.RefinementCtx): void {
  if (Object.keys(ticked).length === 0) context.addIssue(words("orders.wanted.instructions"));
  for (const { instruction, onlyWith, neverWith } of ORDER_FORMS[type].boxes) {
    if (!ticked[instruction]) continue;
    const refuse = (cause: "onlyWith" | "neverWith", other: number): void => {
      const message = words(`orders.refused.${cause}`, { box: boxNumberOf(type, instruction), other });
      context.addIssue({ code: "custom", path: [instruction], message });
    };
    if (onlyWith && !ticked[onlyWith]) refuse("onlyWith", boxNumberOf(type, onlyWith));
    if (neverWith && ticked[neverWith]) refuse("neverWith", boxNumberOf(type, neverWith));
  }
}

function instructionsSchema(type: OrderType): z.ZodType<Ticked> {
  const boxes = ORDER_FORMS[type].boxes.map((box): [string, z.ZodType<Entry | undefined>] => [
    box.instruction,
    box.always ? entrySchema(box) : entrySchema(box).optional(),
  ]);
  return z
    .strictObject(Object.fromEntries(boxes), wanted("instructions"))
    .describe("The boxes that are ticked, at least one, each with what is filled in beside it.")
    .transform(tickedOf)
    .superRefine((ticked, context) => checkBoxes(type, ticked, context));
}

const formSchema = (type: OrderType): z.ZodType<OrderRequest> & z.core.$ZodTypeDiscriminable =>
  z.strictObject({
    type: z.literal(type),
    organisation,
    signalBox: lineOf("signalBox"),
    date: z.iso.date(wanted("date")),
    time: z.iso.time({ precision: -1, ...wanted("time") }).describe("By the signal box's clock, as hh:mm."),
    trainNumber: trainNumberSchema,
    at: placeSchema("position"),
    track: lineOf("track"),
    instructions: instructionsSchema(type),
  });

const [first, ...others] = ORDER_TYPES;

export const orderRequestSchema: z.ZodType<OrderRequest> = z.discriminatedUnion(
  "type",
  [formSchema(first), ...others.map(formSchema)],
  wanted("type"),
);

/** A form sends its empty fields too. */
const ifGiven = <Value>(schema: z.ZodType<Value>): z.ZodOptional<z.ZodType<Value | undefined>> =>
  z.preprocess((text) => text || undefined, schema.optional()).optional();

const numberInQuery = ifGiven(z.coerce.number().pipe(authorisationNumberSchema));
const type = ifGiven(z.enum(ORDER_TYPES, wanted("type")));
const trainNumber = ifGiven(trainNumberSchema);

export const logFilterSchema = z.object({
  organisation: ifGiven(organisation),
  trainNumber: trainNumber.describe("With or without leading zeros."),
  day: ifGiven(z.iso.date(wanted("date"))).describe("The date on the form."),
  type,
  open: ifGiven(z.enum(["true", "false"])).describe("True for the orders 03 not yet revoked, false for all others."),
});

/** The cursor is an authorisation number, so an order recorded meanwhile shifts no page. */
export const logPageSchema = z.object({ cursor: numberInQuery, limit: pageSchema.shape.limit });

export const newOrderQuerySchema = z.object({
  organisation: ifGiven(organisation),
  type,
  trainNumber,
  revoke: numberInQuery,
});

export type LogFilter = z.infer<typeof logFilterSchema>;
export type LogPage = z.infer<typeof logPageSchema>;
