import { expect, test } from "vitest";
import { DrawnNetwork } from "@/components/map/drawn-network";
import { baseMap } from "@/lib/retrieval/map/base-map";
import { focusOf } from "@/lib/retrieval/map/focus";
import { geometryOf, namesOf } from "@/lib/retrieval/map/geometry";
import { overviewOf } from "@/lib/retrieval/map/overview";
import { BASE_DETAILS, fromSteps, MARK, toWorld } from "@/lib/retrieval/map/payloads";
import { point, section, track } from "@/tests/support/elements";
import { snapshotOf } from "@/tests/support/register";

const at = (id, latitude, longitude, fields = {}) =>
  point(id, { name: id, position: { latitude, longitude }, ...fields });
const ended = { validity: { start: null, end: "2020-12-31" } };

/** A triangle with a spur, a loop at its end, and a point on no line. */
const ELEMENTS = [
  at("NLA", 52, 5),
  at("NLB", 52.5, 5),
  at("NLC", 52, 6),
  at("NLD", 51.5, 6),
  at("NLE", 53, 4.5),
  section("NLB", "NLA"),
  section("NLB", "NLC"),
  section("NLA", "NLC", { line: "L2" }),
  section("NLD", "NLC", { line: "L2" }),
  section("NLD", "NLD", { line: "L3" }),
];

test("the browser unpacks every section between its own ends, with its own names", async () => {
  const { network } = await snapshotOf(ELEMENTS);
  const [drawn, names] = [new DrawnNetwork(geometryOf(network)), namesOf(network)];
  const sections = drawn.sections.map(({ index, from, to, marks }) => {
    const ends = [from, to].map((end) => names.points[end.index]);
    return [names.lines[index], ...(marks & MARK.reversed ? ends.reverse() : ends)].join(" ");
  });
  expect(sections.sort()).toEqual(["L1 NLB NLA", "L1 NLB NLC", "L2 NLA NLC", "L2 NLD NLC", "L3 NLD NLD"]);
  expect(drawn.points).toHaveLength(5);
  for (const { index, x, y } of drawn.points)
    expect({ x, y }).toEqual(toWorld(network.point(names.points[index]).position));
});

test("a hit test finds the nearest line, not the nearest box", async () => {
  const { network } = await snapshotOf(ELEMENTS);
  const [drawn, { lines }] = [new DrawnNetwork(geometryOf(network)), namesOf(network)];
  expect(lines[drawn.sectionNear(toWorld({ latitude: 52.001, longitude: 5.5 }), 100).index]).toBe("L2");
  expect(drawn.sectionNear(toWorld({ latitude: 52.1, longitude: 5.3 }), 100)).toBeUndefined();
});

test("what is outside its validity is marked and counted", async () => {
  const snapshot = await snapshotOf([
    at("NLA", 52, 5, ended),
    section("NLA", "NLB"),
    section("NLB", "NLC", { tracks: [track({}, ended)] }),
    section("NLC", "NLD"),
  ]);
  expect(geometryOf(snapshot.network).marks).toEqual([MARK.outdatedEnd, MARK.outdatedTracks, 0]);
  expect(overviewOf(snapshot)).toMatchObject({ outdatedSections: 2, lapsed: [] });

  const lapsed = await snapshotOf([section("NLA", "NLB", ended)]);
  expect(geometryOf(lapsed.network).marks).toEqual([MARK.lapsed]);
  expect(overviewOf(lapsed).lapsed).toEqual([{ dataset: "NL-0084", state: "NL", after: "2020-12-31" }]);
});

test("a point far outside its state does not widen the first view", async () => {
  expect(overviewOf(await snapshotOf([...ELEMENTS, at("NLX", 0, 0)])).bounds).toEqual([4.5, 51.5, 6, 53]);
});

test.each([
  ["point=NLB", "point", [5, 52.5, 5, 52.5], 0],
  ["section=NL-0084~L1~NLB~NLA", "section", [5, 52, 5, 52.5], 1],
  ["dataset=NL-0084&line=L2", "line", [5, 51.5, 6, 52], 2],
  ["state=nl", "state", [4.5, 51.5, 6, 53], 0],
  ["state=BE", "missing", null, 0],
  ["point=NLZ", "missing", null, 0],
])("?%s shows a %s", async (query, kind, bounds, highlighted) => {
  const focus = focusOf((await snapshotOf(ELEMENTS)).network, new URLSearchParams(query));
  expect([focus.subject.kind, focus.bounds, focus.highlighted.length]).toEqual([kind, bounds, highlighted]);
});

test.each(BASE_DETAILS)("the %s base map has land where there is land", { timeout: 30_000 }, async (detail) => {
  const { land, unit } = await baseMap(detail);
  const edges = land.flatMap((steps) => fromSteps(steps, unit).map((a, index, ring) => [a, ring.at(index - 1)]));
  const isLand = ([latitude, longitude]) => {
    const { x, y } = toWorld({ latitude, longitude });
    const crossed = edges.filter(([a, b]) => a.y > y !== b.y > y && x < a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y));
    return crossed.length % 2 === 1;
  };
  const [praha, kiruna, sicily] = [
    [50.1, 14.4],
    [67.9, 20.2],
    [37.5, 14],
  ];
  const [northSea, norwegianSea, blackSea] = [
    [55, 3],
    [67, 5],
    [43, 34],
  ];
  expect([praha, kiruna, sicily].map(isLand)).toEqual([true, true, true]);
  expect([northSea, norwegianSea, blackSea].map(isLand)).toEqual([false, false, false]);
});
