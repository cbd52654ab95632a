import type { ElementKind } from "../../catalogue/element-kinds";
import type { Answer } from "../../crosswalk/derive";
import type { Cell, Reading } from "./cell";
import { columnOf, type Column } from "./columns";
import { figureHolds } from "./comparison";
import type { Criterion, Test } from "./criteria";
import { both, carry, everyRow, marksOfWords, type Marks } from "./marks";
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

const WORD_BITS = 32;
const MOST_CHOICES = 2 * WORD_BITS - ANSWERS.length;

function rowsPerCell(searched: Searched, { cells, codes }: Column, way: Way): Uint32Array {
  const { marks } = way.reduceRight((outer, { kind, marks: own }) => ({
    kind,
    marks: both(own, carry(searched, outer.marks, outer.kind, kind)),
  }));
  const rows = new Uint32Array(cells.length);
  for (let row = 0; row < codes.length; row++) {
    const code = codes[row] ?? 0;
    if (marks[row]) rows[code] = (rows[code] ?? 0) + 1;
  }
  return rows;
}

/** A station with three platforms of one height counts once, so each choice travels up to it as a bit. */
function countAbove(
  searched: Searched,
  column: Column,
  way: Way,
  choices: readonly ((cell: Cell) => boolean)[],
): number[] {
  if (choices.length > WORD_BITS)
    return [choices.slice(0, WORD_BITS), choices.slice(WORD_BITS)].flatMap((part) =>
      countAbove(searched, column, way, part),
    );
  const words = column.cells.map((cell) =>
    choices.reduce((word, has, bit) => (has(cell) ? word | (1 << bit) : word), 0),
  );
  const { marks } = way.reduce(
    (inner, { kind, marks: own }) => ({ kind, marks: both(own, carry(searched, inner.marks, inner.kind, kind)) }),
    { kind: way[0].kind, marks: marksOfWords(column, words) },
  );
  const counts = choices.map(() => 0);
  for (const mark of marks)
    for (let word = mark; word !== 0; word &= word - 1) {
      const bit = WORD_BITS - 1 - Math.clz32(word & -word);
      counts[bit] = (counts[bit] ?? 0) + 1;
    }
  return counts;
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

  const counts = countAbove(searched, column, way, [
    ...ANSWERS.map((state) => (cell: Cell) => cell.state === state),
    ...choices.map(
      ({ reading: { key } }) =>
        ({ readings }: Cell) =>
          readings.some((reading) => reading.key === key && figureHolds(figure, reading)),
    ),
  ]);
  return {
    ...rest,
    states: new Map(ANSWERS.map((state, bit) => [state, counts[bit] ?? 0])),
    choices: choices
      .map(({ reading }, index) => ({ reading, count: counts[ANSWERS.length + index] ?? 0 }))
      .sort((a, b) => b.count - a.count),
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
      const here: Way = [{ kind, marks: both(marks, matching.all(others, kind)) }, ...outer];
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
  const marks = both(matching.within(scope), matching.all(criteria, search.element));
  return countsIn(
    searched,
    await scopeColumn(searched, search.element, scope),
    [{ kind: search.element, marks }],
    null,
  );
}
