import { describe, expect, test } from "vitest";
import { messages } from "@/lib/language/messages";
import { colouringOf } from "@/lib/retrieval/map/colouring";
import { classifierFor } from "@/lib/retrieval/map/section-classes";
import { SHARED_CLASSES, THEME_CLASSES, THEMES } from "@/lib/retrieval/map/theme-classes";
import { NA, NYA, point, section, track } from "@/tests/support/elements";
import { snapshotOf } from "@/tests/support/register";
import { smallNetwork } from "@/tests/support/small-network";

const withTracks = (start, end, tracks, fields = {}) =>
  section(start, end, { tracks: tracks.map((values, index) => track(values, { id: String(index) })), ...fields });

async function readingOf(theme, ...tracks) {
  const { network } = await smallNetwork([withTracks("NLA", "NLB", tracks)]);
  return classifierFor(theme)(network.sections[0]);
}

const wire = (voltage, set = "1") => ({ ECS_SystemType: { value: "10", set }, ECS_VoltFreq: { value: voltage, set } });
const noWire = { ECS_SystemType: "40" };
const changeOfSystem = {
  ECS_SystemType: [wire("").ECS_SystemType, wire("", "2").ECS_SystemType],
  ECS_VoltFreq: [wire("DC30").ECS_VoltFreq, wire("DC40", "2").ECS_VoltFreq],
};

describe("one track", () => {
  test.each([
    ["speed", { IPP_MaxSpeed: 160 }, "from-160"],
    ["speed", { IPP_MaxSpeed: 159 }, "from-120"],
    ["speed", { IPP_MaxSpeed: 40 }, "under-80"],
    ["speed", { IPP_MaxSpeed: 0 }, "no-data"],
    ["speed", { IPP_MaxSpeed: NYA }, "no-data"],
    ["speed", { IPP_MaxSpeed: NA }, "not-applicable"],
    ["speed", { "1.1.1.1.2.4": "250" }, "from-250"],
    ["energy", wire("AC10"), "ac-25"],
    ["energy", wire("DC60"), "other"],
    ["energy", wire("90"), "other"],
    ["energy", changeOfSystem, "several"],
    ["energy", { ...noWire, ECS_VoltFreq: NYA }, "none"],
    ["energy", { ECS_SystemType: "10", ECS_VoltFreq: NYA }, "no-data"],
    ["energy", { "1.1.1.2.2.1": "AC 15kV-16.7Hz" }, "ac-15"],
    ["energy", { "1.1.1.2.2.1": "not electrified" }, "none"],
    ["energy", { "1.1.1.2.2.1": "other: DC 1.2kV" }, "other"],
    ["track-gauge", { ITP_NomGauge: "10" }, "narrow"],
    ["track-gauge", { ITP_NomGauge: ["30", "40"] }, "several"],
    ["track-gauge", { "1.1.1.1.4.1": "1668" }, "1668"],
    ["loading-gauge", { ILL_Gauging: ["10", "30"] }, "gc"],
    ["loading-gauge", { ILL_Gauging: "90" }, "other"],
    ["loading-gauge", { ILL_Gauging: "350" }, "no-data"],
    ["loading-gauge", { ILL_Gauging: { value: "190", label: "GC" } }, "disputed"],
    ["loading-gauge", { "1.1.1.1.3.1": "GA", "1.1.1.1.3.2": "G1, G2" }, "g2"],
    ["load", { IPP_LoadCap: ["60 120", "90 90"] }, "d4"],
    ["load", { IPP_LoadCap: "70 0" }, "d"],
    ["load", { IPP_NCLoadCap: "CM4" }, "other"],
    ["load", { "1.1.1.1.2.3": "E5-100" }, "e"],
    ["protection", { CPE_Level: "30", CPO_LegacyTrainProtection: "40" }, "both"],
    ["protection", { CPE_Level: "20", CPO_LegacyTrainProtection: "100" }, "etcs-only"],
    ["protection", { CPE_Level: "20", CPO_LegacyTrainProtection: NYA }, "etcs"],
    ["protection", { CPE_Level: NYA, CPO_LegacyTrainProtection: "40" }, "class-b"],
    ["protection", { CPE_Level: "10", CPO_LegacyTrainProtection: NA }, "no-etcs"],
    ["protection", { CPO_LegacyTrainProtection: "100" }, "no-class-b"],
    ["protection", { CPE_Level: "10", CPO_LegacyTrainProtection: "100" }, "none"],
    ["protection", { "1.1.1.3.2.1": "none", "1.1.1.3.5.1": "PZB 90" }, "class-b-only"],
    ["ten", { IPP_TENClass: ["10", "20"] }, "core"],
    ["ten", { IPP_TENClass: "50" }, "extended-core"],
    ["ten", { IPP_TENClass: "40" }, "none"],
    ["ten", { networkType: "TEN HS" }, "high-speed"],
    ["ten", { networkType: "off-TEN" }, "none"],
  ])("%s classes %j as %s", async (theme, values, expected) => {
    expect((await readingOf(theme, values)).class).toBe(expected);
  });

  test.each(THEMES.filter((theme) => !["manager", "completeness"].includes(theme)))(
    "%s has no data for a track that states nothing",
    async (theme) => expect((await readingOf(theme, {})).class).toBe("no-data"),
  );
});

