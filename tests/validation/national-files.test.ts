import { beforeAll, expect, test } from "vitest";
import { readFile } from "@/lib/formats/read-file";
import { DatasetCheck } from "@/lib/validation/dataset-check";
import { importResults } from "@/tests/support/national-import";
import { describeWithReferenceData, referencePath } from "@/tests/support/reference-data";

async function reportOn(path) {
  let check;
  for await (const batch of readFile(path))
    for (const item of batch) {
      check ??= new DatasetCheck(item.part.state, { today: "2025-01-25" });
      if (item.type === "element") check.add(item.element);
      if (item.type === "finding") check.note(item.finding);
    }
  return check.finish();
}

/** Rule, then the parameter or kind of element, then the count in each file. */
const FAULTS = [
  ["duplicate-point", "", { "LT-0024": 1 }],
  ["empty-dataset", "", { LT: 1 }],
  ["lapsed-dataset", "", { NL: 1, BE: 0 }],
  ["expired", "section", { BE: 37, NL: 489 }],
  ["expired", "section-track", { BE: 236 }],
  ["padded-id", "UniqueOPID", { "LU-0082": 93 }],
  ["missing-value", "1.2.1.0.0.2", { RO: 8 }],
  ["point-without-section", "", { HR: 20 }],
  ["unconnected-part", "", { SK: 6, HU: 3, HR: 2 }],
  ["border-point-id", "", { EE: 3, "LT-0024": 1 }],
  ["one-way-section", "", { EE: 34, BE: 25, NL: 16, HR: 7 }],
  ["link-with-values", "", { SK: 0, CZ: 0, NL: 0 }],
  ["shared-taf-code", "", { "FR-3436": 1, "LU-0082": 1, LV: 1 }],
  ["odd-taf-code", "", { BG: 7, HR: 17, LV: 8, RO: 17, "LU-0082": 3 }],
  ["ignored-value", "", { HU: 33010, HR: 4449, "LU-0082": 1064 }],
  ["placeholder", "CRG_AdditionalnetworkInfo", { CZ: 497 }],
  ["placeholder", "ITU_NatFireCatReq", { NL: 12 }],
  ["placeholder", "IPP_MaxSpeed", { HU: 97, CZ: 63, "FR-3436": 14 }],
  ["placeholder", "IPP_LoadCap", { HU: 97, "FR-3436": 65, CZ: 16 }],
  ["placeholder", "ILL_MinRadHorzCurve", { CZ: 1038, "FR-3436": 65 }],
  ["placeholder", "ILR_MaxDeceleration", { BG: 325 }],
  ["placeholder", "ECS_MaxTrainCurrent", { BE: 29 }],
  ["placeholder", "IPP_Length", { HU: 12662 }],
  ["zero-length", "", { CZ: 17 }],
  ["length-in-metres", "", { EL: 1, "IT-3856": 2 }],
  ["kilometre-in-metres", "", { "IT-0064": 1, "LT-0024": 1 }],
  ["negative-kilometre", "", { HU: 17, HR: 6 }],
  ["falling-kilometres", "", { HU: 355 }],
  ["swapped-coordinates", "", { "LU-0082": 3, CZ: 424 }],
  ["foreign-coordinates", "", { CZ: 2 }],
  ["comma-in-number", "", { RO: 29 }],
  ["padded-value", "", { "IT-3857": 3 }],
  ["minimum-above-maximum", "ECS_MinWireHeight", { RO: 17, EL: 16 }],
  ["implausible-value", "ILL_GradProfile", { SK: 88 }],
  ["implausible-value", "ITP_CantDeficiency", { SK: 7 }],
  ["beyond-format", "CTD_MinDistFirstLastAxles", { RO: 1858 }],
  ["beyond-format", "CTD_MaxImpedanceWheelset", { CZ: 3023 }],
  ["gradient-order", "", { RO: 2130, BE: 1125, SK: 1065 }],
  ["several-values", "IPP_LoadCap", { RO: 2650, NL: 793 }],
  ["several-values", "CPE_Level", { SI: 149, NL: 31 }],
  ["several-values", "ECS_VoltFreq", { NL: 23 }],
  ["several-values", "ILL_ProfileNumSwapBodies", { CZ: 2873, BE: 2652 }],
  ["repeated-value", "section-track", { CZ: 20050, BE: 15075 }],
  ["load-speed", "", { RO: 2279, SK: 1048 }],
  ["misspelt-parameter", "ECS_Volt", { "LT-0024": 266 }],
  ["unknown-parameter", "CRG_GPRS", { "LT-0024": 532 }],
  ["misplaced-parameter", "SOLTunnelStart", { "IT-0064": 205 }],
  ["padded-parameter", "", { "FR-3436": 65 }],
  ["code-padding", "", { "LT-0024": 450, CZ: 1760 }],
  ["code-against-label", "", { RO: 100, NL: 917, "IT-3856": 13, EE: 23 }],
  ["reassigned-code", "", { "LU-0082": 160 }],
  ["electrified-and-not", "", { SK: 26 }],
  ["ten-and-off-ten", "section-track", { RO: 1 }],
  ["declaration-format", "", { "LU-0082": 164, RO: 12 }],
];

describeWithReferenceData("the national files", () => {
  const reports = {};
  const count = (file, rule, where = "") =>
    reports[file].groups
      .filter((group) => group.rule === rule && ["", group.kind, group.parameter].includes(where))
      .reduce((sum, group) => sum + group.count, 0);
  const total = (rule) => Object.keys(reports).reduce((sum, file) => sum + count(file, rule), 0);

  beforeAll(async () => {
    for (const [name, report] of Object.entries(importResults())) reports[name.replace(/\..*/, "")] = report;
    // What has expired depends on the day, which an import takes from the clock.
    for (const name of ["BE", "NL"]) reports[name] = await reportOn(referencePath("data", "rinf", `${name}.zip`));
  });

  test("none has an error", () => {
    expect(Object.values(reports).map(({ errors }) => errors)).toEqual(Array(23).fill(0));
  });

  test.each(FAULTS)("%s %s: %j", (rule, where, counts) => {
    expect(Object.fromEntries(Object.keys(counts).map((file) => [file, count(file, rule, where)]))).toEqual(counts);
  });

  test.each([
    ["gradient-order", 4974],
    ["length-in-metres", 3],
    ["swapped-coordinates", 427],
    ...[
      "missing-kilometre",
      "duplicate-section",
      "duplicate-id",
      "empty-value",
      "unknown-code",
      "set-without-leader",
    ].map((rule) => [rule, 0]),
  ])("all together have %s %i times", (rule, expected) => {
    expect(total(rule)).toBe(expected);
  });
});
