/** What a message leaves open, and what the undertaking has answered. The browser loads this file too. */
import { z } from "zod";

export const QUESTION_KINDS = [
  "place",
  "way",
  "tractionUnit",
  "cab",
  "others",
  "purpose",
  "traction",
  "protection",
  "wagonData",
  "lineCategory",
  "etcsCategory",
  "maxGradient",
  "stoppingDistance",
  "spacing",
] as const;
export type QuestionKind = (typeof QUESTION_KINDS)[number];

const confirmationSchema = z.object({ choice: z.string(), by: z.string(), at: z.string() });

/** By the id of the question. */
export const confirmationsSchema = z.record(z.string(), confirmationSchema);

export type Confirmation = z.output<typeof confirmationSchema>;
export type Confirmations = z.output<typeof confirmationsSchema>;

/** What cannot be read confirms nothing. */
export const confirmationsIn = (stored: unknown): Confirmations => confirmationsSchema.safeParse(stored).data ?? {};

/** The body of `POST /trains/{id}/confirmations`. A choice of null takes the answer back. */
export const answerSchema = z.strictObject({
  question: z.string().min(1).max(100),
  choice: z.string().min(1).max(200).nullable(),
});

export interface Choice {
  readonly value: string;
  /** The name of a place or a vehicle type. Other choices have their words in the language files. */
  readonly name?: string;
}

export interface Question {
  /** It follows from the values in doubt, so an answer lapses when a later message changes them. */
  readonly id: string;
  readonly kind: QuestionKind;
  /** The code, system or vehicle that it is about. */
  readonly subject: string;
  readonly choices: readonly Choice[];
  /** Set where the answer is no choice, but a figure from 1 up to this. */
  readonly most?: number;
  /** What the message or the vehicle type points to. No check reads it. */
  readonly suggested: string | null;
  readonly answer: Confirmation | null;
}

export const accepts = ({ choices, most = 0 }: Pick<Question, "choices" | "most">, choice: string): boolean =>
  choices.some(({ value }) => value === choice) ||
  (/^\d+(\.\d+)?$/.test(choice) && Number(choice) >= 1 && Number(choice) <= most);
