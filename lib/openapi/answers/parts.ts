/** What answers have in common. No route parses with the schemas of answers: a test holds real answers against them. */
import { z } from "zod";

export const text = z.string();
export const texts = z.array(text);
export const maybeText = text.nullable();
export const day = z.iso.date();
export const count = z.int().nonnegative();
export const metres = z.number().describe("In metres.");
export const anObject = z.looseObject({});

export const citation = z.object({
  edition: count,
  date: day,
  invented: z.boolean().describe("True on the demonstration network, whose values are invented."),
});

export const citedRelease = z.object({
  dataset: text,
  edition: count,
  effectiveFrom: day,
  hash: text,
  lapsedAfter: day.nullable().describe("Set where over half its length has ended. It is then read as on that day."),
});

export const releases = z.array(citedRelease);

export const listOf = (item: z.ZodType = anObject): z.ZodObject =>
  z.object({
    items: z.array(item),
    total: count,
    nextCursor: maybeText.describe("The `cursor` of the next page. Null on the last."),
  });

export const citedListOf = (item?: z.ZodType): z.ZodObject => listOf(item).extend(citation.shape);

export const problem = z
  .object({
    type: text,
    title: text,
    status: z.int(),
    detail: text.optional(),
    errors: z.array(z.object({ field: text.describe("Such as train.energySystems.0."), message: text })).optional(),
  })
  .describe("A problem of RFC 9457.");
