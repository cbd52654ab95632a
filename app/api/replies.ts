import { ZodError } from "zod";
import { outageProblem } from "@/lib/language/outage-words";
import { fieldProblems, inOneLine, refusalProblem, type FieldProblem } from "@/lib/language/problem-words";
import { words } from "@/lib/language/words";
import { isRefusal } from "@/lib/network/refusal";
import { pageSchema, wholePageSchema } from "@/lib/retrieval/paging";
import { taggedJson } from "./tagged";

const TITLES = {
  400: "invalid",
  401: "notSignedIn",
  403: "forbidden",
  404: "notFound",
  409: "conflict",
  413: "tooLarge",
  422: "refused",
  429: "tooMany",
  503: "unavailable",
} as const;
const MOST_PROBLEMS = 20;
const MOST_BODY_BYTES = 256 * 1024;
const MOST_BODY_LEVELS = 32;

/** An error that the caller can mend, or wait out. */
export class Problem extends Error {
  constructor(
    readonly status: keyof typeof TITLES,
    readonly errors: readonly FieldProblem[],
    /** Further members of the reply. */
    readonly extensions: object = {},
  ) {
    super(inOneLine(errors));
  }
}

function problemOf(error: unknown): Problem | null {
  if (error instanceof Problem) return error;
  if (error instanceof ZodError) return new Problem(400, fieldProblems(error).slice(0, MOST_PROBLEMS));
  if (isRefusal(error)) return new Problem(404, [refusalProblem(error)]);
  const outage = outageProblem(error);
  return outage && new Problem(503, [outage]);
}

/** Replies with the result as JSON, or with an RFC 9457 problem that names the field. */
export async function reply(work: () => object | Promise<object>): Promise<Response> {
  try {
    const result = await work();
    return result instanceof Response ? result : taggedJson(result);
  } catch (error) {
    const problem = problemOf(error);
    if (!problem) throw error;
    const { status, errors, message, extensions } = problem;
    if (status === 503) console.error(error);
    const body = {
      type: "about:blank",
      title: words(`problems.${TITLES[status]}`),
      status,
      detail: message,
      errors,
      ...extensions,
    };
    return Response.json(body, { status, headers: { "content-type": "application/problem+json" } });
  }
}

export const queryOf = (request: Request): Record<string, string> =>
  Object.fromEntries(new URL(request.url).searchParams);

/** Without zero bytes, which PostgreSQL cannot store. Refuses depth before anything else would recurse into it. */
function storable(value: unknown, depth = 0): unknown {
  if (typeof value === "string") return value.replaceAll("\0", "\ufffd");
  if (typeof value !== "object" || value === null) return value;
  if (depth >= MOST_BODY_LEVELS)
    throw new Problem(400, [{ field: "body", message: words("problems.tooDeep", { levels: MOST_BODY_LEVELS }) }]);
  if (Array.isArray(value)) return value.map((item) => storable(item, depth + 1));
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, storable(member, depth + 1)]));
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Problem(400, [
      { field: "body", message: words("problems.notJson", { cause: error instanceof Error ? error.message : "" }) },
    ]);
  }
}

/** Stops reading as soon as the body is too large. */
export async function bytesOf(request: Request, most: number): Promise<Buffer<ArrayBuffer>> {
  const reader = request.body?.getReader();
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    bytes += chunk.value.length;
    if (bytes > most)
      throw new Problem(413, [{ field: "body", message: words("problems.bodyLimit", { bytes: most }) }]);
    chunks.push(chunk.value);
  }
  return Buffer.concat(chunks);
}

/** No body at all reads as `{}`. */
export async function jsonBodyOf(request: Request): Promise<unknown> {
  const text = new TextDecoder().decode(await bytesOf(request, MOST_BODY_BYTES));
  return storable(parsed(text || "{}"));
}

export interface List<Item> {
  readonly items: readonly Item[];
  readonly total: number;
  readonly nextCursor: string | null;
}

function slice<Item>(all: readonly Item[], cursor: number, limit: number): List<Item> {
  const end = cursor + limit;
  return { items: all.slice(cursor, end), total: all.length, nextCursor: end < all.length ? String(end) : null };
}

/** All in one page, unless the query has a `limit`. */
export function wholeList<Item>(all: readonly Item[], query: object = {}): List<Item> {
  const { cursor, limit = all.length } = wholePageSchema.parse(query);
  return slice(all, cursor, limit);
}

/** The page that the query's `cursor` and `limit` ask for. */
export function pageOf<Source, Item>(
  all: readonly Source[],
  query: object,
  present: (source: Source) => Item,
): List<Item> {
  const { cursor, limit } = pageSchema.parse(query);
  const page = slice(all, cursor, limit);
  return { ...page, items: page.items.map(present) };
}
