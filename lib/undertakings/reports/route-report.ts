/**
 * A route check as a record. It holds its results in words and figures, and refers to nothing in the register or
 * the rule book, so that it reads the same whatever becomes of those. A change to its shape needs a new version.
 */
import { z } from "zod";

const span = z.tuple([z.number().int(), z.number().int()]).readonly();
const extent = { spans: z.array(span).readonly(), lengthMetres: z.number(), points: z.number() };
const texts = z.array(z.string()).readonly();
const facts = z.array(z.tuple([z.string(), z.string()]).readonly()).readonly();
const outcome = z.enum(["fail", "unknown", "condition", "pass", "not-applicable"]);

export const verdictSchema = z.enum(["compatible", "conditional", "undecided", "incompatible"]).nullable();

const findingSchema = z.object({
  message: z.string(),
  /** What the message was made of, for a reader of another language. */
  said: z
    .object({
      reason: z.string().nullable(),
      trainValue: z.string().nullable(),
      registerValue: z.string().nullable(),
      speed: z.number().nullable(),
      gathered: z.array(z.string()),
    })
    .optional(),
  trainValue: z.string().nullable(),
  registerValue: z.string().nullable(),
  vehicle: z.string().nullable(),
  ...extent,
});

export const routeReportSchema = z.object({
  version: z.literal(1),
  madeAt: z.iso.datetime(),
  /** The code of the language that it was made in. */
  language: z.string().default("en"),
  /** The query of the route's address, without edition and date. */
  query: z.string(),
  edition: z.number(),
  date: z.string(),
  invented: z.boolean(),
  rulesVersion: z.number(),
  releases: z
    .array(
      z.object({
        dataset: z.string(),
        edition: z.number(),
        effectiveFrom: z.string(),
        hash: z.string(),
        lapsedAfter: z.string().nullable(),
      }),
    )
    .readonly(),
  /** The undertaking whose decisions were applied. */
  company: z.string().nullable(),
  verdict: verdictSchema,
  summary: z.string(),
  lengthMetres: z.number(),
  /** Stops, stabling, what was avoided and the like. */
  journey: facts,
  trains: z.array(z.object({ title: z.string(), name: z.string().nullable(), rows: facts })),
  points: z.array(
    z.object({
      id: z.string(),
      name: z.string(),
      latitude: z.number(),
      longitude: z.number(),
      /** It was named in the question. */
      asked: z.boolean(),
      importance: z.number(),
    }),
  ),
  /** Each leads from the point with its index to the next. */
  sections: z.array(
    z.object({
      id: z.string(),
      line: z.string(),
      manager: z.string(),
      track: z.string().nullable(),
      lengthMetres: z.number(),
      outcome: outcome.nullable(),
      permittedSpeed: z.number().nullable(),
      protection: z.string().nullable(),
    }),
  ),
  /** By outcome and rule, or by decision. */
  groups: z
    .array(
      z.object({
        outcome,
        rule: z.string(),
        subject: z.string(),
        decision: z.string().nullable(),
        findings: z.array(findingSchema).readonly(),
        ...extent,
      }),
    )
    .readonly(),
  decisions: z
    .array(
      z.object({
        id: z.string(),
        engineer: z.string(),
        decidedOn: z.string(),
        reason: z.string(),
        condition: z.string().nullable(),
      }),
    )
    .readonly(),
  questions: z.array(
    z.object({
      addressee: z.string(),
      cause: z.string(),
      subject: z.string(),
      ask: z.string(),
      missing: texts,
      ...extent,
    }),
  ),
  rules: z.array(
    z.object({ rule: z.string().optional(), subject: z.string(), outcome, metres: z.record(outcome, z.number()) }),
  ),
  reversals: z.array(z.number().int()),
});

export type RouteReport = z.output<typeof routeReportSchema>;
export type FindingGroup = RouteReport["groups"][number];
export type AlikeFindings = FindingGroup["findings"][number];

/** Without `format`, a report comes as JSON. */
export const reportQuerySchema = z.object({ format: z.enum(["pdf", "xlsx"]).optional() });
