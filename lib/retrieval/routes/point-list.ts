/** A list of points as planners paste it: ids, names or TAF codes, from a spreadsheet, a timetable or a message. */
import { z } from "zod";
import { groupBy } from "../../network/group-by";
import type { PointInForce } from "../../network/in-force";
import { onceEach } from "../../network/once";
import type { Network } from "../../snapshot/network";
import { foldName, tafCodesOf } from "../../snapshot/place-index";
import { asOfFields } from "../citation";
import { placeOf, type Place } from "../places";

export const pointListSchema = z.strictObject({ text: z.string().max(100_000), ...asOfFields });

export interface ListedPoint {
  /** Counted from 1. */
  readonly line: number;
  readonly text: string;
  readonly status: "found" | "ambiguous" | "unknown";
  /** The point, those that it may be, or for an unknown one those with a similar name. */
  readonly places: readonly Place[];
}

const MOST_OFFERED = 8;
/** Each search for similar names reads every point. */
const MOST_SEARCHES = 50;
const LONGEST_TEXT = 200;

const keyOf = (text: string): string => foldName(text).replaceAll(" ", "");

/** Timetables often leave the country out of a TAF code. */
function keysOf(point: PointInForce): Set<string> {
  const codes = tafCodesOf(point).flatMap((code) => [code, code.replace(/^[A-Z]{2}/i, "")]);
  return new Set(
    [point.id, ...point.descriptions.map(({ stated }) => stated.name), ...codes].map(keyOf).filter(Boolean),
  );
}

const pointsByKey = onceEach(({ points }: Network) =>
  groupBy(
    points.flatMap((point) => Array.from(keysOf(point), (key) => ({ key, point }))),
    ({ key }) => key,
  ),
);

/** The points whose id, TAF code or whole name this is. */
export function pointsCalled(network: Network, text: string): PointInForce[] {
  const byId = network.point(text);
  return byId
    ? [byId]
    : (pointsByKey(network)
        .get(keyOf(text))
        ?.map(({ point }) => point) ?? []);
}

interface Cell {
  readonly text: string;
  readonly points: readonly PointInForce[];
}

/** Times, dates and kilometres. Without its punctuation, one could pass for a TAF code. */
const FIGURES = /^[+-]?\d{1,4}([:.,/-]\d{1,4})*$/;

/** A name may hold a comma, so a text is split only where it names no point as it stands. */
function cellsOf(network: Network, raw: string, [separator, ...finer]: readonly string[]): Cell[] {
  const text = raw
    .trim()
    .replace(/^"([^"]*)"$/, "$1")
    .trim();
  if (text === "" || (FIGURES.test(text) && !network.point(text))) return [];
  const points = text.includes("\t") ? [] : pointsCalled(network, text);
  if (points.length > 0 || separator === undefined) return [{ text, points }];
  return text.split(separator).flatMap((part) => cellsOf(network, part, finer));
}

/** The columns of a row name one point: an id beside a name settles which. Remarks name none, and do not count. */
function rowAsOne(cells: readonly Cell[]): Cell[] {
  const naming = cells.filter(({ points }) => points.length > 0);
  const named = [...new Set(naming.flatMap(({ points }) => points))];
  const agreed = named.filter((point) => naming.every(({ points }) => points.includes(point)));
  const text = (naming.length > 0 ? naming : cells).map((cell) => cell.text).join("\t");
  return cells.length > 0 ? [{ text, points: agreed.length > 0 ? agreed : named }] : [];
}

export function readPointList(network: Network, text: string): ListedPoint[] {
  const lines = text.split(/\r\n?|\n/).map((line) => cellsOf(network, line, ["\t", ";", ","]));
  const filled = lines.filter((cells) => cells.length > 0);
  const namesSeveral = (cells: readonly Cell[]): boolean =>
    new Set(cells.flatMap(({ points }) => (points.length === 1 ? points : []))).size > 1;
  // Several lines are a table's rows, unless they list points between commas or semicolons.
  const isTable = filled.length > 1 && (text.includes("\t") || !filled.some(namesSeveral));

  let searches = 0;
  const similarTo = (name: string): PointInForce[] =>
    searches++ < MOST_SEARCHES
      ? network.places.search(name.split("\t").find((cell) => /\p{L}/u.test(cell)) ?? name)
      : [];
  return lines.flatMap((cells, index) =>
    (isTable ? rowAsOne(cells) : cells).map(({ text: entry, points }) => ({
      line: index + 1,
      text: entry.slice(0, LONGEST_TEXT).replaceAll("\t", " · "),
      status: points.length === 1 ? "found" : points.length > 1 ? "ambiguous" : "unknown",
      places: (points.length > 0 ? points : similarTo(entry.slice(0, LONGEST_TEXT)))
        .slice(0, MOST_OFFERED)
        .map(placeOf),
    })),
  );
}
