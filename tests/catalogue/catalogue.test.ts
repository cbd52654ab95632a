import { describe, expect, test } from "vitest";
import { identify, parameterByKey, PARAMETERS } from "@/lib/catalogue/catalogue";
import { entryOf } from "@/lib/network/entries";

const read = (id, value) => entryOf("section-track", { id, applicable: "Y", value });

test("Table 1 has 158 parameters, of which the XML feeds 147", () => {
  const table1 = PARAMETERS.filter((parameter) => parameter.table1);
  expect(new Set(table1.map(({ table1 }) => table1.number)).size).toBe(158);
  expect(table1).toHaveLength(158);
  expect(table1.filter((parameter) => parameter.crosswalk)).toHaveLength(147);
});

test("each key, number, ID and alias leads back to its own parameter", () => {
  for (const parameter of PARAMETERS) {
    const { element, key, table1, xml } = parameter;
    expect(parameterByKey(element, key)).toBe(parameter);
    for (const id of [table1?.number, xml?.id, ...(xml?.aliases ?? [])].filter(Boolean))
      expect(identify(element, id).parameter, id).toBe(parameter);
  }
});

test("a number is that of Table 1, never that of the later texts", () => {
  expect(identify("section-track", "1.1.1.1.2.4").parameter.key).toBe("maxSpeed");
});

describe("both vocabularies read alike", () => {
  test.each([
    ["1.1.1.1.2.3", "D4-100", "IPP_LoadCap", "90 100"],
    ["1.1.1.1.2.4", "80", "IPP_MaxSpeed", "+080"],
    ["1.1.1.1.4.1", "1435", "ITP_NomGauge", "30"],
    ["1.1.1.1.6.2", "emergency braking only", "ILR_EddyCurrentBrakes", "30"],
    ["1.1.1.1.6.3", "emergency braking only", "ILR_MagneticBrakes", "40"],
    ["1.1.1.3.2.1", "none", "CPE_Level", "10"],
    ["1.1.1.3.5.1", "other: ATB First generation", "CPO_LegacyTrainProtection", "4"],
    ["1.1.1.3.5.1", "none", "CPO_LegacyTrainProtection", "100"],
    ["1.1.1.3.5.1", "other: none", "CPO_LegacyTrainProtection", "100"],
    ["1.1.1.3.6.1", "none", "CRS_Installed", "100"],
    ["1.1.1.3.10.2", "none", "CLD_OtherProtectControlWarn", "100"],
  ])("%s %s is %s %s", (number, written, id, value) => {
    expect(read(id, value).datum).not.toBeNull();
    expect(read(number, written).datum).toEqual(read(id, value).datum);
  });
});

test("none is an empty selection only where the list needs one", () => {
  expect(read("1.1.1.3.5.2", "none").datum).toEqual({ kind: "choice", label: "none", code: null });
  expect(read("1.1.1.3.8.1", "none").fault).toBe("unknown-code");
});
