import { describe, expect, test } from "vitest";
import { PARAMETERS } from "@/lib/catalogue/catalogue";
import { severityOf } from "@/lib/validation/findings";
import { elementSchema } from "@/lib/validation/element-schema";
import { NA, NYA } from "@/tests/support/elements";
import { holding, inspectionOf, rowOf } from "./networks";

const TYPES = ["TEN HS", "TEN CR", "off-TEN"].flatMap((networkType) =>
  ["TSI-verified", "existing"].map((status) => ({ networkType, status })),
);

const EXAMPLES = {
  text: ["Some words", " "],
  declaration: ["NL/00000012345678/2020/000001", "NL/12345678/2020/1"],
  date: ["2024-02-29", "2023-02-29"],
  "op-code": ["NL00000000012345", "NL12345"],
  location: ["52.0 5.0 12.34 L1", "52.0 5.0"],
  "gradient-chain": ["2.5 (1.25 L1) -1.0", "2.5 (1.25 L1)"],
  "load-capability": ["D4-100", "D9-100"],
  "yes-no": ["Y", "maybe"],
  "text-or-number": ["120", "1200"],
};

function goodAndBad(format) {
  if (format.kind === "number") return [format.picture.replaceAll("N", "5"), `5${format.picture.replaceAll("N", "5")}`];
  if (format.options) return [format.options.at(-1), "not in the list"];
  if (format.linkWith) return ["https", "ftp"].map((scheme) => `${format.linkWith} ${scheme}://example.org/rules.pdf`);
  return EXAMPLES[format.kind];
}

function expectedObligation({ O = [], S = [] }, { networkType, status }) {
  const scopes = ["all", networkType, status === "existing" ? "existing" : "TSI"];
  if (O.some((scope) => scopes.includes(scope))) return "required";
  return S.some((scope) => scopes.includes(scope)) ? "optional" : "does-not-apply";
}

/** What every real track has. */
const NEVER_NOT_APPLICABLE = [
  ...["1.1.1.0.0.3", "1.2.1.0.0.2", "1.2.2.0.0.2"],
  ...["1.1.1.0.0.4", "1.1.1.0.0.6"],
  ...["1.1.1.1.4.1", "1.2.1.0.4.1", "1.1.1.1.2.4"],
];

const SCHEMAS = new Map();
function schemaOf(kind, policy) {
  const key = JSON.stringify([kind, policy]);
  if (!SCHEMAS.has(key)) SCHEMAS.set(key, elementSchema(kind, policy));
  return SCHEMAS.get(key);
}

const TABLE_1 = PARAMETERS.filter(({ table1 }) => table1).map((parameter) => [
  parameter.table1.number,
  parameter.name,
  parameter,
]);

describe.each(TABLE_1)("%s %s", (number, _, { element, table1 }) => {
  const [good, bad] = goodAndBad(table1.format);
  // The current at standstill concerns direct current only.
  const beside = number === "1.1.1.2.2.3" ? { "1.1.1.2.2.1": ["DC 3kV"] } : {};
  const issues = (answer, policy) =>
    (schemaOf(element, policy).safeParse({ ...beside, [number]: answer }).error?.issues ?? []).filter(
      ({ path }) => path[0] === number,
    );
  const gaps = (answer, policy) => issues(answer, policy).map(({ message }) => message);
  const row = (value, policy) =>
    rowOf(inspectionOf(holding(element, { ...beside, [number]: value }), element, policy), number);
  const formatFindings = (value, policy) =>
    row(value, policy).findings.filter(({ rule }) => /format|empty-value/.test(rule) && severityOf(rule) === "warning");

  test.each(TYPES)("on $networkType, $status", (policy) => {
    const obligation = expectedObligation(table1, policy);
    const ifRequired = (gap) => (obligation === "required" ? [gap] : []);

    expect(issues([good], policy)).toEqual([]);
    expect(issues([bad], policy)).not.toEqual([]);
    expect(gaps(undefined, policy)).toEqual(ifRequired("missing-value"));
    expect(gaps("not-yet-available", policy)).toEqual(ifRequired("not-yet-available"));
    expect(gaps("not-applicable", policy)).toEqual(NEVER_NOT_APPLICABLE.includes(number) ? ["always-applies"] : []);

    expect(formatFindings(good, policy)).toEqual([]);
    expect(formatFindings(bad, policy)).toHaveLength(1);
    expect(row(good, policy)).toMatchObject({ state: "given", gap: null, derived: null });
    // An element's own fields give its name, manager and place, whatever its statements say.
    const pending = row(NYA, policy);
    expect(pending.obligation).toBe(obligation);
    expect(pending.gap !== null).toBe(obligation === "required" && pending.derived === null);
    expect(row(NA, policy).gap !== null).toBe(NEVER_NOT_APPLICABLE.includes(number) && pending.derived === null);

    if (table1.S) {
      const strict = { ...policy, alsoRequired: [number] };
      expect(gaps(undefined, strict)).toEqual(obligation === "does-not-apply" ? [] : ["missing-value"]);
    }
  });
});
