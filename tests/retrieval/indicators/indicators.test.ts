import { describe, expect, test } from "vitest";
import { classedElements } from "@/lib/retrieval/indicators/behind";
import { classesOf, indicatorById, INDICATORS } from "@/lib/retrieval/indicators/catalogue";
import { className, headlineShare, percentWords } from "@/lib/retrieval/indicators/indicator-words";
import { overviewOf } from "@/lib/retrieval/indicators/overview";
import { trendOf } from "@/lib/retrieval/indicators/trend";
import { NA, NYA, platform, point, pointTrack, section, track, tunnel } from "../../support/elements";
import { newRegister, publish, withEnds } from "../../support/register";
import { smallNetwork } from "../../support/small-network";

const withTracks = (start, end, values, fields = {}) =>
  section(start, end, { tracks: values.map((one, index) => track(one, { id: String(index) })), ...fields });

async function sharesOf(id, elements, scope = {}) {
  const [{ shares }] = overviewOf(await smallNetwork(elements), scope, [indicatorById(id)]).indicators;
  return Object.fromEntries(shares.map((share) => [share.class, share.amount]));
}

const [DC, AC, DIESEL] = [
  { ECS_SystemType: 10, ECS_VoltFreq: "DC30" },
  { ECS_SystemType: 10, ECS_VoltFreq: "AC10" },
  { ECS_SystemType: 40 },
];

test.each([
  ["electrification", [DC, DIESEL], "dc-3"],
  ["electrification", [DC, AC], "several-supplies"],
  ["electrification", [{ ECS_SystemType: 10, ECS_VoltFreq: NYA }], "unstated-supply"],
  ["electrification", [DIESEL, DIESEL], "not-electrified"],
  ["electrification", [DIESEL, {}], "no-data"],
  ["etcs-level", [{ CPE_Level: 20 }, { CPE_Level: 30 }], "level-2"],
  ["etcs-level", [{ CPE_Level: 10 }, { CPE_Level: NYA }], "no-data"],
  ["etcs-level", [{ CPE_Level: NA }], "not-applicable"],
  ["etcs-baseline", [{ CPE_Level: 30, CPE_Baseline: 30 }], "baseline-3"],
  ["etcs-baseline", [{ CPE_Level: 30 }], "unstated-baseline"],
  ["class-b", [{ CPO_Installed: "N" }], "no-class-b"],
  ["class-b", [{ CPO_LegacyTrainProtection: NA }], "not-applicable"],
  ["loading-gauge", [{ ILL_Gauging: { value: "190", label: "GC" } }], "disputed"],
  ["axle-load", [{ IPP_LoadCap: "90 100" }], "load-22"],
  ["axle-load", [{ IPP_LoadCap: ["20 100", NYA] }], "no-data"],
  ["speed", [{ IPP_MaxSpeed: 160 }, { IPP_MaxSpeed: 40 }], "speed-160"],
  ["speed", [{ IPP_MaxSpeed: 0 }], "no-data"],
  ["track-gauge", [{ ITP_NomGauge: 30 }], "1435"],
  ["tsi-energy", [{ EDE_ECVerification: "NL/00000000000001/2020/000001" }], "verified"],
  ["tsi-energy", [{}], "no-data"],
])("%s of tracks with %j is %s", async (id, tracks, expected) => {
  expect(await sharesOf(id, [withTracks("A", "B", tracks)])).toEqual({ [expected]: 10_000 });
});

test("a network that states nothing has no 'no' anywhere", async () => {
  const station = point("A", { tracks: [pointTrack({}, { platforms: [platform()] })] });
  const snapshot = await smallNetwork([station, section("A", "B", { tracks: [track({}, { tunnels: [tunnel()] })] })]);
  const read = overviewOf(snapshot, {}).indicators.filter(({ id }) => !id.endsWith("-length"));
  expect(read.filter(({ total, unknown }) => total === 0 || unknown !== total)).toEqual([]);
  expect(new Set(read.map(headlineShare))).toEqual(new Set(["Unknown"]));
});

