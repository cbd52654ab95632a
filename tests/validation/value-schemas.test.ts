import { expect, test } from "vitest";
import { PARAMETERS } from "@/lib/catalogue/catalogue";
import { elementSchema } from "@/lib/validation/element-schema";
import { valueSchema } from "@/lib/validation/value-schemas";

const schemaOf = (number) => valueSchema(PARAMETERS.find(({ table1 }) => table1?.number === number).table1.format);

test.each([
  ["1.1.1.1.2.4", ["5", "080", "+160", "160.0"], ["1600", "-80", "80.5", "80,0", "1e2", "80.", ""]],
  ["1.1.1.1.2.6", ["-4", "2254"], ["12000"]],
  ["1.1.1.2.2.6", ["5", "5.5", "5.500"], ["15.5", "5.555"]],
  [
    "1.1.1.1.1.1",
    ["IT/0000AB12345678/1999/000001"],
    ["it/00000012345678/2020/000001", "IT/000000 2345678/2020/000001", "IT/00000012345678/0020/000001"],
  ],
  [
    "1.1.1.0.0.4",
    ["38.7 -9.1 0.5 Linha do Norte", "52 5 -0.25 L1"],
    ["92 5 1 L1", "52 181 1 L1", "52 5 1", "52 5 1000 L1", "52 5 1.234 L1"],
  ],
  [
    "1.1.1.1.3.6",
    ["0", "2.5 (12.34 L1) -1.0 (14.00 L1) 0.0"],
    ["(1 L1) 2.5", "2.5 (1) 3", "2.55", "100", "1 2", "1 (1 L1) (2 L1) 2"],
  ],
  [
    "1.1.1.1.4.3",
    ["N", "Y http://example.org", "Y https://example.org/a?b=c"],
    [
      "Y",
      "Y see page 3",
      "Y javascript:void(0)",
      "Y file:///rules.pdf",
      "Y https:example.org",
      "N https://example.org",
    ],
  ],
  ["1.1.1.1.5.1", ["Y", "N https://example.org"], ["N", "Y https://example.org"]],
  ["1.1.1.1.4.5", ["Y", "Y https://example.org", "N"], ["N https://example.org"]],
  ["1.1.1.2.2.1", ["DC 3kV", "dc 3 kV", "other: DC 1.2kV"], ["other", "other: ", "DC 1.2kV", "none"]],
  ["1.1.1.2.3.3", ["copper", "other"], ["other: brass"]],
  ["1.1.1.1.3.4", ["C 45", "other: C 55", "other: C 380"], ["other: P 55", "other: C 5", "C 55"]],
  ["1.1.1.1.4.1", ["1435"], ["750", "other: 750"]],
  ["1.1.1.3.5.2", ["KVB", "none", "other: Crocodile"], ["other"]],
  ["1.1.1.1.2.3", ["D4xL-100", "A-60"], ["D4", "D4-1000", "D4 100", "Z-100"]],
  ["1.1.1.2.5.2", ["90", "curve C1", "60-90"], ["1200", "-5", "9.5"]],
])("%s takes %j, and refuses %j", (number, good, bad) => {
  const accepted = [...good, ...bad].filter((value) => schemaOf(number).safeParse(value).success);
  expect(accepted).toEqual(good);
});

test("a refusal gives the Decision's notation", () => {
  expect(schemaOf("1.1.1.1.6.1").safeParse("12.5").error.issues[0].message).toBe("N.N");
});

test("a one-of takes one value, and a many-of several", () => {
  const refused = (number, values) =>
    elementSchema("section-track")
      .safeParse({ [number]: values })
      .error.issues.some(({ path }) => path[0] === number);
  expect(refused("1.1.1.1.3.1", ["GA", "GB"])).toBe(true);
  expect(refused("1.1.1.3.8.1", ["track circuit", "loop"])).toBe(false);
  expect(refused("1.1.1.3.8.1", [])).toBe(true);
});

test("a complete element passes, and a number from another element does not", () => {
  const tunnel = { "1.2.1.0.5.1": ["Rail Ltd"], infrastructureStatus: ["existing"] };
  expect(elementSchema("point-tunnel").safeParse(tunnel).success).toBe(true);
  expect(elementSchema("point-tunnel").safeParse({ ...tunnel, "1.1.1.1.2.4": ["80"] }).success).toBe(false);
  expect(elementSchema("point-tunnel").safeParse({ ...tunnel, infrastructureStatus: ["TSI-verified"] }).success).toBe(
    false,
  );
});
