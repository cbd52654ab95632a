/** A GIS makes its table from the first page, so every feature of a collection has all of its columns. */
import { z } from "zod";
import { parametersOf, type Parameter } from "../../catalogue/catalogue";
import { ELEMENT_KINDS, type ElementKind } from "../../catalogue/element-kinds";
import { headerFields } from "../../editing/fields";

export type ColumnsSchema = z.ZodObject<Record<string, z.ZodType>>;

const text = z.string().nullable();
const day = z.iso.date().nullable();
const count = z.number().int();

const SHARED = {
  dataset: z.string(),
  state: z.string(),
  validFrom: day,
  validTo: day,
  outdated: z.boolean().describe("Some of it is outside its validity, or its dataset has lapsed."),
};

/** What names and places an element is no statement, and would be an empty column. */
function statedOn(kind: ElementKind): Parameter[] {
  const headers = headerFields(kind).map(({ parameter }) => parameter);
  return parametersOf(kind).filter((parameter) => !headers.includes(parameter));
}

function withParameters(own: Record<string, z.ZodType>, kinds: readonly ElementKind[]): ColumnsSchema {
  const values = Object.fromEntries(kinds.flatMap(statedOn).map(({ key, name }) => [key, text.describe(name)]));
  return z.object({ ...own, ...values, ...own });
}

export const SECTION_COLUMNS = withParameters(
  {
    name: z.string(),
    line: z.string(),
    start: z.string(),
    end: z.string(),
    manager: text,
    nature: z.string(),
    ...SHARED,
    lengthKilometres: z.number().nullable(),
    tracks: count,
    highestSpeedKmh: z.number().nullable(),
  },
  ELEMENT_KINDS.filter((kind) => kind.startsWith("section")),
);

export const POINT_COLUMNS = withParameters(
  {
    name: z.string(),
    pointType: z.string(),
    lines: z.string(),
    ...SHARED,
    tracks: count,
    platforms: count,
    sidings: count,
    longestPlatformMetres: z.number().nullable(),
  },
  ELEMENT_KINDS.filter((kind) => !kind.startsWith("section")),
);

export const inColumns = ({ shape }: ColumnsSchema, values: Record<string, unknown>): Record<string, unknown> =>
  Object.fromEntries(Object.keys(shape).map((column) => [column, values[column] ?? null]));
