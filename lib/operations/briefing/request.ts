import { z } from "zod";
import { BRAKE_POSITIONS } from "../../composition/braking";
import { REPORT_FORMATS } from "../../formats/report/report";
import { words } from "../../language/words";
import { downloadQuerySchema } from "../../retrieval/requests";
import { routeQuestionSchema } from "../../retrieval/routes/question";

/** What a briefing needs of a run that a route check does not. */
export const particularsSchema = z
  .object({
    trainNumber: z.string().trim().min(1).max(8),
    brakePosition: z.enum(BRAKE_POSITIONS),
    brakePercentage: z.number().int().min(1).max(999),
    cantDeficiency: z.number().min(0).max(500).describe("In mm. It can lower the train's own value, never raise it."),
    departure: z.union([z.iso.datetime({ offset: true, local: true }), z.iso.date()], {
      error: () => words("briefing.badDeparture"),
    }),
  })
  .partial();

export type Particulars = z.output<typeof particularsSchema>;

const { trainNumber, brakePosition, brakePercentage, cantDeficiency, departure } = particularsSchema.shape;
const filled = (text: unknown): unknown => (typeof text === "string" ? text.trim() || undefined : text);
const figure = (text: unknown): unknown =>
  typeof text === "string" && /^\s*-?\d+(\.\d+)?\s*$/.test(text) ? Number(text) : filled(text);

/** The same from a query, where an empty field is no field. */
export const particularsQuerySchema = z.object({
  trainNumber: z.preprocess(filled, trainNumber),
  brakePosition: z.preprocess(filled, brakePosition),
  brakePercentage: z.preprocess(figure, brakePercentage),
  cantDeficiency: z.preprocess(figure, cantDeficiency),
  departure: z.preprocess(filled, departure),
});

/** The body of `POST /briefings`. */
export const briefingRequestSchema = routeQuestionSchema.safeExtend(particularsSchema.shape);

export const briefingFileSchema = downloadQuerySchema.extend({ format: z.enum([...REPORT_FORMATS, "pdf"]).optional() });
