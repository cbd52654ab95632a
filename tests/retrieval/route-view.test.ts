import { beforeAll, describe, expect, test } from "vitest";
import { groupFindings } from "@/components/route/finding-groups";
import { lackingFields } from "@/components/route/train-fields";
import { EXAMPLE_TRAINS } from "@/lib/compatibility/example-trains";
import { readRouteAddress } from "@/lib/retrieval/routes/address";
import { routeView } from "@/lib/retrieval/routes/view";
import { point, section, track } from "@/tests/support/elements";
import { snapshotOf } from "@/tests/support/register";

const gauged = (start, end, code, lengthKilometres) =>
  section(start, end, { lengthKilometres, tracks: [track({ ITP_NomGauge: code })] });

let snapshot;
beforeAll(async () => {
  // The direct way from A to B is of metre gauge. The way round by C is of standard gauge.
  snapshot = await snapshotOf([
    gauged("NLA", "NLB", "20", 10),
    gauged("NLA", "NLC", "30", 7),
    gauged("NLC", "NLB", "30", 8),
    point("NLOLD", { validity: { start: null, end: "2020-01-01" } }),
  ]);
});

const read = (query) => readRouteAddress(snapshot, new URLSearchParams(query));
const report = (query) => routeView(snapshot, read(`from=NLA&to=NLB&${query}`).question);

describe("the address", () => {
  test("is no question until it has both ends", () => {
    expect(read("to=NLB")).toMatchObject({ question: null, problems: [], journey: { to: { name: "Point NLB" } } });
  });

  test("takes repeated vias and an example's id", () => {
    expect(read("from=NLA&to=NLB&via=NLC&via=NLA&train=freight").question).toMatchObject({
      via: ["NLC", "NLA"],
      train: EXAMPLE_TRAINS.freight,
    });
  });

  test.each([
    ["via=NLZ", "via"],
    ["prefer=fastest", "prefer"],
    ["train=constructor", "train"],
    ["train=[]", "train"],
    ['train={"maxSpeed":-1}', "train.maxSpeed"],
    ['train={"maxspeed":100}', "train.maxspeed"],
  ])("with %s names the field %s, and is not answered", (query, field) => {
    const { problems, question } = read(`from=NLA&to=NLB&${query}`);
    expect([problems.map((problem) => problem.field), question]).toEqual([[field], null]);
  });

  test("keeps a faulty train's sound fields for the form", () => {
    expect(read('train={"maxSpeed":"fast","length":650}').journey.train).toEqual({ length: 650 });
  });

  test("asks about a point that has expired, so that the answer gives the reason", () => {
    expect(report("via=NLOLD").answer).toMatchObject({ found: false, reason: "not-valid-on-date" });
  });
});

describe("the report", () => {
  test("measures a detour and names what blocks the shortest way", () => {
    expect(report('train={"wheelsetGauges":[1435]}').detour).toMatchObject({
      extraMetres: 5000,
      shortestMetres: 10_000,
      byWayOf: ["Point NLC"],
      blockers: ["track-gauge"],
    });
  });

  test.each(["", 'train={"wheelsetGauges":[1000]}', 'train={"wheelsetGauges":[1435]}&via=NLC'])(
    "has no detour for “%s”",
    (query) => expect(report(query).detour).toBeNull(),
  );

  test("counts a section once under a cause, and calls no rule with an open question in order", () => {
    const { failures, questions, inOrder } = groupFindings(
      report('train={"wheelsetGauges":[1435],"passengers":false}&prefer=shortest').answer,
    );
    expect(failures).toMatchObject([{ rule: "track-gauge", lengthMetres: 10_000 }]);
    expect(questions[0]).toMatchObject({ cause: "train", lengthMetres: 10_000 });
    expect(questions[0].rules.length).toBeGreaterThan(1);
    expect(inOrder).toEqual(["tunnel-fire"]);
  });

  test("leads to the fields that a rule lacks, and to the details of ETCS only with ETCS", () => {
    expect(lackingFields({ etcsLevels: [] }, "train-protection")).toEqual(["classB"]);
    expect(lackingFields({ etcsLevels: [2], classB: [], escTypes: [] }, "train-protection")).toEqual([
      "etcsBaseline",
      "trainIntegrity",
      "etcsInfill",
    ]);
    expect(lackingFields({ pantographs: [{ head: "1450 mm" }] }, "pantograph-head")).toEqual(["pantographs"]);
  });
});
