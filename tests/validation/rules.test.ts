import { readFileSync } from "node:fs";
import { createTranslator } from "use-intl/core";
import { expect, test } from "vitest";
import messages from "@/lib/language/en/findings.json";
import { CONTENT_RULES } from "@/lib/validation/content-rules";
import { READING_RULES } from "@/lib/validation/reading-rules";
import { NA, NYA, platform, point, pointTrack, section, siding, stated, track, tunnel } from "@/tests/support/elements";
import { line, lineWith, pointA, pointB, reportOn } from "./networks";

const withA = (fields) => [pointA(fields), pointB(), section("A", "B")];
const atKilometre = (kilometre) => ({ railwayLocations: [{ line: "L1", kilometre }] });
const valid = (start, end) => ({ validity: { start, end } });
const taf = (code) => ({ statements: stated({ OPTafTapCode: code }) });
const inSet = (set, value) => ({ set, value });
const portals = (latitude, longitude) => ({ start: { latitude, longitude, kilometre: 1 } });

/** Each rule with a network that breaks it, and what the finding says. No other warning or error may come with it. */
const CASES = [
  ["missing-end-point", [...line(), section("B", "C")], { value: "C", element: { path: ["L1", "B", "C"] } }],
  ["conflicting-points", [...line(), pointB({ position: { latitude: 52.07, longitude: 5 } })], { value: "52.07, 5" }],
  [
    "too-many-versions",
    [...line(), ...Array.from({ length: 20_000 }, () => pointB())],
    { expected: "200" },
    ["duplicate-point"],
  ],
  ["negative-length", line({ lengthKilometres: -10 }), { value: "-10" }],

  ["missing-value", line(), { parameter: "1.1.1.1.2.4" }],
  ["not-yet-available", lineWith({ IPP_MaxSpeed: NYA }), { parameter: "1.1.1.1.2.4" }],
  ["always-applies", lineWith({ IPP_MaxSpeed: NA }), { parameter: "1.1.1.1.2.4" }],
  ["beyond-xml", line(), { parameter: "1.1.1.1.4.3" }],
  ["unusable-value", lineWith({ IPP_MaxSpeed: "0" }), { parameter: "1.1.1.1.2.4" }, ["placeholder"]],

  ["unknown-parameter", lineWith({ XYZ_Colour: "red" }), { parameter: "XYZ_Colour" }],
  ["misplaced-parameter", lineWith({ IPL_Length: "200" }), { parameter: "IPL_Length" }],
  ["misspelt-parameter", lineWith({ IHS_Red: "Y" }), { expected: "IHS_RedLights" }],
  ["padded-parameter", lineWith({ "IPP_MaxSpeed ": "80" }), { parameter: "IPP_MaxSpeed" }],
  ["padded-value", lineWith({ IPP_MaxSpeed: " 80" }), { value: " 80" }],
  ["padded-value", lineWith({ IPP_MaxSpeed: { applicable: "Y ", value: "80" } }), { value: "Y " }],
  ["padded-value", withA({ spellings: { type: "10 " } }), { parameter: "OPType" }],
  ["unknown-applicability", lineWith({ IPP_MaxSpeed: { applicable: "yes", value: "80" } }), { value: "yes" }],
  ["ignored-value", lineWith({ ITP_Ballast: { ...NYA, value: "N" } }), { value: "N" }],
  ["empty-value", lineWith({ ITP_Ballast: "" }), { parameter: "ITP_Ballast" }],
  ["malformed-value", lineWith({ IPP_MaxSpeed: "fast" }), { value: "fast" }],
  ["placeholder", lineWith({ IPP_LoadCap: "90 000" }), { value: "90 000" }],
  ["placeholder", lineWith({ IPP_NCLoadCap: "NYA" }), { value: "NYA" }],
  ["comma-in-number", lineWith({ IHS_AccelerationLevelCrossing: "0,4" }), { value: "0,4" }],
  ["unknown-code", lineWith({ ITP_NomGauge: "1435" }), { value: "1435" }],
  ["unknown-code", lineWith({}, { direction: { code: "40" } }), { parameter: "SOLTrackDirection" }],
  ["code-padding", lineWith({ CPO_LegacyTrainProtection: "4" }), { expected: "04" }],
  ["code-against-label", lineWith({ ILL_Gauging: { value: "10", label: "GC" } }), { value: "GC", expected: "GA" }],
  ["reassigned-code", lineWith({ CPE_SystemCompatibility: "283" }), { value: "ESC-LU-01-RFN" }],
  ["table1-format", lineWith({ "1.1.1.1.4.3": "Y" }), { expected: "Y https://… | N" }],
  ["table1-format", lineWith({ networkType: "TEN" }), { expected: "TEN HS | TEN CR | off-TEN" }],
  ["beyond-format", lineWith({ ECS_MaxWireHeight: "5.555" }), { expected: "N.NN" }],
  ["declaration-format", lineWith({ CDE_ECVerification: "NL/1/2020/1" }), { value: "NL/1/2020/1" }],
  ["implausible-value", lineWith({ ITP_CantDeficiency: "+600" }), { value: "+600" }],
  ["implausible-value", lineWith({ ILL_GradProfile: "-61.0(1.000)" }), { expected: "-60 … 60 mm/m" }],
  ...["EU00001", "NL00000", "NL123"].map((value) => ["odd-taf-code", withA(taf(value)), { value }]),

  ["repeated-value", lineWith({ IPP_MaxSpeed: ["80", "80"] }), { value: "80" }],
  ["several-values", lineWith({ IPP_MaxSpeed: ["80", "100"] }), { value: "80, 100" }],
  ["several-values", lineWith({ IPP_LoadCap: ["90 80", "40 100"] }), { value: "D4-80, C2-100" }],
  ["several-values", lineWith({ CPE_Level: [inSet("a", "20"), inSet("b", "30")] }), { value: "1, 2" }],
  ["several-values", lineWith({ ILL_Gauging: ["10", "20", "60"] }), { value: "GA, GB" }],
  ["several-values", lineWith({ "1.1.1.1.2.2": ["P", "F"] }), { value: "P, F" }],
  ["several-values", lineWith({ IHS_RedLights: ["Y", "N"] }), { value: "Y, N" }],
  ["minimum-above-maximum", lineWith({ ECS_MinWireHeight: "5.6", "1.1.1.2.2.6": "5.5" }), { expected: "5.5" }],
  ["load-speed", lineWith({ IPP_MaxSpeed: "80", IPP_LoadCap: "90 100" }), { value: "100", expected: "80" }],
  ["gradient-order", lineWith({ ILL_GradProfile: ["+1.0(5.000)", "+2.0(3.000)"] }), { value: "+2.0(3.000)" }],
  ["gradient-order", lineWith({ "1.1.1.1.3.6": "1 (2 L1) 2 (6 L1) 3 (4 L1) 4" }), {}],
  ["ten-and-off-ten", lineWith({ IPP_TENClass: ["10", "40"] }), {}],
  ["ten-and-off-ten", lineWith({ IPP_TENClass: "40", networkType: "TEN HS" }), {}],
  [
    "set-without-leader",
    lineWith({ ECS_SystemType: inSet("a", "10"), ECS_VoltFreq: inSet("b", "DC30") }),
    { value: "b" },
  ],
  ["electrified-and-not", lineWith({ ECS_SystemType: [inSet("a", "10"), inSet("b", "40")] }), {}],
  ["link-with-values", line({ nature: { code: "20" }, tracks: [track({ IPP_MaxSpeed: "40" })] }), {}],

  ["swapped-coordinates", withA({ position: { latitude: 5, longitude: 52 } }), { expected: "52, 5" }],
  ["swapped-coordinates", lineWith({}, { tunnels: [tunnel({}, portals(5, 52))] }), { parameter: "SOLTunnelStart" }],
  ["swapped-coordinates", lineWith({ "1.1.1.0.0.4": "5 52 0 L1" }), { parameter: "1.1.1.0.0.4" }],
  ["foreign-coordinates", withA({ position: { latitude: 0, longitude: 0 } }), { expected: "NL" }],
  ["foreign-coordinates", lineWith({}, { tunnels: [tunnel({}, portals(52, 52))] }), { value: "52, 52" }],
  ["kilometre-in-metres", withA(atKilometre(4250)), { expected: "4.250" }],
  ["negative-kilometre", withA(atKilometre(-0.5)), { value: "-0.5" }],
  ["zero-length", line({ lengthKilometres: 0 }), {}],
  ["length-in-metres", line({ lengthKilometres: 10000 }), { expected: "10" }],
  [
    "length-in-metres",
    [pointA(), point("B", atKilometre(0.3)), section("A", "B", { lengthKilometres: 300 })],
    { expected: "0.3" },
  ],
  ["missing-kilometre", withA({ railwayLocations: [{ line: "L2", kilometre: 0 }] }), { value: "A", expected: "L1" }],
  ["falling-kilometres", withA(atKilometre(20)), { value: "10" }],
  ["kilometres-against-length", line({ lengthKilometres: 11.5 }), { value: "11.5", expected: "10" }],
  ["shorter-than-straight", withA({ position: { latitude: 51.9, longitude: 5 } }), { expected: "20.015" }],

  ["padded-id", withA({ spellings: { id: "A  " } }), { parameter: "UniqueOPID", value: "A  " }],
  ["border-point-id", withA({ type: { code: "90" } }), { value: "A" }],
  ["border-point-id", [point("EU00001"), pointB(), section("EU00001", "B")], { expected: "station" }],
  ["shared-taf-code", [pointA(taf("NL00001")), pointB(taf("NL00001")), section("A", "B")], { expected: "A" }],
  ["duplicate-point", [...line(), pointA()], { value: "A" }],
  [
    "duplicate-point",
    [...line(), pointA({ ...valid("2024-01-01", null), position: { latitude: 52.01, longitude: 5 } })],
    {},
  ],
  ["duplicate-section", [...line(), section("A", "B", valid("2024-01-01", null))], {}],
  ["duplicate-id", line({ tracks: [track(), track()] }), { value: "1" }],
  ["duplicate-id", withA({ tracks: [pointTrack({}, { platforms: [platform(), platform()] })] }), { value: "P1" }],
  ["same-ends", [...line(), section("A", "A", { lengthKilometres: 0.5 })], { value: "A" }],
  ["section-without-track", line({ tracks: [] }), {}],
  ["one-way-section", lineWith({}, { direction: { code: "20" } }), { value: "A" }],
  ["point-without-section", [...line(), point("C")], { element: { path: ["C"] } }],
  ["unconnected-part", [...line(), point("C"), pointB({ id: "D" }), section("C", "D")], { value: "2" }],
  ["empty-dataset", [], {}],
  ["unknown-state", line(), { value: "ZZ" }, [], "ZZ"],

  ["end-before-start", lineWith({}, valid("2031-01-01", "2030-01-01")), { value: "2030-01-01" }],
  ["expired", lineWith({}, valid(null, "2024-05-31")), { value: "2024-05-31" }],
  ["end-point-not-valid", withA(valid("2030-01-01", null)), { value: "A" }],
  ["lapsed-dataset", line(valid(null, "2024-05-31")), { value: "100" }, ["expired"]],
];

