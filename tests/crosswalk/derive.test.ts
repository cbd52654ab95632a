import { describe, expect, test } from "vitest";
import { identify, PARAMETERS } from "@/lib/catalogue/catalogue";
import words from "@/lib/language/en/crosswalk.json";
import { valueSchema } from "@/lib/validation/value-schemas";
import { NA, NYA, section, track, tunnel } from "@/tests/support/elements";
import { holding, inspectionOf, pointA, rowOf } from "@/tests/validation/networks";

const FED = PARAMETERS.filter(({ crosswalk }) => crosswalk);

function derived(number, values, fields, points) {
  const { element } = FED.find(({ table1 }) => table1.number === number);
  return rowOf(inspectionOf(holding(element, values, fields), element, {}, points), number).derived;
}

const inSet = (set, value) => ({ set, value });
const BACKWARD = { direction: { code: "20" } };

test.each([
  ["1.1.1.0.0.1", {}, ["0084"]],
  ["1.1.1.0.0.2", {}, ["L1"]],
  ["1.1.1.0.0.4", {}, ["52 5 0.00 L1"]],
  ["1.1.1.0.0.7", {}, ["Point B"]],
  ["1.1.1.1.2.2", { IPP_LineCat: ["10", "40"] }, ["P"]],
  ["1.1.1.1.2.2", { IPP_LineCat: "90" }, ["F"]],
  ["1.1.1.1.2.2", { IPP_LineCat: ["10", "90"] }, ["M"]],
  ["1.1.1.1.2.3", { IPP_LoadCap: ["90 100", "40 080", "90 100", "10 000"] }, ["D4-100", "C2-80"]],
  ["1.1.1.1.2.6", { IPP_MaxAltitude: "-002" }, ["-2"]],
  ["1.1.1.1.3.1", { ILL_Gauging: ["30", "10", "60"] }, ["GC"]],
  ["1.1.1.1.3.1", { ILL_InteropGauge: "10" }, ["GA"]],
  ["1.1.1.1.3.2", { ILL_Gauging: ["30", "60", "70", "400"] }, ["G2", "GB1"]],
  ["1.1.1.1.3.3", { ILL_Gauging: ["30", "60", "350", "400"] }, ["NL1"]],
  ["1.1.1.1.3.4", { ILL_ProfileNumSwapBodies: ["40", "170"] }, ["C 45", "other: C 380"]],
  ["1.1.1.1.6.2", { ILR_EddyCurrentBrakes: "30" }, ["emergency braking only"]],
  ["1.1.1.1.6.3", { ILR_MagneticBrakes: "40" }, ["emergency braking only"]],
  ["1.1.1.1.7.3", { IHS_FlangeLubeForbidden: "Y" }, ["forbidden"]],
  ["1.1.1.1.7.3", { IHS_FlangeLubeForbidden: "N" }, ["allowed"]],
  ["1.1.1.1.7.5", { IHS_AccelerationLevelCrossing: "0,4" }, ["0.4"]],
  ["1.1.1.1.8.4", {}, ["52.01 5 2.00 L1"]],
  ["1.1.1.2.2.1", { ECS_SystemType: "40", ECS_VoltFreq: "DC30" }, ["not electrified"]],
  [
    "1.1.1.2.2.1",
    { ECS_SystemType: [inSet("a", "40"), inSet("b", "10")], ECS_Volt: inSet("b", "DC80") },
    ["not electrified", "other: DC 600 V"],
  ],
  ["1.1.1.2.2.4", { ECS_RegenerativeBraking: "50" }, ["N"]],
  [
    "1.1.1.2.3.1",
    { EPA_TSIHeads: ["10", "40"], EPA_OtherHeads: ["10", "40"] },
    ["1950 mm (type 1)", "1950 mm (type 2)", "other: 1760 mm (BE)"],
  ],
  ["1.1.1.2.3.2", { EPA_NumRaisedSpeed: "2 035 160" }, ["2 × 35 m, 160 km/h"]],
  ["1.1.1.2.3.3", { EPA_StripMaterial: ["20", "50 40"] }, ["plain carbon", "other"]],
  ["1.1.1.2.4.1", { EOS_Phase: "Y", EOS_InfoPhase: "142 m" }, ["Y 142 m"]],
  ["1.1.1.2.4.2", { EOS_System: "N", EOS_InfoSystem: "142 m" }, ["N"]],
  ["1.1.1.3.2.1", { CPE_Level: "10" }, ["none"]],
  ["1.1.1.3.2.2", { CPE_Baseline: "20" }, ["2.3.0d"]],
  ["1.1.1.3.3.2", { CRG_NumActiveMob: "30" }, ["2"]],
  [
    "1.1.1.3.5.1",
    { CPO_LegacyTrainProtection: ["40", "04"], CPO_Installed: "Y" },
    ["PZB 90", "other: ATB First generation"],
  ],
  ["1.1.1.3.5.1", { CPO_LegacyTrainProtection: "100" }, ["none"]],
  ["1.1.1.3.5.1", { CPO_Installed: "Y" }, ["other"]],
  ["1.1.1.3.5.2", { CPO_MultipleRequired: "N" }, ["none"]],
  ["1.1.1.3.6.1", { CRS_Installed: "100" }, ["none"]],
  ["1.1.1.3.8.11", { CTD_MinAxleLoadByVehicleCat: ["03.5 40", "05.0 60", "0.0 50"] }, ["5"]],
  ["1.1.1.3.8.12", { CTD_TSIMetalFree: "20" }, ["Y"]],
  ["1.1.1.3.9.1", { CEI_TSITractionHarmonics: "10", CEI_TSIMagneticFields: "20" }, ["N"]],
  ["1.1.1.3.11.1", { CBP_MaxBrakeDist: "1000", CBP_BrakePerfDocRef: "Braking tables" }, ["Y Braking tables"]],
  ["1.1.1.3.11.1", { CBP_MaxBrakeDist: "0" }, ["N"]],
  ["1.2.0.0.0.2", { OPTafTapCode: "NL00001" }, ["NL00001"]],
  ["1.2.0.0.0.5", {}, ["52 5 0.00 L1"]],
  ["1.2.1.0.6.3", { IPL_TENClass: "40" }, ["off-TEN"]],
  ["1.2.1.0.6.8", { IPL_Height: "110" }, ["other: 840"]],
  ["1.2.1.0.6.8", { IPL_Height: { value: "170", label: "470" } }, ["other: 470"]],
  ["1.2.1.0.6.10", { IPL_AreaBoardingAid: "0" }, ["N"]],
  ["1.2.1.0.6.10", { IPL_AreaBoardingAid: "400" }, ["Y"]],
  ["1.2.2.0.3.3", { ILL_MinRadVertCurve: "900+600" }, ["600"]],
])("%s from %j is %j", (number, values, expected) => {
  expect(derived(number, values)).toMatchObject({ state: "given", values: expected, unmatched: [] });
});

