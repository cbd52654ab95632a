/** A search together with how its results are wanted. */
import { z } from "zod";
import { ELEMENT_KINDS } from "../../catalogue/element-kinds";
import { asOfFields, asOfQuerySchema } from "../citation";
import { criteriaOf } from "./criteria";
import { reportingFaults } from "./fault";
import { layoutOf } from "./layout";
import { searchFields, searchTextSchema } from "./question";
import { MOST_COLUMNS, PAGE_ROWS } from "./terms";

const name = z.string().trim().min(1).max(100);
const columns = z.array(name).max(MOST_COLUMNS);
const cursor = z.coerce.number().int().nonnegative();
const limit = z.coerce.number().int().min(1).max(1000);

/** The body of `POST /search`. */
export const searchRequestSchema = z
  .strictObject({
    ...searchFields,
    ...asOfFields,
    columns: columns.optional(),
    sort: name.optional(),
    cursor: cursor.default(0),
    limit: limit.default(PAGE_ROWS),
  })
  .superRefine(reportingFaults((request) => [criteriaOf(request), layoutOf(request, request)]));

/** The query of the page, and of `GET /search`. Commas part the columns. */
export const searchAddressSchema = asOfQuerySchema
  .extend({
    search: searchTextSchema,
    columns: z
      .string()
      .transform((text) => text.split(",").filter(Boolean))
      .pipe(columns)
      .optional(),
    sort: name.optional(),
    cursor: cursor.default(0),
    limit: limit.default(PAGE_ROWS),
    /** For a download: a row for each element, or for each value that the elements state. */
    rows: z.enum(["elements", "values"]).default("elements"),
  })
  .superRefine(reportingFaults((query) => layoutOf(query.search, query)));

export type SearchAddress = z.output<typeof searchAddressSchema>;
export type Paging = Pick<SearchAddress, "columns" | "sort" | "cursor" | "limit">;

/** The query of `GET /search/parameters`. */
export const parameterOfferSchema = z.object({
  element: z.enum(ELEMENT_KINDS),
  q: z.string().trim().max(100).default(""),
});
