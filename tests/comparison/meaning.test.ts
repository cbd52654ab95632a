import { describe, expect, it } from "vitest";
import { PARAMETERS } from "@/lib/catalogue/catalogue";
import { saysTheSame } from "@/lib/comparison/compare";
import {
  NA,
  NYA,
  platform,
  point,
  pointTrack,
  pointTunnel,
  section,
  siding,
  sidingTunnel,
  track,
  tunnel,
} from "@/tests/support/elements";
import { comparing, days, line, told } from "./comparing";

const { xml: misspelt } = PARAMETERS.find(({ element, xml }) => element === "section-track" && xml?.aliases);
const inSets = (...systems) => ({
  CPE_Level: systems.map(([set, value]) => ({ set, value })),
  CPE_Baseline: systems.map(([set, , value]) => ({ set, value })),
});

describe("spelling is no change", () => {
  it.each([
    ["padding", { IPP_MaxSpeed: "080" }, { " IPP_MaxSpeed ": " 80.0" }],
    ["a padded code", { ITP_NomGauge: "030" }, { ITP_NomGauge: "30" }],
    ["a padded code that no list has", { ITP_NomGauge: "0999" }, { ITP_NomGauge: "999" }],
    ["a misspelt id", { [misspelt.aliases[0]]: NYA }, { [misspelt.id]: NYA }],
    ["a label", { ITP_NomGauge: { value: "30", label: "normaalspoor" } }, { ITP_NomGauge: "30" }],
    ["the vocabulary", { IPP_MaxSpeed: 80, ITP_NomGauge: 30 }, { "1.1.1.1.2.4": 80, "1.1.1.1.4.1": 1435 }],
    ["order", { IPP_MaxSpeed: 80, ILL_Gauging: [10, 30] }, { ILL_Gauging: [30, 10], IPP_MaxSpeed: 80 }],
    ["an exact repeat", { IPP_MaxSpeed: [80, 80] }, { IPP_MaxSpeed: 80 }],
    ["a filler beside N", { IPP_MaxSpeed: { applicable: "N", value: "0" } }, { IPP_MaxSpeed: NA }],
    ["Set names", inSets(["a", "20", "20"], ["b", "30", "30"]), inSets(["y", "30", "30"], ["x", "20", "20"])],
    [
      "a Set name on the only system",
      inSets(["a", "20", "20"]),
      { CPE_Level: { set: "a", value: "20" }, CPE_Baseline: 20 },
    ],
  ])("%s", (_, before, after) => {
    expect(saysTheSame([line(before)], [line(after)])).toBe(true);
  });

  it("nor is the order of tracks, of versions, or of parts without an id", () => {
    const tracks = [track({ IPP_MaxSpeed: 80 }), track({ IPP_MaxSpeed: 90 }, { id: "2" })];
    const versions = [section("A", "B", { tracks, ...days(null, "2024-12-31") }), line({}, days("2025-01-01"))];
    expect(saysTheSame(versions, [versions[1], { ...versions[0], tracks: tracks.toReversed() }])).toBe(true);
    const nameless = [10, 30].map((code) => pointTrack({ ITP_NomGauge: code }, { id: null }));
    expect(saysTheSame([point("A", { tracks: nameless })], [point("A", { tracks: nameless.toReversed() })])).toBe(true);
  });

  it("nor a section that is stated twice alike", () => {
    expect(saysTheSame([line({ IPP_MaxSpeed: 80 })], [line({ IPP_MaxSpeed: 80 }), line({ IPP_MaxSpeed: 80 })])).toBe(
      true,
    );
  });
});

describe("meaning is", () => {
  it("each of the four states", () => {
    const states = [{ IPP_MaxSpeed: 80 }, { IPP_MaxSpeed: NA }, { IPP_MaxSpeed: NYA }, {}];
    for (const a of states) for (const b of states) expect(saysTheSame([line(a)], [line(b)])).toBe(a === b);
  });

  const at = (value) => ({ IPP_MaxSpeed: { value: "80", locationPoints: [{ kilometre: "1", value }] } });
  it.each([
    ["a parameter that nobody knows", { XYZ_Own: "a" }, { XYZ_Own: "b" }, ["1 XYZ_Own"]],
    ["a value that cannot be used", { IPP_MaxAltitude: "high" }, { IPP_MaxAltitude: "low" }, ["1 IPP_MaxAltitude"]],
    ["a location point", at("60"), at("40"), ["1 IPP_MaxSpeed lower-speed"]],
    [
      "which baseline goes with which level",
      inSets(["a", "20", "20"], ["b", "30", "30"]),
      inSets(["a", "20", "30"], ["b", "30", "20"]),
      ["1 CPE_Level", "1 CPE_Baseline"],
    ],
  ])("%s", async (_, before, after, changes) => {
    expect(told(await comparing([line(before)], [line(after)]))).toEqual(changes);
  });

  it.each([
    [line({}), line({}, { lengthKilometres: 11 }), "SOLLength"],
    [line({}), line({}, { manager: "84" }), "SOLIMCode"],
    [point("A"), point("A", { name: "Other" }), "OPName"],
    [point("A"), point("A", { position: { latitude: 52.1, longitude: 5 } }), "OPGeographicLocation"],
    [point("A"), point("A", { railwayLocations: [{ line: "L1", kilometre: 2 }] }), "OPRailwayLocation"],
  ])("a structural field (%#)", async (before, after, id) => {
    expect(told(await comparing([before], [after]))).toEqual([id]);
  });

  it("a value of any part, however deep", async () => {
    const network = (ITU_Length) => [
      section("A", "B", { tracks: [track({}, { tunnels: [tunnel({ ITU_Length })] })] }),
      point("A", {
        tracks: [
          pointTrack({}, { tunnels: [pointTunnel({ ITU_Length })], platforms: [platform({ IPL_Length: ITU_Length })] }),
        ],
        sidings: [siding({}, { tunnels: [sidingTunnel({ ITU_Length })] })],
      }),
    ];
    expect(told(await comparing(network(200), network(300)))).toEqual([
      "1 T1 ITU_Length",
      "1 T1 ITU_Length",
      "1 P1 IPL_Length",
      "S1 T1 ITU_Length",
    ]);
  });

  it("a validity date", () => {
    expect(saysTheSame([line({}, days("2024-01-01"))], [line({}, days("2024-01-02"))])).toBe(false);
  });
});
