import { beforeAll, describe, expect, test } from "vitest";
import { address } from "@/components/ui/addresses";
import { EXAMPLE_TRAINS } from "@/lib/compatibility/example-trains";
import { readRouteAddress, routeQuery } from "@/lib/retrieval/routes/address";
import { parametersOf } from "@/lib/retrieval/routes/journey";
import { routeView } from "@/lib/retrieval/routes/view";
import { checkJourney } from "@/lib/undertakings/check-journey";
import { point, section, track } from "@/tests/support/elements";
import { smallNetwork } from "@/tests/support/small-network";

const gauged = (start, end, code, lengthKilometres) =>
  section(start, end, { lengthKilometres, tracks: [track({ ITP_NomGauge: code })] });

let snapshot;
beforeAll(async () => {
  // The direct way from A to B is of metre gauge. The way round by C is of standard gauge.
  snapshot = await smallNetwork([
    gauged("NLA", "NLB", "20", 10),
    gauged("NLA", "NLC", "30", 7),
    gauged("NLC", "NLB", "30", 8),
    point("NLOLD", { validity: { start: null, end: "2020-01-01" } }),
  ]);
});

const read = (query) => readRouteAddress(snapshot, new URLSearchParams(query));
const check = (question) => checkJourney(snapshot, question, null);
const report = async (query, alternative) =>
  routeView(snapshot, await check(read(`from=NLA&to=NLB&${query}`).question), check, alternative);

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
    ["stop=NLZ", "stop"],
    ["avoidSection=NL-0084~L1~NLA~NLZ", "avoidSection"],
    ["avoidPoint=NLB", "avoid.points.0"],
    ["avoidState=Belgium", "avoid.states.0"],
    ["train=freight&changeAt=NLC", "changeTrain"],
    ["train=freight&changeAt=NLB&changeTrain=regional", "changes.0.at"],
    ["changeAt=NLC&changeTrain=regional", "train"],
    ['train=freight&changeAt=NLC&changeTrain={"maxSpeed":-1}', "changeTrain.maxSpeed"],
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

  test("asks about a point that has expired, so that the answer gives the reason", async () => {
    expect((await report("via=NLOLD")).answer).toMatchObject({ found: false, reason: "not-valid-on-date" });
  });

  test("holds the whole question, and is written alike from the question and from the form", () => {
    const query =
      "from=NLA&to=NLB&via=NLC&train=freight&prefer=shortest&stop=NLA&stopsEverywhere=true&stabling=NLB" +
      "&changeAt=NLC&changeTrain=regional&avoidPoint=NLOLD&avoidSection=NL-0084%7EL1%7ENLA%7ENLB&avoidState=BE";
    const { question, journey } = read(`${query}&date=2024-01-25&edition=1`);
    expect(question).toMatchObject({
      stops: ["NLA"],
      stabling: ["NLB"],
      changes: [{ at: "NLC", train: EXAMPLE_TRAINS.regional }],
      avoid: { points: ["NLOLD"], sections: ["NL-0084~L1~NLA~NLB"], states: ["BE"] },
    });
    expect(routeQuery(question).toString()).toBe(`${query}&date=2024-01-25&edition=1`);
    expect(address("", parametersOf(journey))).toBe(`?${query}`);
  });
});

describe("the page's view", () => {
  test("measures a detour and names what blocks the shortest way", async () => {
    expect((await report('train={"wheelsetGauges":[1435]}')).detour).toMatchObject({
      extraMetres: 5000,
      shortestMetres: 10_000,
      byWayOf: ["Point NLC"],
      blockers: ["track-gauge"],
    });
  });

  test.each(["", 'train={"wheelsetGauges":[1000]}', 'train={"wheelsetGauges":[1435]}&via=NLC'])(
    "has no detour for “%s”",
    async (query) => expect((await report(query)).detour).toBeNull(),
  );

  test("says that there is no way round only where one was looked for", async () => {
    const views = ['train={"wheelsetGauges":[1520]}', 'train={"wheelsetGauges":[1520]}&prefer=shortest'];
    expect(await Promise.all(views.map(async (query) => (await report(query)).noWayRound))).toEqual([true, false]);
  });

  test("keeps the same routes side by side when an alternative is chosen", async () => {
    const shown = ({ options }) => options.map(({ via, current, alternative }) => [via.join(), current, alternative]);
    expect(shown(await report(""))).toEqual([
      ["", true, undefined],
      ["NLC", false, "0"],
    ]);
    expect(shown(await report("via=NLC", "0"))).toEqual([
      ["", false, undefined],
      ["NLC", true, "0"],
    ]);
    expect(shown(await report("", "nonsense"))).toEqual(shown(await report("")));
  });
});
