import type { Change, ValueDifference } from "../../comparison/changes";
import { daysOf, meaningOf } from "../../comparison/meaning";
import { stateWords } from "../../language/value-words";
import { words } from "../../language/words";
import type { Entry } from "../../network/entries";
import { lineOf, type CellLine } from "../elements/cell";

/** The old and the new value in words, as the element's own page has them. */
export interface Sides {
  readonly before: readonly CellLine[];
  readonly after: readonly CellLine[];
}

/** A gradient profile can have hundreds of steps. Beyond this, only what differs is listed. */
const MOST_LISTED = 6;

function sideOf(entries: readonly Entry[], others: readonly Entry[]): CellLine[] {
  if (entries.length === 0) return [{ text: stateWords("absent"), quiet: true }];
  const distinct = new Map(entries.map((entry) => [meaningOf(entry), entry]));
  const kept = new Set(others.map(meaningOf));
  if (distinct.size <= MOST_LISTED)
    return Array.from(distinct, ([meaning, entry]) => ({
      ...lineOf(entry),
      ...(kept.has(meaning) && { quiet: true }),
    }));
  const shared = [...kept].filter((meaning) => distinct.delete(meaning)).length;
  const rest = shared > 0 ? [{ text: words("changes.table.unchanged", { count: shared }), quiet: true }] : [];
  return [...Array.from(distinct.values(), (entry) => lineOf(entry)), ...rest];
}

const withSystem = (entry: Entry): CellLine => {
  const line = lineOf(entry);
  return { ...line, text: words("changes.table.inSystem", { value: line.text, system: entry.statement.set ?? "–" }) };
};

export const sidesOf = ({ before, after, regrouped }: ValueDifference): Sides =>
  regrouped
    ? { before: before.map(withSystem), after: after.map(withSystem) }
    : { before: sideOf(before, after), after: sideOf(after, before) };

const inOneText = (lines: readonly CellLine[]): string =>
  lines
    .map(({ text, reference, locationPoints = [] }) => [text, reference ?? [], locationPoints].flat().join(", "))
    .join("; ");

/** Each side on one line, for a terminal or a spreadsheet. Dates are ISO 8601 intervals. */
export function sidesInWords(change: Change): readonly [before: string, after: string] {
  if (change.type === "validity") return [change.before.map(daysOf).join("; "), change.after.map(daysOf).join("; ")];
  if (change.type !== "value") return ["", ""];
  const { before, after } = sidesOf(change);
  return [inOneText(before), inOneText(after)];
}
