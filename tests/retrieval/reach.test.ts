import { expect, test } from "vitest";
import { drawingOrder } from "@/lib/retrieval/map/drawing-order";
import { readReachAddress } from "@/lib/retrieval/reach/address";
import { reachOf } from "@/lib/retrieval/reach/reach";
import { reachReport } from "@/lib/retrieval/reach/report";
import { reasonsFor } from "@/lib/retrieval/reach/why";
import { NYA, point, pointTrack } from "../support/elements";
import { route } from "../support/register";
import { GOOD_TRAIN, goodSection, goodTrack, smallNetwork } from "../support/small-network";

const withTrack = (start, end, values, fields) => goodSection(start, end, { tracks: [goodTrack(values, fields)] });
const [LIGHT, UNWIRED] = [{ IPP_LoadCap: "40 120" }, { ECS_SystemType: 40, ECS_VoltFreq: undefined }];

/** A runs to B; from there a secondary rule is open to C, a main rule to D, and the way to E and F fails. */
const snapshot = await smallNetwork([
  goodSection("A", "B"),
  withTrack("B", "C", { IPP_MaxAltitude: NYA }),
  withTrack("C", "D", { ILL_Gauging: NYA }),
  withTrack("B", "E", LIGHT),
  goodSection("E", "F"),
  withTrack("A", "G", LIGHT),
  withTrack("D", "H", UNWIRED),
  withTrack("A", "I", {}, { direction: { code: "10" } }),
]);

function colours(on, question) {
  const { legend, sections } = reachOf(on, { train: GOOD_TRAIN, ...question });
  const rows = drawingOrder(on.network).sections.map(({ section: { stated } }, index) => {
    const { outcome, reach } = legend[parseInt(sections[index], 36)];
    return [stated.start + stated.end, reach ? `${outcome} ${reach}` : outcome];
  });
  return Object.fromEntries(rows);
}

test("every section has its outcome, and from a depot the best way that leads to it", () => {
  expect(colours(snapshot, {})).toMatchObject({ AB: "pass", BC: "minor", CD: "unknown", BE: "fail", AI: "differs" });
  expect(colours(snapshot, { depot: "A" })).toEqual({
    ...{ AB: "pass clear", BC: "minor minor", CD: "unknown no-fail", AI: "differs clear" },
    ...{ BE: "fail edge", AG: "fail edge", DH: "fail edge", EF: "pass beyond" },
  });
});

test("a section is run in the direction in which the train meets it", () => {
  expect(colours(snapshot, { depot: "I" })).toMatchObject({ AI: "differs no-fail", AB: "pass no-fail" });
  const { directions } = reasonsFor(snapshot.network, GOOD_TRAIN, snapshot.network.section("NL-0084~L1~A~I"));
  expect(directions.map(({ to, grade }) => [to.id, grade])).toEqual([
    ["I", "pass"],
    ["A", "unknown"],
  ]);
  expect(directions[1].findings[0].message).toContain("normal direction");
});

test("the lengths add up, and the most frequent blocker comes first", () => {
  const answer = reachOf(snapshot, { train: GOOD_TRAIN, depot: "A", byRule: true });
  const outcomes = { pass: 20_000, condition: 0, minor: 10_000, differs: 10_000, unknown: 10_000, fail: 30_000 };
  const reached = { clear: 20_000, minor: 30_000, "no-fail": 40_000 };
  expect(answer).toMatchObject({ outcomes, reached, states: [{ state: "NL", outcomes, reached }] });
  expect(answer.blockers.map(({ rule, sections }) => [rule, sections])).toEqual([
    ["load", 2],
    ["energy-system", 1],
  ]);
  expect(answer.rules[0]).toEqual({ rule: "load", fail: 20_000, trainLacks: 0, otherUnknown: 0 });
});

test("blockers that read the same are one", async () => {
  const partlyWired = goodTrack();
  partlyWired.statements.push({ id: "ECS_SystemType", applicable: "Y", value: "40", set: "unwired" });
  const fork = await smallNetwork([withTrack("A", "B", UNWIRED), goodSection("A", "C", { tracks: [partlyWired] })]);
  expect(reachOf(fork, { train: GOOD_TRAIN, depot: "A" }).blockers).toMatchObject([{ sections: 2 }]);
});

test("it agrees with the route check on every point", () => {
  const reaches = colours(snapshot, { depot: "A" });
  const verdicts = { clear: "compatible", minor: "undecided", "no-fail": "undecided" };
  for (const [[, to], colour] of Object.entries(reaches))
    expect(route(snapshot, { from: "A", to, train: GOOD_TRAIN }).verdict, to).toBe(
      verdicts[colour.split(" ")[1]] ?? "incompatible",
    );
});

test("a train of which nothing is stated passes nowhere", () => {
  const { outcomes, reached } = reachOf(snapshot, { train: {}, depot: "A" });
  expect([outcomes.unknown, reached]).toEqual([80_000, { clear: 0, minor: 0, "no-fail": 80_000 }]);
});

test("a point that fails stops the train, and as the depot keeps it in", async () => {
  const narrow = point("B", { tracks: [pointTrack({ ITP_NomGauge: 20, ILL_Gauging: 30 })] });
  const blocked = await smallNetwork([goodSection("A", "B"), goodSection("B", "C"), narrow]);
  expect(colours(blocked, { depot: "A" })).toEqual({ AB: "pass edge", BC: "pass beyond" });
  const { depot, reached } = reachOf(blocked, { train: GOOD_TRAIN, depot: "B" });
  expect([depot.fails.length, reached["no-fail"]]).toEqual([1, 0]);
});

test("a change of gauge is never a way with nothing unknown", async () => {
  const mixed = await smallNetwork([goodSection("A", "B"), withTrack("B", "C", { ITP_NomGauge: 70 })]);
  const train = { ...GOOD_TRAIN, wheelsetGauges: [1435, 1668] };
  expect(colours(mixed, { train, depot: "A" })).toEqual({ AB: "pass clear", BC: "pass no-fail" });
});

test("the download has a row for each section, and an unknown depot is refused by name", () => {
  const [sections] = reachReport(snapshot, { train: GOOD_TRAIN, depot: "A" }, "Test").tables;
  expect([...sections.rows].find(([id]) => id.endsWith("B~E")).slice(5)).toEqual([
    10,
    "Fails",
    "Fails",
    "load category",
    "Stops the train",
  ]);
  expect(() => reachOf(snapshot, { train: {}, depot: "Z" })).toThrow("depot");
  const address = readReachAddress(snapshot, new URLSearchParams("train=freight&depot=Z"));
  expect(address).toMatchObject({ question: null, problems: [{ field: "depot" }] });
});
