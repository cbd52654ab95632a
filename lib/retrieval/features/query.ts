/** The queries of OGC API - Features, Part 1 (OGC 17-069r4). It asks for a 400 on any parameter not declared. */
import { z } from "zod";
import { words } from "../../language/words";
import type { Bounds } from "../../snapshot/network";
import { isoDate, type IsoDate } from "../../network/validity";
import { asOfQuerySchema } from "../citation";
import { scopeSchema } from "../indicators/scope";
import { pageSchema } from "../paging";

const MOST_FEATURES = 1000;

const moment = z.union([z.iso.date(), z.iso.datetime({ offset: true })]);
const isOpenEnd = (text: string): boolean => text === "" || text === "..";

/** The register is read on one day. Of an interval, that is the day nearest to today. */
export function dayOf(datetime: string, today: IsoDate): IsoDate | null {
  // A plus sign that was not escaped arrives as a space.
  const ends = datetime.toUpperCase().replaceAll(" ", "+").split("/");
  const [first = "", last = first] = ends;
  if (ends.length > 2 || ends.every(isOpenEnd)) return null;
  if (!ends.every((end) => isOpenEnd(end) || moment.safeParse(end).success)) return null;
  const [from, to] = [first, last].map((end) => (isOpenEnd(end) ? undefined : end.slice(0, 10)));
  if (from && to && from > to) return null;
  if (from && today < from) return from;
  return to && today > to ? to : today;
}

/** Of six numbers, the third and the last are heights. West lies east of east in a box across the antimeridian. */
function boundsOf(bbox: string): Bounds | null {
  const numbers = bbox.split(",").map((text) => (text.trim() === "" ? NaN : Number(text)));
  if (![4, 6].includes(numbers.length) || !numbers.every(Number.isFinite)) return null;
  const [[west = 0, south = 0], [east = 0, north = 0]] = [numbers, numbers.slice(numbers.length / 2)];
  return south <= north ? [west, south, east, north] : null;
}

const readBy = <Value>(read: (text: string) => Value | null, problem: "datetime" | "bbox"): z.ZodType<Value, string> =>
  z.string().transform((text, context) => {
    const value = read(text);
    if (value === null) context.addIssue({ code: "custom", message: words(`api.problems.${problem}`) });
    return value ?? z.NEVER;
  });

/** Every address takes these and hands them on, so that a GIS can be given one address for a state or a day. */
export const selectionQuerySchema = z.strictObject({
  datetime: readBy((text) => dayOf(text, isoDate(new Date())), "datetime").optional(),
  edition: asOfQuerySchema.shape.edition,
  state: scopeSchema.shape.state,
  dataset: z.string().trim().min(1).max(40).optional(),
  f: z.enum(["json", "geojson"]).optional(),
});

export const featuresQuerySchema = selectionQuerySchema.extend({
  bbox: readBy(boundsOf, "bbox").optional(),
  cursor: pageSchema.shape.cursor,
  /** Section 7.15.2: too high a limit is no error. */
  limit: z.coerce
    .number()
    .int()
    .min(1)
    .default(100)
    .transform((limit) => Math.min(limit, MOST_FEATURES)),
});

export type Selection = z.output<typeof selectionQuerySchema>;
export type FeaturesQuery = z.output<typeof featuresQuerySchema>;
