import { describe, expect, test } from "vitest";
import { putIntoWords } from "@/lib/language/route-words";
import { NA, NYA, section, tunnel } from "../support/elements";
import { checkOn, goodTrack, WITH_ETCS } from "../support/small-network";

const inSet = (set, value) => ({ set, value: String(value) });
const inTunnel = (values) => ({ tunnels: [tunnel(values)] });
const twoSupplies = (type, voltage) => ({
  ECS_SystemType: [inSet("a", 10), inSet("b", type)],
  ECS_VoltFreq: [inSet("a", "DC30"), { set: "b", ...voltage }],
});
const noXmlEnergy = { ECS_SystemType: undefined, ECS_VoltFreq: undefined };
const SHORT = { end: { latitude: 52.005, longitude: 5, kilometre: 1.5 } };
const ok = "pass";
const [trainMissing, registerMissing] = ["unknown train-missing", "unknown register-missing"];

/** For each rule: the case, the track's changes, the train's changes, and the result. */
const CASES = {
  "track-gauge": [
    ["one of several fits", { ITP_NomGauge: [40, 30] }, {}, ok],
    ["1520 is not 1524", { ITP_NomGauge: 40 }, { wheelsetGauges: [1524] }, "fail track-gauge"],
    ["other", { ITP_NomGauge: 80 }, {}, registerMissing],
    ["a code outside the list", { ITP_NomGauge: 31 }, {}, registerMissing],
    ["another gauge is still to come", { ITP_NomGauge: [40, NYA] }, {}, registerMissing],
    ["a filler beside N", { ITP_NomGauge: { applicable: "N", value: "30" } }, {}, registerMissing],
    ["the vocabularies disagree", { ITP_NomGauge: 40, "1.1.1.1.4.1": 1435 }, {}, "unknown label-disagrees"],
    ["no gauge on the train", {}, { wheelsetGauges: undefined }, trainMissing],
    ["Table 1", { ITP_NomGauge: undefined, "1.1.1.1.4.1": 1668 }, {}, "fail track-gauge"],
  ],
  load: [
    ["the same category", { IPP_LoadCap: "50 100" }, {}, ok],
    ["D2 does not cover C3", { IPP_LoadCap: "70 120" }, {}, "fail load"],
    ["D3 does not cover C4", { IPP_LoadCap: "80 120" }, { lineCategory: "C4" }, "fail load"],
    ["slower than train and line", { IPP_LoadCap: ["40 120", "90 99"] }, {}, "condition load-speed"],
    ["the line is no faster", { IPP_LoadCap: "90 80", IPP_MaxSpeed: 80 }, {}, ok],
    ["the best covering pair counts", { IPP_LoadCap: ["60 120", "90 60"] }, {}, ok],
    ["a placeholder speed", { IPP_LoadCap: "90 000" }, {}, registerMissing],
    ["too light, whatever the speed", { IPP_LoadCap: "10 000" }, {}, "fail load"],
    ["a pair is still to come", { IPP_LoadCap: ["10 80", NYA] }, {}, registerMissing],
    ["D4xL for D4", { IPP_LoadCap: "100 120" }, { lineCategory: "D4" }, "unknown unverified"],
    ["D4xL for D4xL", { IPP_LoadCap: "100 120" }, { lineCategory: "D4xL" }, ok],
    ["D4 for D4xL", {}, { lineCategory: "D4xL" }, "unknown load-order"],
    ["an RA class", { IPP_LoadCap: "220 120" }, {}, "unknown load-order"],
    ["only a national class", { IPP_LoadCap: NA, IPP_NCLoadCap: "K3" }, {}, "unknown load-order"],
    ["the label would fail", { IPP_LoadCap: { value: "90 120", label: "A 120" } }, {}, "unknown label-disagrees"],
    ["the label would pass too", { IPP_LoadCap: { value: "90 120", label: "E5 120" } }, {}, ok],
    ["Table 1", { IPP_LoadCap: undefined, "1.1.1.1.2.3": "D4-60" }, {}, "condition load-speed"],
  ],
  speed: [
    ["a slower line", { IPP_MaxSpeed: 40 }, {}, ok],
    ["zero", { IPP_MaxSpeed: 0 }, {}, registerMissing],
    ["not applicable", { IPP_MaxSpeed: NA }, {}, registerMissing],
    ["no speed on the train", {}, { maxSpeed: undefined }, trainMissing],
  ],
  gauge: [
    ["GB1 holds GB", { ILL_Gauging: 70 }, {}, ok],
    ["GC holds G2", {}, { gauge: "G2" }, ok],
    ["all are smaller", { ILL_Gauging: [40, 10] }, {}, "fail gauge"],
    ["a lower part satisfies nothing", { ILL_Gauging: [10, 350] }, {}, "fail gauge"],
    ["G2 against GB", { ILL_Gauging: 60 }, {}, "unknown gauge-order"],
    ["a national gauge beside a smaller one", { ILL_Gauging: [10, 90] }, {}, "unknown gauge-order"],
    ["other", { ILL_Gauging: [10, 500] }, {}, registerMissing],
    ["lower parts differ", { ILL_Gauging: [30, 350] }, { lowerGauge: "GI1" }, "unknown lower-gauge"],
    ["lower parts agree", { ILL_Gauging: [30, 350] }, { lowerGauge: "GI2" }, ok],
    ["DE1 labelled GC", { ILL_Gauging: { value: "190", label: "GC" } }, {}, "unknown label-disagrees"],
    ["a tight place", { ILL_GaugeCheckLoc: "12.300" }, {}, "unknown gauge-check"],
    ["tight places still to come", { ILL_GaugeCheckLoc: NYA }, {}, "unknown gauge-check-open"],
    ["the 2014 form has its own codes", { ILL_Gauging: undefined, ILL_MultiNatGauge: 10 }, { gauge: "G2" }, ok],
    ["an unlisted 2014 code", { ILL_Gauging: undefined, ILL_InteropGauge: 20 }, {}, registerMissing],
    ["Table 1", { ILL_Gauging: undefined, "1.1.1.1.3.1": "GB", "1.1.1.1.3.2": "G1, G2" }, { gauge: "G2" }, ok],
  ],
  "curve-radius": [
    ["at the bound", { ILL_MinRadHorzCurve: 150 }, {}, ok],
    ["just below", { ILL_MinRadHorzCurve: 149 }, {}, "fail curve-radius"],
    ["too tight, whatever is still to come", { ILL_MinRadHorzCurve: [100, NYA] }, {}, "fail curve-radius"],
    ["wide enough so far", { ILL_MinRadHorzCurve: [300, NYA] }, {}, registerMissing],
    ["a thousands separator", { ILL_MinRadHorzCurve: "1,200" }, {}, registerMissing],
    ["straight", { ILL_MinRadHorzCurve: 99999 }, {}, ok],
    ["zero", { ILL_MinRadHorzCurve: "00000" }, {}, registerMissing],
    [
      "tighter at a location point",
      { ILL_MinRadHorzCurve: { value: "300", locationPoints: [{ kilometre: "2", value: "120" }] } },
      {},
      "fail curve-radius",
    ],
  ],
  "energy-system": [
    ["another voltage", { ECS_VoltFreq: "AC10" }, {}, "fail energy-system"],
    ["a misspelt ID", { ECS_VoltFreq: undefined, ECS_Volt: "DC30" }, {}, ok],
    ["every Set is needed", twoSupplies(10, { value: "DC40" }), {}, "fail energy-systems"],
    ["both Sets", twoSupplies(10, { value: "DC40" }), { energySystems: ["DC 3kV", "DC 1.5kV"] }, ok],
    ["one Set is not electrified", twoSupplies(40, NYA), {}, "fail not-electrified"],
    ["one Set is still to come", twoSupplies(10, NYA), {}, registerMissing],
    [
      "a voltage alone means overhead line",
      { ECS_SystemType: 20, ECS_VoltFreq: "DC60" },
      { energySystems: ["DC 750V"] },
      "fail energy-system",
    ],
    ["third rail", { ECS_SystemType: 20, ECS_VoltFreq: "DC60" }, { energySystems: ["DC 750V third rail"] }, ok],
    [
      "two systems without Set names",
      { ECS_SystemType: [10, 20], ECS_VoltFreq: ["DC30", "DC60"] },
      { energySystems: ["DC 3kV", "DC 750V third rail"] },
      registerMissing,
    ],
    ["a Set that is all N", { ECS_SystemType: [10, { set: "b", ...NA }] }, {}, registerMissing],
    ["no contact type", { ECS_SystemType: NYA }, {}, registerMissing],
    ["a wrong voltage proves the fail alone", { ECS_SystemType: NYA, ECS_VoltFreq: "AC10" }, {}, "fail energy-system"],
    ["self-powered", { ECS_SystemType: 40 }, { selfPowered: true }, ok],
    ["perhaps self-powered", { ECS_SystemType: 40 }, { selfPowered: undefined }, trainMissing],
    [
      "no wire, whatever the train's systems",
      { ECS_SystemType: 40 },
      { energySystems: undefined },
      "fail not-electrified",
    ],
    ["absent", noXmlEnergy, {}, registerMissing],
    ["Table 1", { ...noXmlEnergy, "1.1.1.2.2.1": "DC 3kV" }, {}, ok],
    ["Table 1, not electrified", { ...noXmlEnergy, "1.1.1.2.2.1": "not electrified" }, {}, "fail not-electrified"],
    [
      "Table 1 does not say what carries 750 V",
      { ...noXmlEnergy, "1.1.1.2.2.1": "DC 750V" },
      { energySystems: ["DC 750V"] },
      registerMissing,
    ],
  ],
  "pantograph-head": [
    [
      "in the other list",
      { EPA_TSIHeads: 40, EPA_OtherHeads: 70 },
      { pantographs: [{ systems: ["DC 3kV"], head: "1450 mm" }] },
      ok,
    ],
    ["equal width is not equal head", { EPA_TSIHeads: 40, EPA_OtherHeads: 10 }, {}, "fail pantograph-head"],
    [
      "the head is for another voltage",
      {},
      { pantographs: [{ systems: ["DC 1.5kV"], head: "1950 mm (Type 1)" }] },
      "fail pantograph-head",
    ],
    ["its voltage is not given", {}, { pantographs: [{ head: "1950 mm (Type 1)" }] }, trainMissing],
    ["one list is still to come", { EPA_TSIHeads: 20, EPA_OtherHeads: NYA }, {}, registerMissing],
    ["no wire", { ECS_SystemType: 40, EPA_TSIHeads: NA, EPA_OtherHeads: NA }, {}, ok],
    [
      "perhaps a third rail",
      { ...noXmlEnergy, "1.1.1.2.2.1": "DC 750V" },
      { energySystems: ["DC 750V third rail"], pantographs: [] },
      ok,
    ],
    ["a diesel", { EPA_TSIHeads: NYA }, { selfPowered: true, energySystems: [], pantographs: undefined }, ok],
    ["a bi-mode with the wrong head", { EPA_TSIHeads: 20 }, { selfPowered: true }, "condition own-power"],
    ["Table 1", { EPA_TSIHeads: undefined, EPA_OtherHeads: undefined, "1.1.1.2.3.1": "1950 mm (type 1)" }, {}, ok],
  ],
  "tunnel-fire": [
    ["A for A", {}, {}, ok, inTunnel({ ITU_FireCatReq: 10 })],
    ["A for B", {}, {}, "fail fire-category", inTunnel({ ITU_FireCatReq: 20 })],
    ["none for A", {}, { fireCategory: "none" }, "fail fire-category", inTunnel({ ITU_FireCatReq: 10 })],
    ["none is required", {}, { fireCategory: undefined }, ok, inTunnel({ ITU_FireCatReq: 30 })],
    ["no passengers", {}, { passengers: false }, ok, inTunnel({ ITU_FireCatReq: NYA })],
    ["perhaps passengers", {}, { passengers: undefined }, trainMissing, inTunnel({ ITU_FireCatReq: 20 })],
    ["N at 999 m", {}, {}, ok, { tunnels: [tunnel({ ITU_FireCatReq: NA, ITU_Length: 999 }, SHORT)] }],
    ["N at 1000 m", {}, {}, registerMissing, { tunnels: [tunnel({ ITU_FireCatReq: NA, ITU_Length: 1000 }, SHORT)] }],
    ["N with a length in kilometres", {}, {}, registerMissing, inTunnel({ ITU_FireCatReq: NA, ITU_Length: "3.2" })],
    [
      "N in two parts on one track",
      {},
      {},
      registerMissing,
      { tunnels: [600, 600].map((metres) => tunnel({ ITU_FireCatReq: NA, ITU_Length: metres }, SHORT)) },
    ],
    [
      "a tunnel dated later than its track",
      {},
      {},
      "unknown outdated-tunnel",
      { tunnels: [tunnel({ ITU_FireCatReq: 10 }, { validity: { start: "2030-01-01", end: null } })] },
    ],
    ["N without a length", {}, {}, registerMissing, inTunnel({ ITU_FireCatReq: NA })],
    [
      "a national category",
      {},
      {},
      "unknown national-fire-category",
      inTunnel({ ITU_FireCatReq: 10, ITU_NatFireCatReq: "K2" }),
    ],
    [
      "an expired tunnel",
      {},
      {},
      "unknown outdated-tunnel",
      { tunnels: [tunnel({ ITU_FireCatReq: 10 }, { validity: { start: null, end: "2020-01-01" } })] },
    ],
    ["Table 1 states it for the track", { "1.1.1.1.7.1": "B" }, {}, "fail fire-category"],
    ["Table 1 speaks for the tunnel", { "1.1.1.1.7.1": "A" }, {}, ok, inTunnel({ "1.1.1.1.8.7": 3000 })],
  ],
  "train-protection": [
    ["class B: another system", { CPO_LegacyTrainProtection: 31 }, {}, "fail protection"],
    ["class B: only some", { CPO_LegacyTrainProtection: [40, 31] }, {}, "unknown class-b-partly"],
    [
      "class B: several at once",
      { CPO_LegacyTrainProtection: [40, 31], CPO_MultipleRequired: "Y" },
      {},
      "fail protection",
    ],
    ["class B: Table 1 needs another on board", { "1.1.1.3.5.2": "KVB" }, {}, "fail protection"],
    ["class B: what is needed on board is still to come", { "1.1.1.3.5.2": NYA }, {}, registerMissing],
    ["class B: none, and yet installed", { CPO_LegacyTrainProtection: 100, CPO_Installed: "Y" }, {}, registerMissing],
    ["class B: a related system", { CPO_LegacyTrainProtection: 28 }, {}, "unknown class-b-related"],
    ["class B: N is not none", { CPO_LegacyTrainProtection: NA }, {}, registerMissing],
    ["class B: a bare Y", { CPO_LegacyTrainProtection: undefined, CPO_Installed: "Y" }, {}, registerMissing],
    ["class B: ETCS is still to come", { CPE_Level: NYA }, {}, registerMissing],
    [
      "class B: Table 1",
      { CPO_LegacyTrainProtection: undefined, "1.1.1.3.5.1": "other: KVB" },
      { classB: ["KVB"] },
      ok,
    ],
    [
      "class B beside ETCS",
      { ...WITH_ETCS, CPO_LegacyTrainProtection: 40 },
      { etcsLevels: [] },
      "unknown class-b-beside-etcs",
    ],
    [
      "class B beside ETCS and NTC",
      { ...WITH_ETCS, CPE_Level: [30, 60], CPO_LegacyTrainProtection: 40 },
      { etcsLevels: [] },
      ok,
    ],
    ["neither is installed", { CPO_LegacyTrainProtection: 100 }, {}, "condition no-protection"],
    ["NTC with a baseline", { CPE_Level: 60, CPE_Baseline: 20, CPO_LegacyTrainProtection: 100 }, {}, registerMissing],
    ["ETCS", WITH_ETCS, {}, ok],
    ["ETCS does where class B fails", { ...WITH_ETCS, CPO_LegacyTrainProtection: 31 }, {}, ok],
    ["level: none on board", WITH_ETCS, { etcsLevels: [] }, "fail protection"],
    ["level: 2 for 1", { ...WITH_ETCS, CPE_Level: 20 }, {}, "unknown unverified"],
    [
      "version: baseline 2 on 2.0",
      { ...WITH_ETCS, CPE_MVersion: 20 },
      { etcsBaseline: "baseline 2" },
      "fail etcs-version",
    ],
    ["version: baseline 3 on 1.1", { ...WITH_ETCS, CPE_MVersion: 11 }, {}, "unknown unverified"],
    ["version: an older baseline", WITH_ETCS, { etcsBaseline: "baseline 2" }, "unknown etcs-baseline"],
    ["version: pre-baseline 2", { ...WITH_ETCS, CPE_Baseline: 10 }, {}, "unknown etcs-baseline"],
    [
      "compatibility: the train's type",
      { ...WITH_ETCS, CPE_SystemCompatibility: 101 },
      { escTypes: ["ESC-NL-01"] },
      ok,
    ],
    [
      "compatibility: another type",
      { ...WITH_ETCS, CPE_SystemCompatibility: 101 },
      { escTypes: ["ESC-NL-02"] },
      "fail etcs-compatibility",
    ],
    ["compatibility: not defined", { ...WITH_ETCS, CPE_SystemCompatibility: 10 }, { escTypes: [] }, registerMissing],
    [
      "compatibility: a reassigned code",
      { ...WITH_ETCS, CPE_SystemCompatibility: 283 },
      { escTypes: ["ESC-LU-01-RFN"] },
      "unknown label-disagrees",
    ],
    [
      "compatibility: integrity",
      { ...WITH_ETCS, CPE_IntegrityConfirmation: "Y" },
      { trainIntegrity: false },
      "fail etcs-integrity",
    ],
    [
      "infill: one installed kind",
      { ...WITH_ETCS, CPE_Infill: "Y", CPE_InfillLineSide: 40 },
      { etcsInfill: ["loop"] },
      ok,
    ],
    [
      "infill: the other kind",
      { ...WITH_ETCS, CPE_Infill: "Y", CPE_InfillLineSide: 30 },
      { etcsInfill: ["loop"] },
      "fail etcs-infill",
    ],
    [
      "infill: none is installed",
      { ...WITH_ETCS, CPE_Infill: "Y", CPE_InfillLineSide: 10 },
      { etcsInfill: [] },
      registerMissing,
    ],
  ],
};

test("the good train is compatible with the good track", async () => {
  const answer = putIntoWords(await checkOn([section("A", "B", { tracks: [goodTrack()] })]));
  expect(answer).toMatchObject({
    verdict: "compatible",
    findings: [],
    sections: [{ outcome: "pass", permittedSpeed: 100, protection: "PZB 90" }],
  });
  expect(answer.summary).toBe("Compatible over the whole 10.000 km.");
});

describe.each(Object.entries(CASES))("%s", (rule, cases) => {
  test.each(cases)("%s", async (_, values, train, expected, fields = {}) => {
    const { findings } = putIntoWords(
      await checkOn([section("A", "B", { tracks: [goodTrack(values, fields)] })], train),
    );
    const finding = findings.find((one) => one.rule === rule);
    expect(finding ? `${finding.outcome} ${finding.reason}` : ok).toBe(expected);
    expect(finding?.message ?? "").not.toMatch(/not stated|check\.reason/);
  });
});
