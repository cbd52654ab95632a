import { describe, expect, test } from "vitest";
import { namesAlong, pointsAround, ticksAlong } from "@/components/strip/scale";
import { routeQuestionSchema } from "@/lib/retrieval/routes/question";
import { stripOf } from "@/lib/retrieval/routes/strip";
import { traceRoute } from "@/lib/retrieval/routes/trace";
import { point, section, tunnel } from "../support/elements";
import { GOOD_TRAIN, goodSection, goodTrack, smallNetwork } from "../support/small-network";

const atKilometre = (id, kilometre) => point(id, { railwayLocations: [{ line: "L1", kilometre }] });
const ENDS = [atKilometre("A", 20), atKilometre("B", 30)];
const BACK = { from: "B", to: "A" };

const strip = async (elements, question) =>
  stripOf(traceRoute(await smallNetwork(elements), routeQuestionSchema.parse({ from: "A", to: "B", ...question })));
const inShort = (spans, show = String) =>
  spans.map(({ from, to, value }) => `${from / 1000}-${to / 1000} ${show(value)}`);

describe("the strip", () => {
  const elements = [
    goodSection("A", "C"),
    goodSection("C", "D", { tracks: [goodTrack({ IPP_LoadCap: "40 120" })] }),
    section("D", "E", { nature: { code: "20" }, tracks: [], lengthKilometres: 1 }),
    goodSection("E", "B", { tracks: [goodTrack({ ECS_VoltFreq: undefined, IPP_MaxSpeed: 0 })] }),
  ];

  test("joins equal neighbours, and leaves links, gaps and placeholders unknown", async () => {
    const { lineSpeed, energy, findings, permittedSpeed } = await strip(elements);
    expect(inShort(lineSpeed)).toEqual(["0-20 120", "20-31 null"]);
    expect(inShort(energy, (value) => value.class)).toEqual(["0-20 dc-3", "20-21 link", "21-31 no-data"]);
    expect([findings, permittedSpeed]).toEqual([[], []]);
  });

  test("permits no speed where the train fails, and marks what happens at points", async () => {
    const changes = [{ at: "E", train: { ...GOOD_TRAIN, maxSpeed: 80 } }];
    const { findings, permittedSpeed, points } = await strip(elements, {
      train: GOOD_TRAIN,
      stops: ["C"],
      stabling: ["B"],
      changes,
    });
    expect(findings).toContainEqual({ from: 10_000, to: 20_000, value: { outcome: "fail", rules: ["load"] } });
    expect(inShort(permittedSpeed)).toEqual(["0-10 100", "10-31 null"]);
    expect(points.map(({ marks }) => marks.join())).toEqual(["", "stop", "", "change", "stabling"]);
  });

  test("shows the track of the running direction", async () => {
    const tracks = [
      goodTrack({}, { direction: { code: "10" } }),
      goodTrack({ IPP_MaxSpeed: 60 }, { id: "2", direction: { code: "20" } }),
    ];
    expect(inShort((await strip([section("A", "B", { tracks })], BACK)).lineSpeed)).toEqual(["0-10 60"]);
  });

  test("gives a tunnel that two sections state whole its own length", async () => {
    const tracks = [goodTrack({}, { tunnels: [tunnel({ ITU_Length: 2000 })] })];
    const { tunnels } = await strip([section("A", "B", { tracks }), section("B", "C", { tracks }), ...ENDS], BACK);
    expect(tunnels.map(({ value }) => value.lengthMetres)).toEqual([2000]);
  });

  test("places a tunnel by its portals, or says that it cannot", async () => {
    const portal = (kilometre) => ({ latitude: 52, longitude: 5, kilometre });
    const tunnels = async (start, end) => {
      const tracks = [
        goodTrack({}, { tunnels: [tunnel({ ITU_Length: 2000 }, { start: portal(start), end: portal(end) })] }),
      ];
      return inShort((await strip([section("A", "B", { tracks }), ...ENDS], BACK)).tunnels, ({ placed }) => placed);
    };
    expect([await tunnels(21, 23), await tunnels(1, 3)]).toEqual([["7-9 true"], ["4-6 false"]]);
  });

  test("gives a clicked span its points, and writes names and kilometres that have room", async () => {
    const drawn = await strip(elements);
    expect(pointsAround(drawn, { from: 12_000, to: 21_000 })).toEqual({ fromIndex: 1, toIndex: 3 });
    const onPhone = namesAlong(drawn, 1).filter(({ shown }) => shown === "");
    expect(onPhone.map(({ point }) => point.id).sort()).toEqual(["A", "B", "C", "D"]);
    expect(ticksAlong(346_305, 10).at(-1)).toBe(300_000);
  });
});

describe("gradients", () => {
  const HUMP = ["+10.0(+20.000)", "-05.0(+24.000)"];
  const sloping = (profile, code = "30") => goodTrack({ ILL_GradProfile: profile }, { id: code, direction: { code } });
  async function slopes(tracks, question, ends = ENDS) {
    const { gradient } = await strip([section("A", "B", { tracks }), ...ends], question);
    return inShort(gradient, (value) => value && `${value.signed ? "" : "±"}${value.millimetresPerMetre}`);
  }

  test("turn round with the running direction", async () => {
    expect(await slopes([sloping(HUMP)])).toEqual(["0-4 10", "4-10 -5"]);
    expect(await slopes([sloping(HUMP)], BACK)).toEqual(["0-6 5", "6-10 -10"]);
  });

  test("follow the kilometres where the section is stated against them", async () => {
    expect(await slopes([sloping(HUMP)], {}, [atKilometre("A", 30), atKilometre("B", 20)])).toEqual([
      "0-6 5",
      "6-10 -10",
    ]);
  });

  test("on a return track are the same whichever way its signs are meant", async () => {
    for (const profile of [HUMP, ["-10.0(+20.000)", "+05.0(+24.000)"]])
      expect(await slopes([sloping(HUMP, "10"), sloping(profile, "20")], BACK)).toEqual(["0-6 5", "6-10 -10"]);
  });

  test("have no direction on a return track alone, nor in a dataset that never falls", async () => {
    expect(await slopes([sloping(HUMP, "20")], BACK)).toEqual(["0-6 ±5", "6-10 ±10"]);
    expect(await slopes([sloping(["+10.0(+20.000)", "+05.0(+24.000)"])])).toEqual(["0-4 ±10", "4-10 ±5"]);
  });

  test("are unknown before the first step, and only a steepness where they cannot be placed", async () => {
    expect(await slopes([sloping(["-05.0(+24.000)"])])).toEqual(["0-4 null", "4-10 -5"]);
    expect(await slopes([sloping(["+03.0(+120.000)", "-08.0(+124.000)"])])).toEqual(["0-10 ±8"]);
  });
});
