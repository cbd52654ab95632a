/** The schemas of what is written on a form's dotted lines. */
import { z } from "zod";
import type { messages } from "../../language/messages";
import { words } from "../../language/words";
import { FASTEST_KMH, INSTRUCTIONS, LONGEST_SR_METRES, MOST_CHARACTERS, type Box } from "./forms";
import type { Entry, OrderPlace } from "./order";

type Wanted = keyof typeof messages.orders.wanted;

/** Worded when it is needed, in the language of that request. */
export const wanted = (what: Wanted, most = 0): { error: () => string } => ({
  error: () => words(`orders.wanted.${what}`, { most }),
});

const onOneLine = (text: string): string => text.replace(/[\s\p{Cc}\p{Cf}]+/gu, " ").trim();

export function lineOf(what: keyof typeof MOST_CHARACTERS): z.ZodString {
  const most = MOST_CHARACTERS[what];
  const fault = wanted(what, most);
  return z.string(fault).overwrite(onOneLine).min(1, fault).max(most, fault);
}

function wholeNumber(what: Wanted, most: number): z.ZodInt {
  const fault = { ...wanted(what, most), abort: true };
  return z.int(fault).min(1, fault).max(most, fault);
}

export const authorisationNumberSchema = wholeNumber("orderNumber", 2 ** 31 - 1);

export const trainNumberSchema = z
  .string(wanted("trainNumber"))
  .trim()
  .regex(/^[0-9A-Za-z]{1,8}$/, wanted("trainNumber"))
  .toUpperCase();

const place = {
  point: z.string().trim().min(1).max(200).optional().describe("The id of an operational point."),
  kilometre: lineOf("kilometre").optional(),
  signal: lineOf("signal").optional(),
};

/** Annex A asks for the exact spot, which a station's name is not. */
export const placeSchema = (what: "position" | "eoa" | "start" | "end"): z.ZodType<OrderPlace> =>
  z
    .strictObject(place, wanted(what))
    .refine(({ kilometre, signal }) => kilometre !== undefined || signal !== undefined, wanted(what))
    .describe("A kilometre, a signal or both.");

const speed = wholeNumber("speed", FASTEST_KMH).describe("In km/h.");
const stretch = z.strictObject({ from: placeSchema("start"), to: placeSchema("end") }, wanted("stretch"));

export function entrySchema({ instruction, lines = 1 }: Box): z.ZodType<Entry> {
  const kind = INSTRUCTIONS[instruction];
  switch (kind) {
    case "tick":
      return z.literal(true, wanted("tick")).transform((value) => ({ kind, value }));
    case "place":
      return placeSchema("eoa").transform((value) => ({ kind, value }));
    case "stretch":
      return stretch.transform((value) => ({ kind, value }));
    case "speedLimits": {
      const fault = wanted("speedLimits", lines);
      const limits = z.array(z.strictObject({ speed, ...stretch.shape }, fault), fault);
      return limits
        .min(1, fault)
        .max(lines, fault)
        .transform((value) => ({ kind, value }));
    }
    case "speed":
      return speed.transform((value) => ({ kind, value }));
    case "distance":
      return wholeNumber("distance", LONGEST_SR_METRES)
        .describe("In metres.")
        .transform((value) => ({ kind, value }));
    case "orderNumber":
      return authorisationNumberSchema.transform((value) => ({ kind, value }));
    case "phrase":
    case "text":
      return lineOf(kind).transform((value) => ({ kind, value }));
  }
}