const faultsIn = ({ groups }) => groups.filter(({ severity }) => severity !== "gap").map(({ rule }) => rule);

const words = createTranslator({
  locale: "en",
  messages,
  onError: (error) => {
    throw error;
  },
});

test.each(CASES.map(([rule, elements, finding, others = [], state]) => ({ rule, elements, finding, others, state })))(
  "$rule is found, and can be put into words: $finding",
  ({ rule, elements, finding, others, state }) => {
    const report = reportOn(elements, { state });
    const isGap = CONTENT_RULES[rule] === "gap";
    const group = report.groups.find(
      (group) => group.rule === rule && (!isGap || group.parameter === finding.parameter),
    );
    expect(group).toMatchObject({ count: 1, examples: [finding] });
    expect(faultsIn(report).filter((found) => found !== rule)).toEqual(others);

    expect(words(`${rule}.detail`, group.examples[0])).toMatch(/\.$/);
  },
);

test.each([
  ["a plain line", line()],
  ["the last day of validity", line(valid(null, "2024-06-01"))],
  [
    "successive versions in different places",
    [
      ...withA(valid(null, "2029-12-31")),
      pointA({ ...valid("2030-01-01", null), position: { latitude: 52.01, longitude: 5 } }),
    ],
  ],
  [
    "successive versions of a track",
    line({ tracks: [track({}, valid(null, "2029-12-31")), track({}, valid("2030-01-01", null))] }),
  ],
  ["a track and a siding with one id", withA({ tracks: [pointTrack()], sidings: [siding({}, { id: "1" })] })],
  [
    "a track for each direction",
    line({ tracks: ["10", "20"].map((code) => track({}, { id: code, direction: { code } })) }),
  ],
  [
    "a jump in the kilometres at a point",
    withA({ railwayLocations: [80, 0].map((kilometre) => ({ line: "L1", kilometre })) }),
  ],
  [
    "two detection systems with their own limits",
    lineWith({
      CTD_DetectionSystem: [inSet("a", "10"), inSet("b", "20")],
      CTD_MinRimWidth: [inSet("a", "130"), inSet("b", "133")],
    }),
  ],
  ["a chain that runs down the kilometres", lineWith({ "1.1.1.1.3.6": "1 (6 L1) 2 (4 L1) 3" })],
  [
    "signs and padding, and a straight line",
    lineWith({ IPP_MaxAltitude: "-002", ILR_MaxDeceleration: "02.50", ILL_MinRadHorzCurve: "99999" }),
  ],
  [
    "several TEN classes and codes",
    withA({ ...taf(["NL00001", "NL00002"]), sidings: [siding({ IPP_TENClass: ["10", "20"] })] }),
  ],
  ["a comma in free text", lineWith({ IHS_HABDID: "1,2" })],
])("nothing is wrong with %s", (_, elements) => {
  expect(faultsIn(reportOn(elements))).toEqual([]);
});

test("each rule has a case, its words, and its line in the manual", () => {
  const rules = Object.keys(CONTENT_RULES);
  const manual = readFileSync(new URL("../../docs/reference/validation.md", import.meta.url), "utf8");
  const documented = [...manual.matchAll(/^\| `([\w-]+)` +\| (error|gap|warning) /gm)].map((match) => match.slice(1));
  expect(new Set(CASES.map(([rule]) => rule))).toEqual(new Set(rules));
  expect(Object.keys(messages).filter((rule) => messages[rule].title)).toEqual(rules);
  expect(documented).toEqual(Object.entries(CONTENT_RULES));
  expect(rules.filter((rule) => rule in READING_RULES)).toEqual([]);
});