describe("tracks that differ", () => {
  test("the fastest counts, and the reading says that they differ", async () => {
    expect(await readingOf("speed", { IPP_MaxSpeed: 100 }, { IPP_MaxSpeed: 140 }, {})).toEqual({
      class: "from-120",
      value: "140 km/h",
      tracksDiffer: true,
    });
  });

  test("two systems are several, and one system beside no wire is that system", async () => {
    expect(await readingOf("energy", wire("AC10"), wire("DC30"))).toMatchObject({
      class: "several",
      value: "AC 25kV-50Hz; DC 3kV",
    });
    expect((await readingOf("energy", noWire, wire("DC30"))).class).toBe("dc-3");
  });

  test("one track's “none” does not speak for another's gap", async () => {
    expect((await readingOf("energy", noWire, { ECS_SystemType: NYA })).class).toBe("no-data");
    expect((await readingOf("ten", { IPP_TENClass: "40" }, {})).class).toBe("no-data");
  });
});

describe("the legend", () => {
  test("sums each class in its own order, with links and gaps apart", async () => {
    const { network } = await snapshotOf([
      withTracks("NLA", "NLB", [{ IPP_MaxSpeed: 60 }], { lengthKilometres: 1 }),
      withTracks("NLB", "NLC", [{ IPP_MaxSpeed: 200 }], { lengthKilometres: 2 }),
      withTracks("NLC", "NLD", [{ IPP_MaxSpeed: 70 }], { lengthKilometres: 4 }),
      withTracks("NLD", "NLE", [{}], { lengthKilometres: 8, nature: { code: "20" } }),
      withTracks("NLE", "NLF", [{}], { lengthKilometres: 16 }),
    ]);
    const { legend, readings, sections } = colouringOf(network, "speed");
    expect(legend.map((row) => [row.class, row.lengthMetres])).toEqual([
      ["from-200", 2000],
      ["under-80", 5000],
      ["no-data", 16_000],
      ["link", 8000],
    ]);
    expect(sections.map((index) => readings[index].value)).toEqual(["60 km/h", "200 km/h", "70 km/h", "", ""]);
  });

  test("gives a ninth manager another colour than its neighbour", async () => {
    const places = [0, 1, 2, 3, 4, 5, 6, 7, 0.1];
    const { network } = await snapshotOf(
      places.flatMap((place, index) => [
        point(`NLA${index}`, { position: { latitude: 52, longitude: 4 + place / 4 } }),
        section(`NLA${index}`, "NLB", { manager: `000${index}`, lengthKilometres: 20 - index }),
      ]),
    );
    const colours = colouringOf(network, "manager").legend.map(({ manager }) => manager.colour);
    expect(colours).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 7]);
  });

  test.each([
    [1000, "all"],
    [999, "from-90"],
    [750, "from-75"],
    [499, "under-50"],
  ])("%i of 1,000 required values is %s", (met, expected) => {
    const stated = { completeness: { required: 1000, met } };
    expect(classifierFor("completeness")({ link: false, stated }).class).toBe(expected);
  });

  test("has a name for every class", () => {
    for (const theme of THEMES)
      expect(Object.keys(messages.map.themes[theme].classes).sort()).toEqual([...THEME_CLASSES[theme]].sort());
    expect(Object.keys(messages.map.sharedClasses)).toEqual(SHARED_CLASSES);
  });
});