test.each([
  ["1.1.1.1.4.1", { ITP_NomGauge: "10" }, "750"],
  ["1.1.1.1.6.2", { ILR_EddyCurrentBrakes: "40" }, "allowed under conditions only for emergency brake"],
  ["1.1.1.1.6.3", { ILR_MagneticBrakes: "30" }, "allowed under conditions only for emergency brake"],
  ["1.1.1.1.7.5", { IHS_AccelerationLevelCrossing: "Y" }, "Y"],
  ["1.1.1.3.2.1", { CPE_Level: "60" }, "NTC"],
  ["1.1.1.3.2.2", { CPE_Baseline: "30" }, "baseline 3"],
  ["1.2.2.0.0.3", { IPP_TENClass: "10" }, "Part of the TEN-T Comprehensive Network"],
])("%s cannot say %j", (number, values, label) => {
  expect(derived(number, values)).toMatchObject({ state: "given", values: [], unmatched: [label] });
});

test("the four states stay apart", () => {
  expect(derived("1.1.1.1.3.1", {})).toBeNull();
  expect(derived("1.1.1.1.3.1", { ILL_Gauging: NYA }).state).toBe("not-yet-available");
  expect(derived("1.1.1.1.3.1", { ILL_Gauging: NA }).state).toBe("not-applicable");
  expect(derived("1.1.1.1.2.4", { IPP_MaxSpeed: "0" })).toMatchObject({ state: "given", values: [] });
});

test("a list lacks a gauge only if all of it can be read", () => {
  expect(derived("1.1.1.1.3.1", { ILL_Gauging: "90" }).state).toBe("not-applicable");
  expect(derived("1.1.1.1.3.1", { ILL_Gauging: ["90", "999"] })).toMatchObject({ state: "given", partial: true });
});