test("a tunnel counts once, and parts that contradict each other are neither yes nor no", async () => {
  const under = (...tunnels) => ({ tracks: [track({}, { tunnels })] });
  const [yes, no] = [{ ITU_EmergencyPlan: "Y" }, { ITU_EmergencyPlan: "N" }];
  const elements = [
    section("A", "B", under(tunnel(yes), tunnel(yes, { id: "T2" }))),
    section("B", "C", under(tunnel(yes), tunnel(no, { id: "T2" }))),
  ];
  expect(await sharesOf("emergency-plan", elements)).toEqual({ plan: 1, disputed: 1 });
});

describe("scopes", () => {
  const elements = [
    withTracks("A", "B", [
      { IPP_FreightCorridor: 10, ...DIESEL },
      { IPP_FreightCorridor: NA, ...DC },
    ]),
    withTracks("B", "C", [{ IPP_TENClass: 40, ...AC }], { manager: "0099", lengthKilometres: 3 }),
    withTracks("C", "D", [DC], { nature: { code: "20" } }),
  ];

  test("links are left out, and track is counted by the track", async () => {
    const totals = { lineMetres: 13_000, trackMetres: 23_000, electrifiedMetres: 13_000, sections: 2 };
    expect(overviewOf(await smallNetwork(elements), {})).toMatchObject(totals);
  });

  test("a corridor counts only its own tracks, and names the line that does not say", async () => {
    const totals = { lineMetres: 10_000, trackMetres: 10_000, electrifiedMetres: 0, unplacedMetres: 3000 };
    expect(overviewOf(await smallNetwork(elements), { corridor: "Rhine-Alpine RFC" })).toMatchObject(totals);
  });

  test.each([{ manager: "0099" }, { ten: "none" }])("%j has one section, and the list says which", async (scope) => {
    const listed = classedElements(await smallNetwork(elements), indicatorById("electrification"), scope, "yes");
    expect(listed.map(({ element, amount }) => [element.place.id, amount])).toEqual([["NL-0084~L1~B~C", 3000]]);
  });

  test("a state that has published nothing has no figures", async () => {
    const snapshot = await smallNetwork(elements);
    expect(() => overviewOf(snapshot, { state: "NL,DE" })).toThrow("state: unknown-dataset DE");
  });
});

test("rounding never makes all of nearly all", () => {
  expect([1, 9999, 10_000].map((part) => percentWords(part, 10_000))).toEqual(["<0.1%", ">99.9%", "100.0%"]);
});

test("every class has words", () => {
  expect(INDICATORS.flatMap(classesOf).filter((id) => className(id).startsWith("indicators."))).toEqual([]);
});

test("the trend counts each release as it took effect, and reads a past release only once", async () => {
  const register = newRegister();
  const release = (published, level, validity) =>
    publish(register, withEnds([withTracks("A", "B", [{ CPE_Level: level }], { validity })]), { published });
  await release("2020-01-01", NYA, { start: "2020-02-01", end: "2020-12-31" });
  await release("2021-01-01", 10, { start: "2021-01-01", end: null });
  await release("2022-01-01", 30, { start: "2022-01-01", end: null });
  const snapshot = await register.snapshot({ date: "2022-06-01" });

  const steps = await trendOf(register, snapshot, indicatorById("etcs-level"), {});
  expect(steps.map(({ date, figure }) => [date, figure.yes, figure.no, figure.unknown])).toEqual([
    ["2020-01-01", 0, 0, 10_000],
    ["2021-01-01", 0, 10_000, 0],
    ["2022-01-01", 10_000, 0, 0],
    ["2022-06-01", 10_000, 0, 0],
  ]);
  const withoutStore = { indexOf: () => Promise.reject(new Error("read again")) };
  expect(await trendOf(withoutStore, snapshot, indicatorById("speed"), { manager: "0084" })).toHaveLength(4);
});
