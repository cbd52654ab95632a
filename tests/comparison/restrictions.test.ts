import { expect, it } from "vitest";
import { gaugingProfiles } from "@/lib/catalogue/lists/infrastructure";
import { NA, NYA, platform, point, pointTrack, section, siding, track, tunnel } from "@/tests/support/elements";
import { comparing, line, told } from "./comparing";

const restrictionOf = async (id, before, after) => {
  const [{ changes }] = (await comparing([line({ [id]: before })], [line({ [id]: after })])).elements;
  return changes[0].restriction;
};

it.each([
  ["IPP_MaxSpeed", 140, 100, "lower-speed"],
  ["IPP_MaxSpeed", 140, [140, 100], "lower-speed"],
  ["IPP_LoadCap", "90 120", "90 100", "lower-load"],
  ["IPP_LoadCap", "90 120", "40 120", "lower-load"],
  ["1.1.1.1.3.1", "GC", "GA", "smaller-gauge"],
  ["ILL_MinRadHorzCurve", 300, 190, "smaller-radius"],
  ["ECS_VoltFreq", ["DC30", "AC10"], "AC10", "lost-system"],
  ["ECS_SystemType", 10, 40, "lost-system"],
  ["CPE_Level", 30, 10, "lost-system"],
  ["CPO_LegacyTrainProtection", 40, 100, "lost-system"],
  ["CPO_LegacyTrainProtection", 40, NA, "lost-system"],
  ["ILR_MagneticBrakes", 10, 50, "stricter-demand"],
  ["IPP_MaxSpeed", 140, NYA, "now-unknown"],
  ["IPP_MaxSpeed", 140, "fast", "now-unknown"],
  ["IPP_MaxSpeed", 140, NA, "now-unknown"],
  ["IPP_MaxAltitude", 12, [], "now-unknown"],
  ["CPE_Level", NA, NYA, "now-unknown"],
])("%s from %j to %j is %s, and the way back is none", async (id, before, after, restriction) => {
  expect(await restrictionOf(id, before, after)).toBe(restriction);
  expect(await restrictionOf(id, after, before)).toBeNull();
});

it("takes an unnamed gauge that gives way to a named one for no loss", async () => {
  expect(await restrictionOf("ILL_Gauging", gaugingProfiles.byLabel("other").code, 30)).toBeNull();
});

it("assumes a loss where two load categories have no order", async () => {
  const [d2, c3] = ["D2-100", "C3-100"];
  expect(await restrictionOf("1.1.1.1.2.3", d2, c3)).toBe("lower-load");
  expect(await restrictionOf("1.1.1.1.2.3", c3, d2)).toBe("lower-load");
});

it("finds a shorter platform and siding, a lost direction and a lost track, but no loss in a tunnel", async () => {
  const station = (metres) =>
    point("A", {
      tracks: [pointTrack({}, { platforms: [platform({ IPL_Length: metres })] })],
      sidings: [siding({ IPP_Length: metres })],
    });
  const before = section("A", "B", { tracks: [track({}, { tunnels: [tunnel()] }), track({}, { id: "2" })] });
  const after = section("A", "B", { tracks: [track({}, { direction: { code: "10" } })] });
  expect(told(await comparing([station(400), before], [station(300), after]))).toEqual([
    "2 removed removed",
    "1 SOLTrackDirection lost-direction",
    "1 T1 removed",
    "1 P1 IPL_Length shorter",
    "S1 IPP_Length shorter",
  ]);
});

it("puts removals and restrictions first, and counts each identity once", async () => {
  const at = (end, IPP_MaxSpeed) => section("A", end, { tracks: [track({ IPP_MaxSpeed })] });
  const comparison = await comparing(
    [at("faster", 100), at("same", 100), at("slower", 100), at("gone", 100)],
    [at("faster", 120), at("new", 100), at("same", 100), at("slower", 80)],
  );
  expect(comparison.elements.map(({ element, status }) => `${element.end} ${status}`)).toEqual([
    "gone removed",
    "slower restricted",
    "new added",
    "faster changed",
  ]);
  expect(comparison.sections).toEqual({ before: 4, added: 1, removed: 1, changed: 2, redated: 0 });
  expect(comparison.metres).toEqual({ before: 40_000, added: 10_000, withdrawn: 10_000 });
});
