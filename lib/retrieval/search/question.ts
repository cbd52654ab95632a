/**
 * A search as it is asked. In an address it is the one query parameter `search`, which holds its JSON:
 * `searchQuery` writes that, and `searchTextSchema` reads it. /search and /design both take it, beside `date` and `edition`.
 */
import { z } from "zod";
import { ELEMENT_KINDS } from "../../catalogue/element-kinds";
import { words } from "../../language/words";
import { criteriaOf } from "./criteria";
import { reportingFaults } from "./fault";
import {
  MOST_CORNERS,
  MOST_LEVELS,
  NETWORK_CHOICES,
  OPERATORS,
  STATUS_CHOICES,
  type Condition,
  type Search,
} from "./terms";

const MOST_IN_LIST = 500;

const text = z.string().trim().max(500);

const oneOrMany = (one: z.ZodType<string>, error: () => string): z.ZodType<string[]> =>
  z.union([one, z.array(one).max(MOST_IN_LIST)], { error }).transform((given) => [given].flat());

const literal = z.union([text, z.number(), z.boolean()]);
const value = z.union([literal, z.array(literal).max(MOST_IN_LIST)], { error: () => words("search.problems.literal") });

/** One object for all four forms, because the errors of a union name no field. Its depth is finite, to spare the stack. */
function conditionSchema(levels: number): z.ZodType<Condition> {
  const inner = z.array(
    levels > 1 ? conditionSchema(levels - 1) : z.never({ error: () => words("search.problems.tooDeep") }),
  );
  return z
    .strictObject({
      parameter: text,
      op: z.enum(OPERATORS),
      value,
      figure: z.strictObject({ op: z.enum(OPERATORS), value }),
      is: oneOrMany(text, () => words("search.problems.texts")),
      and: inner,
      or: inner,
      with: z.enum(ELEMENT_KINDS),
      where: inner,
    })
    .partial();
}

const state = text.toUpperCase().regex(/^[A-Z]{2}$/, { error: () => words("search.problems.state") });
const corner = z.tuple([z.number().min(-180).max(180), z.number().min(-90).max(90)]);

export const searchFields = {
  element: z.enum(ELEMENT_KINDS),
  state: oneOrMany(state, () => words("search.problems.state")).optional(),
  manager: oneOrMany(text, () => words("search.problems.texts")).optional(),
  line: oneOrMany(text, () => words("search.problems.texts")).optional(),
  network: oneOrMany(z.enum(NETWORK_CHOICES), () =>
    words("search.problems.oneOf", { choices: NETWORK_CHOICES.join(", ") }),
  ).optional(),
  status: oneOrMany(z.enum(STATUS_CHOICES), () =>
    words("search.problems.oneOf", { choices: STATUS_CHOICES.join(", ") }),
  ).optional(),
  area: z.array(corner).min(2).max(MOST_CORNERS).optional(),
  where: z.array(conditionSchema(MOST_LEVELS)).optional(),
};

export const searchSchema: z.ZodType<Search> = z.strictObject(searchFields).superRefine(reportingFaults(criteriaOf));

/** The field `search` of a query string. */
export const searchTextSchema = z
  .string()
  .transform((json, context): unknown => {
    try {
      return JSON.parse(json);
    } catch {
      context.addIssue({ code: "custom", message: words("search.problems.notJson") });
      return z.NEVER;
    }
  })
  .pipe(searchSchema);