test("a stated value is not derived again", () => {
  expect(derived("1.1.1.1.3.1", { "1.1.1.1.3.1": "GA", ILL_Gauging: "30" })).toBeNull();
});

test("a track takes the strictest fire category of its tunnels, and all their national ones", () => {
  const tunnels = [
    tunnel({ ITU_FireCatReq: "20", ITU_NatFireCatReq: "F2" }),
    tunnel({ ITU_FireCatReq: "10", ITU_NatFireCatReq: "-" }),
  ];
  expect(derived("1.1.1.1.7.1", {}, { tunnels })).toMatchObject({ values: ["B"], partial: false });
  expect(derived("1.1.1.1.7.2", {}, { tunnels })).toMatchObject({ values: ["F2"], partial: true });
});

describe("the normal running direction", () => {
  const steps = { ILL_GradProfile: ["-1.0(4.000)", "+2.5(0.000)", "+00.0(7.500)", "+2.5(0.000)"] };

  test("decides which end is a track's start", () => {
    expect(derived("1.1.1.0.0.4", {}, BACKWARD).values).toEqual(["52.08 5 10.00 L1"]);
    expect(derived("1.1.1.0.0.7", {}, BACKWARD).values).toEqual(["Point A"]);
  });

  test("decides the order and signs of the gradients", () => {
    const [up, down] = ["2.5 (4.00 L1) -1.0 (7.50 L1) 0.0", "0.0 (7.50 L1) 1.0 (4.00 L1) -2.5"];
    const onFallingSection = (fields) =>
      rowOf(inspectionOf(section("B", "A", { tracks: [track(steps, fields)] }), "section-track"), "1.1.1.1.3.6")
        .derived;
    expect(derived("1.1.1.1.3.6", steps).values).toEqual([up]);
    expect(derived("1.1.1.1.3.6", steps, BACKWARD).values).toEqual([down]);
    expect(onFallingSection({}).values).toEqual([down]);
    expect(onFallingSection(BACKWARD).values).toEqual([up]);
  });

  test("is not guessed where a point is missing", () => {
    expect(derived("1.1.1.1.3.6", steps, {}, [pointA()]).values).toEqual([]);
    expect(derived("1.1.1.0.0.6", {}, {}, [pointA()])).toMatchObject({ values: [], unmatched: ["B"] });
  });
});

/** A value in an XML format that Table 1 can say. */
function sample({ xml: { id, format } }, { format: { kind, options } }) {
  if (kind === "declaration") return "NL/00000012345678/2020/000001";
  if (format.kind !== "list")
    return { "yes-no": "N", numbers: "5 5 5".slice(0, 2 * format.count - 1) }[format.kind] ?? "5";
  const wanted = { ILL_Gauging: options ? ["10"] : ["60", "400"], CTD_MinAxleLoadByVehicleCat: ["60"] }[id];
  const codes = wanted ?? [format.list.codes.find(({ table1 }) => table1 && table1 !== "other").code];
  return codes.map((code) => ({ after: `${code} 80`, before: `5 ${code}` })[format.figure] ?? code);
}

test.each(FED.map((parameter) => [parameter.table1.number, parameter]))(
  "%s is derived, in its format",
  (number, parameter) => {
    const { element, crosswalk, table1, xml } = parameter;
    const valuesOn = (kind) =>
      Object.fromEntries(
        (crosswalk.from ?? [xml.id])
          .map((id) => identify(kind, id)?.parameter)
          .filter((source) => source && (!source.xml.ownElement || source.key === "tafCode"))
          .map((source) => [source.xml.id, sample(source, table1)]),
      );
    const fields = element === "section-track" ? { tunnels: [tunnel(valuesOn("section-tunnel"))] } : {};
    const { values, fit } = derived(number, valuesOn(element), fields);
    expect(fit).toBe(crosswalk.fit);
    expect(values).not.toEqual([]);
    // The XML has no links, and a shorter point code.
    const linkless = table1.format.kind === "yes-no-link";
    if (linkless) expect(values[0]).toMatch(/^[YN]\b/);
    else if (table1.format.kind !== "op-code")
      expect(values.filter((value) => !valueSchema(table1.format).safeParse(value).success)).toEqual([]);
  },
);

test("each reading that is not a plain copy is explained", () => {
  const keys = FED.filter(({ crosswalk }) => crosswalk.fit !== "same").map(({ key }) => key);
  expect(new Set(Object.keys(words))).toEqual(new Set(keys));
});
