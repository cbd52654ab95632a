import { describe, expect, test } from "vitest";
import { policySchema } from "@/lib/validation/obligations";
import { NA, NYA, section, track, tunnel } from "@/tests/support/elements";
import { holding, inspectionOf, rowOf } from "./networks";

const DECLARATION = "NL/00000012345678/2020/000001";
const ofTrack = (values, policy) => inspectionOf(holding("section-track", values), "section-track", policy);
const obligation = (number, values, policy) => rowOf(ofTrack(values, policy), number).obligation;
const gaps = (number, values) => rowOf(ofTrack(values), number).findings.map(({ rule }) => rule);

describe("the network type", () => {
  test.each([
    [{}, {}, ["TEN HS", "TEN CR", "off-TEN"]],
    [{ IPP_TENClass: ["10", "20"] }, {}, ["TEN HS", "TEN CR"]],
    [{ IPP_TENClass: "40" }, {}, ["off-TEN"]],
    [{ IPP_TENClass: ["20", "40"] }, {}, ["TEN HS", "TEN CR", "off-TEN"]],
    [{ IPP_TENClass: "10" }, { networkType: "TEN CR" }, ["TEN CR"]],
    [{ IPP_TENClass: "40" }, { networkType: "TEN CR" }, ["off-TEN"]],
    [{ IPP_TENClass: "10", networkType: "TEN HS" }, { networkType: "TEN CR" }, ["TEN HS"]],
  ])("of %j with the default %j is %j", (values, policy, networks) => {
    expect(ofTrack(values, policy).networkType.networks).toEqual(networks);
  });

  test("has a status for each subsystem, which only a declaration proves", () => {
    const values = { IDE_ECVerification: DECLARATION, EDE_EIDemonstration: DECLARATION, CDE_ECVerification: NA };
    expect(ofTrack(values).networkType).toMatchObject({
      infrastructure: ["TSI-verified"],
      energy: ["existing"],
      "control-command": ["TSI-verified", "existing"],
    });
  });

  test("passes from a track to its tunnels", () => {
    const top = section("A", "B", {
      tracks: [track({ infrastructureStatus: "TSI-verified" }, { tunnels: [tunnel()] })],
    });
    expect(rowOf(inspectionOf(top, "section-tunnel"), "1.1.1.1.8.9")).toMatchObject({
      obligation: "required",
      gap: "gap",
    });
  });
});

test("a parameter is required only if every type that is still possible requires it", () => {
  const ten = { IPP_TENClass: "10" };
  expect(obligation("1.1.1.1.2.1", {})).toBe("undetermined");
  expect(obligation("1.1.1.1.2.1", ten)).toBe("required");
  expect(obligation("1.1.1.1.4.5", ten)).toBe("undetermined");
  expect(obligation("1.1.1.1.4.5", { IPP_TENClass: "40" })).toBe("does-not-apply");
  expect(obligation("1.1.1.2.2.6", {})).toBe("required");
  expect(gaps("1.1.1.1.4.5", ten)).toEqual([]);
});

test.each([
  [{ ECS_VoltFreq: "DC30" }, "required"],
  [{ ECS_VoltFreq: ["AC10", "DC40"] }, "required"],
  [{ "1.1.1.2.2.1": "other: DC 1.2kV" }, "required"],
  [{ ECS_VoltFreq: "AC10" }, "does-not-apply"],
  [{ ECS_SystemType: "40" }, "does-not-apply"],
  [{ ECS_SystemType: "10", ECS_VoltFreq: NYA }, "undetermined"],
])("the current at standstill with %j is %s", (values, expected) => {
  expect(obligation("1.1.1.2.2.3", values)).toBe(expected);
});

test.each([
  [1.099, "optional"],
  [1.1, "required"],
  [1, "required"],
])("the length of a tunnel from kilometre 1 to %s is %s", (kilometre, expected) => {
  const top = holding("section-tunnel", {}, { end: { latitude: 52, longitude: 5, kilometre } });
  expect(rowOf(inspectionOf(top, "section-tunnel"), "1.1.1.1.8.7").obligation).toBe(expected);
});

test("XML values meet the obligations that they feed", () => {
  expect(gaps("1.1.1.1.3.1", { ILL_Gauging: "90" })).toEqual([]);
  expect(gaps("1.1.1.1.4.1", { ITP_NomGauge: "10" })).toEqual([]);
  expect(gaps("1.1.1.2.2.1", { ECS_SystemType: "40", ECS_VoltFreq: NYA })).toEqual([]);
  expect(gaps("1.1.1.2.2.1", { ECS_SystemType: "10", ECS_VoltFreq: NYA })).toEqual(["not-yet-available"]);
  expect(gaps("1.1.1.2.2.1", { ECS_SystemType: "10" })).toEqual(["missing-value"]);
  expect(gaps("1.1.1.2.4.1", { EOS_InfoPhase: "200 m" })).toEqual(["missing-value"]);
});

test("a placeholder or an unknown code meets none", () => {
  expect(gaps("1.1.1.1.2.4", { IPP_MaxSpeed: "0" })).toEqual(["placeholder", "unusable-value"]);
  expect(gaps("1.1.1.1.4.1", { ITP_NomGauge: "99" })).toEqual(["unknown-code", "unusable-value"]);
});

test("what the XML cannot carry is set apart", () => {
  const gap = (number, values) => rowOf(ofTrack(values, { status: "TSI-verified" }), number).gap;
  expect(gap("1.1.1.1.4.3", {})).toBe("beyond-xml");
  expect(gap("1.1.1.1.7.1", {})).toBe("beyond-xml");
  expect(gap("1.1.1.3.5.2", {})).toBe("beyond-xml");
  expect(gap("1.1.1.3.5.2", { CPO_MultipleRequired: NYA })).toBe("gap");
  expect(ofTrack({ "1.1.1.1.4.3": "N" }).completeness).toEqual(ofTrack({}).completeness);
});

test("a link has only its identity to state", () => {
  const { rows, completeness } = inspectionOf(section("A", "B", { nature: { code: "20" } }), "section-track");
  const required = rows.filter((row) => row.obligation === "required").map((row) => row.parameter.key);
  expect(required).toEqual(["trackManager", "sectionTrackId", "trackStart", "trackEnd"]);
  expect(completeness).toEqual({ required: 4, met: 4 });
});

test("a track without an id has a gap", () => {
  expect(rowOf(inspectionOf(holding("point-track", {}, { id: null }), "point-track"), "1.2.1.0.0.2").gap).toBe("gap");
});

test("a policy can require only the parameters that Table 1 leaves to the state", () => {
  expect(policySchema.safeParse({}).success).toBe(true);
  expect(policySchema.safeParse({ alsoRequired: ["1.1.1.1.3.3"] }).success).toBe(true);
  expect(policySchema.safeParse({ alsoRequired: ["1.1.1.1.2.4"] }).success).toBe(false);
});
