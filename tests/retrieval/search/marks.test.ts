import fc from "fast-check";
import { expect, test } from "vitest";
import { Links } from "@/lib/retrieval/search/links";
import { Marks } from "@/lib/retrieval/search/marks";

const SEED = { seed: 633 };
const flags = (length) => fc.array(fc.boolean(), { minLength: length, maxLength: length });
const marksOf = (list) => Marks.where(list, Boolean);
const rowsOf = (list) => list.flatMap((flag, row) => (flag ? [row] : []));

test.each([0, 1, 31, 32, 33, 64, 100])("marks on %i rows behave as a set", (length) => {
  expect(Marks.all(length).rows()).toEqual([...Array(length).keys()]);
  const agree = (a, b) => {
    expect(a.map((_, row) => marksOf(a).has(row))).toEqual(a);
    expect(marksOf(a).and(marksOf(b)).rows()).toEqual(rowsOf(a.map((flag, row) => flag && b[row])));
    expect(marksOf(a).or(marksOf(b)).rows()).toEqual(rowsOf(a.map((flag, row) => flag || b[row])));
  };
  fc.assert(fc.property(flags(length), flags(length), agree), { ...SEED, numRuns: 20 });
});

test("links lead to every target of the marked sources, and to no other", () => {
  const pairs = fc.array(fc.tuple(fc.nat(39), fc.nat(69)), { maxLength: 120 });
  const agree = (list, marked) => {
    const links = new Links(40, 70, [list.map(([source]) => source), list.map(([, target]) => target)]);
    const reached = new Set(list.filter(([source]) => marked[source]).map(([, target]) => target));
    expect(links.follow(marksOf(marked)).rows()).toEqual([...reached].sort((a, b) => a - b));
    expect([...links.targetsOf(7)]).toEqual(list.filter(([source]) => source === 7).map(([, target]) => target));
  };
  fc.assert(fc.property(pairs, flags(40), agree), SEED);
});
