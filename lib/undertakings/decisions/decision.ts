import { z } from "zod";
import { words } from "../../language/words";
import { DAY_MS, isoDate } from "../../network/validity";
import { routeQuestionSchema } from "../../retrieval/routes/question";

/** East of Greenwich it may be tomorrow already. */
const hasBegun = (day: string): boolean => day <= isoDate(new Date(Date.now() + DAY_MS));

const text = (most: number): z.ZodString =>
  z
    .string()
    .trim()
    .max(most, { error: () => words("decisions.problems.tooLong", { most }) });

/** The body of `POST /decisions`. It names a question, and the server works out what that covers. */
export const decisionRequestSchema = z.strictObject({
  route: routeQuestionSchema,
  /** The id of an open question of that route. */
  question: z.string().min(1).max(100),
  /** Limits the decision to this addressee's share of the question. */
  addressee: z.string().min(1).max(200).optional(),
  engineer: text(200).min(1, { error: () => words("decisions.problems.engineer") }),
  decidedOn: z.iso.date().refine(hasBegun, { error: () => words("decisions.problems.future") }),
  reason: text(2000).min(1, { error: () => words("decisions.problems.reason") }),
  condition: text(1000).nullish(),
});

export type DecisionRequest = z.output<typeof decisionRequestSchema>;

/** Places at which one rule was decided on the same grounds. */
const coverSchema = z.object({
  rule: z.string(),
  /** Digests of the train's values and of the register's. */
  train: z.string(),
  register: z.string(),
  /** Indexes into the decision's `places`. */
  places: z.array(z.number().int()),
  /** Set where it also holds at all other places of this manager that have the same grounds. */
  manager: z.string().nullable(),
});

export type Cover = z.output<typeof coverSchema>;

/** A decision as it is stored. Its words are those that the engineer saw. */
export const decisionContentSchema = z.object({
  version: z.literal(1),
  engineer: z.string(),
  decidedOn: z.string(),
  reason: z.string(),
  condition: z.string().nullable(),
  question: z.object({
    rule: z.string(),
    subject: z.string(),
    asks: z.array(z.string()),
    addressees: z.array(z.string()),
    lengthMetres: z.number(),
    points: z.number(),
    general: z.boolean(),
  }),
  route: z.object({
    from: z.string(),
    to: z.string(),
    train: z.string().nullable(),
    /** The query of its address, without edition and date. */
    query: z.string(),
    edition: z.number(),
    date: z.string(),
  }),
  places: z.array(z.string()),
  covers: z.array(coverSchema),
});

export type DecisionContent = z.output<typeof decisionContentSchema>;

export interface Decision extends Omit<DecisionContent, "version" | "places" | "covers"> {
  readonly id: string;
  readonly recordedBy: string;
  readonly recordedAt: string;
  readonly withdrawnBy: string | null;
  readonly withdrawnAt: string | null;
}
