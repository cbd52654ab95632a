import type { ElementKind } from "../../catalogue/element-kinds";
import type { Answer } from "../../crosswalk/derive";
import { carry, everyRow } from "./carry";
import type { Cell, Reading } from "./cell";
import { columnOf, marksWhere, type Column } from "./columns";
import { figureHolds } from "./comparison";
import type { Criterion, Test } from "./criteria";
import type { Marks } from "./marks";
import type { Matching } from "./matching";
import type { Searched } from "./rows";
import { scopeColumn } from "./scopes";
import { ANSWERS, type Scope } from "./terms";

/** For each choice, how many elements the search would find with that choice in place of what is chosen now. */
export interface Counts {
  /** The most frequent first. */
  readonly choices: readonly { readonly reading: Reading; readonly count: number }[];
  /** How many rarer values there are. */
  readonly more: number;
  readonly states: ReadonlyMap<Answer, number>;
  readonly range: readonly [least: Reading, greatest: Reading] | null;
}

/** What the rest of the search leaves of one level. */
interface Remaining {
  readonly kind: ElementKind;
  readonly marks: Marks;
}

/** From the level of a test up to that of the elements that are counted. */
type Way = readonly [Remaining, ...Remaining[]];

const MOST_CHOICES = 60;

/** What remains of the next level, given what remains of the last. */
const narrowNext =
  (searched: Searched) =>
  (last: Remaining, { kind, marks }: Remaining): Remaining => ({
    kind,
    marks: marks.and(carry(searched, last.marks, last.kind, kind)),
  });

function rowsPerCell(searched: Searched, { cells, codes }: Column, way: Way): Uint32Array {
  const rows = new Uint32Array(cells.length);
  for (const row of way.reduceRight(narrowNext(searched)).marks.rows()) {
    const code = codes[row] ?? 0;
    rows[code] = (rows[code] ?? 0) + 1;
  }
  return rows;
}

/** A station with three platforms of one height counts once, so each choice is carried up to it. */
function countAbove(searched: Searched, column: Column, way: Way, has: (cell: Cell) => boolean): number {
  const chosen: Remaining = { kind: way[0].kind, marks: marksWhere(column, has) };
  return way.reduce(narrowNext(searched), chosen).marks.rows().length;
}

function rangeOf(readings: readonly Reading[]): Counts["range"] {
  let [least, greatest]: (Reading | undefined)[] = [];
  for (const reading of readings) {
    if (reading.number === null) continue;
    if (reading.number < (least?.number ?? Infinity)) least = reading;
    if (reading.number > (greatest?.number ?? -Infinity)) greatest = reading;
  }
  return least && greatest ? [least, greatest] : null;
}

function countsIn(searched: Searched, column: Column, way: Way, figure: Test["figure"]): Counts {
  const byKey = new Map<string, { reading: Reading; count: number; last: Cell }>();
  const states = new Map(ANSWERS.map((state) => [state, 0]));
  rowsPerCell(searched, column, way).forEach((count, code) => {
    const cell = column.cells[code];
    if (!cell || count === 0) return;
    states.set(cell.state, (states.get(cell.state) ?? 0) + count);
    for (const reading of cell.readings) {
      if (!figureHolds(figure, reading)) continue;
      const tally = byKey.get(reading.key);
      if (!tally) byKey.set(reading.key, { reading, count, last: cell });
      else if (tally.last !== cell) Object.assign(tally, { count: tally.count + count, last: cell });
      if (tally?.reading.alias) tally.reading = reading;
    }
  });
  const all = [...byKey.values()].filter(({ reading }) => !reading.alias).sort((a, b) => b.count - a.count);
  const choices = all.slice(0, MOST_CHOICES);
  const rest = { more: all.length - choices.length, range: rangeOf(all.map(({ reading }) => reading)) };
  if (way.length === 1) return { ...rest, choices, states };

  const count = (has: (cell: Cell) => boolean): number => countAbove(searched, column, way, has);
  const countChoice = ({ key }: Reading): number =>
    count(({ readings }) => readings.some((reading) => reading.key === key && figureHolds(figure, reading)));
  return {
    ...rest,
    states: new Map(ANSWERS.map((state) => [state, count((cell) => cell.state === state)])),
    choices: choices.map(({ reading }) => ({ reading, count: countChoice(reading) })).sort((a, b) => b.count - a.count),
  };
}

export interface CountedTest {
  readonly test: Test;
  /** Its place in each list of conditions, from the outermost. */
  readonly path: readonly number[];
  readonly counts: Counts;
}

/** Every test's counts. Of an "or", the other alternatives are left out too. */
export function countsOfTests(matching: Matching): CountedTest[] {
  const { searched, search } = matching;
  const walk = (criteria: readonly Criterion[], together: boolean, way: Way, above: readonly number[]): CountedTest[] =>
    criteria.flatMap((criterion, index) => {
      const [{ kind, marks }, ...outer] = way;
      const others = together ? criteria.toSpliced(index, 1) : [];
      const here: Way = [{ kind, marks: marks.and(matching.all(others, kind)) }, ...outer];
      const path = [...above, index];
      if (criterion.type === "test") {
        const counts = countsIn(searched, columnOf(searched, criterion.field), here, criterion.figure);
        return [{ test: criterion, path, counts }];
      }
      if (criterion.type !== "with") return walk(criterion.criteria, criterion.type === "and", here, path);
      const inner = { kind: criterion.element, marks: everyRow(searched, criterion.element) };
      return walk(criterion.criteria, true, [inner, ...here], path);
    });
  return walk(matching.criteria, true, [{ kind: search.element, marks: matching.within() }], []);
}

export async function countsOfScope(matching: Matching, scope: Scope): Promise<Counts> {
  const { searched, search, criteria } = matching;
  const marks = matching.within(scope).and(matching.all(criteria, search.element));
  return countsIn(
    searched,
    await scopeColumn(searched, search.element, scope),
    [{ kind: search.element, marks }],
    null,
  );
}
