import { z } from "zod";
import { foldLabel } from "../../catalogue/code-list";
import { freightCorridors } from "../../catalogue/lists/infrastructure";
import { words } from "../../language/words";
import { asOfFields } from "../citation";
import { routeQuestionSchema } from "../routes/question";
import { searchFields, searchSchema, searchTextSchema } from "../search/question";

export const CORRIDORS = freightCorridors.codes.flatMap(({ label }) => label ?? []);

/** By its name, with or without "RFC", by its code, or as "RFC 1". */
const corridor = z.union([z.string(), z.number()]).transform((given, context) => {
  const text = String(given);
  const number = /^RFC\s*(\d+)$/i.exec(text.trim())?.[1];
  const named = CORRIDORS.find((label) => [text, `${text} RFC`].some((name) => foldLabel(name) === foldLabel(label)));
  const label = named ?? freightCorridors.byCode(number ? `${number}0` : text.trim())?.label;
  if (!label) context.addIssue({ code: "invalid_value", values: CORRIDORS, input: text });
  return label ?? z.NEVER;
});

const state = z
  .string()
  .trim()
  .toUpperCase()
  .regex(/^([A-Z]{2}|ALL)$/, { error: () => words("design.problems.state") });

const fieldsSchema = z.strictObject({
  /** Alone, whole states, or "all". Beside another field, they narrow it. */
  states: z
    .preprocess((given) => (typeof given === "string" ? [given] : given), z.array(state).min(1).max(100))
    .optional(),
  corridor: corridor.optional(),
  route: routeQuestionSchema.optional(),
  search: searchSchema.optional(),
  /** The vehicle meets each requirement on this percentage of the length that has data for it. */
  coverage: z.number().positive().max(100).default(100),
  ...asOfFields,
});

/** A search's own fields may stand at the top level. */
function withSearchGathered(body: unknown): unknown {
  if (typeof body !== "object" || body === null || "search" in body) return body;
  const entries = Object.entries(body);
  const search = entries.filter(([name]) => Object.hasOwn(searchFields, name));
  const rest = entries.filter((entry) => !search.includes(entry));
  return search.length > 0 ? { ...Object.fromEntries(rest), search: Object.fromEntries(search) } : body;
}

/** `state` without an `element` is no search: it is how the other routes name states. */
function withStatesNamed(body: unknown): unknown {
  if (typeof body !== "object" || body === null || !("state" in body) || "element" in body || "states" in body)
    return body;
  const { state: states, ...rest } = body;
  return { ...rest, states };
}

const bodySchema = z.preprocess(
  (body) => withSearchGathered(withStatesNamed(body)),
  fieldsSchema.superRefine((question, context) => {
    const [first, second] = (["corridor", "route", "search"] as const).filter((name) => question[name]);
    if (second) context.addIssue({ code: "custom", path: [second], message: words("design.problems.several") });
    if (!first && !question.states)
      context.addIssue({ code: "custom", path: ["states"], message: words("design.problems.none") });
  }),
);

/** A route may be the whole body of `POST /routes`, with its own date and edition. */
export const envelopeQuestionSchema = bodySchema.transform((question) => ({
  ...question,
  date: question.date ?? question.route?.date,
  edition: question.edition ?? question.route?.edition,
}));

export type EnvelopeQuestion = z.output<typeof envelopeQuestionSchema>;

const texts = z.union([z.string(), z.array(z.string())]).optional();
const list = texts.transform((given) => [given ?? []].flat().flatMap((text) => text.trim() || []));
const first = list.transform(([text]) => text);

/** The same question as an address holds it. */
export const envelopeAddressSchema = z.object({
  states: list,
  corridor: first,
  from: first,
  to: first,
  via: list,
  search: first,
  coverage: first,
});

export type EnvelopeAddress = z.output<typeof envelopeAddressSchema>;

export function questionIn({
  states,
  corridor: name,
  from,
  to,
  via,
  search,
  coverage,
}: EnvelopeAddress): z.ZodSafeParseResult<EnvelopeQuestion> {
  const searched = z.object({ search: searchTextSchema.optional() }).safeParse({ search });
  return envelopeQuestionSchema.safeParse({
    states: states.length > 0 ? states.flatMap((text) => text.split(",")) : undefined,
    corridor: name,
    route: (from ?? to) ? { from, to, via } : undefined,
    search: searched.success ? searched.data.search : search,
    coverage: coverage && Number(coverage),
  });
}
