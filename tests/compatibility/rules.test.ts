import { describe, expect, test, vi } from "vitest";
import { parameterByKey } from "@/lib/catalogue/catalogue";
import { passes, worstOf } from "@/lib/compatibility/outcome";
import { POINT_RULES, RULES, TRACK_RULES } from "@/lib/compatibility/rule-book";
import { trainSchema } from "@/lib/compatibility/train";
import { putIntoWords } from "@/lib/language/route-words";
import { Values } from "@/lib/network/values";
import { checkOf } from "@/lib/retrieval/routes/check";
import { routeQuestionSchema } from "@/lib/retrieval/routes/question";
import { traceRoute } from "@/lib/retrieval/routes/trace";
import { section, track } from "../support/elements";
import { checkOn, GOOD_TRAIN, goodSection, goodTrack, inShort, smallNetwork } from "../support/small-network";
import { CASES } from "./cases/all";
import { elementsOf, GOOD_TABLE1, ok } from "./cases/case";

const ALL = Object.entries(CASES).flatMap(([rule, cases]) => cases.map((one) => [rule, ...one]));

// It comes first, while no question is built yet.
test("no rule reads a field or a parameter that it does not declare", async () => {
  const kinds = [Values.of("section-track", []), Values.ofEntries([]), Values.join([])];
  const spies = kinds.map((values) => vi.spyOn(Object.getPrototypeOf(values), "entries"));
  for (const [id, , values, changes, , fields] of ALL) {
    const rule = [...TRACK_RULES, ...Object.values(POINT_RULES).flat()].find((one) => one.id === id);
    if (!rule) continue;
    const { network } = await smallNetwork(elementsOf(values, fields));
    vi.clearAllMocks();
    const question = rule.questionFor?.(network.sections[0].tracks[0], "NL") ?? rule.questionAt(network.point("B"));
    const parameters = spies.flatMap(({ mock }) => mock.calls.map(([key]) => key));
    const read = [];
    const { missing = [] } = question(
      new Proxy(trainSchema.parse({ ...GOOD_TRAIN, ...changes }), {
        get: (train, field) => read.push(field) && train[field],
      }),
    );
    expect(
      parameters.filter((key) => !rule.parameters.includes(key)),
      id,
    ).toEqual([]);
    expect(
      [...read, ...missing].filter((field) => !rule.fields.includes(field)),
      id,
    ).toEqual([]);
  }
  vi.restoreAllMocks();
});

test("the good train is compatible with the good track", async () => {
  const answer = putIntoWords(await checkOn([section("A", "B", { tracks: [goodTrack()] })]));
  expect(answer).toMatchObject({
    verdict: "compatible",
    findings: [],
    sections: [{ outcome: "pass", permittedSpeed: 100, protection: "PZB 90" }],
  });
  expect(answer.summary).toMatch(/^Compatible over the whole 10.000 km./);
});

test("a finding on the area of use names the states", async () => {
  const train = { ...GOOD_TRAIN, areaOfUse: ["DE", "AT"] };
  const snapshot = await smallNetwork([goodSection("A", "B")]);
  const trace = traceRoute(snapshot, routeQuestionSchema.parse({ from: "A", to: "B", train }));
  expect(putIntoWords(checkOf(snapshot, trace)).findings.map(({ message }) => message)).toContain(
    "State at this place: Netherlands. The train is authorised for: Germany and Austria.",
  );
});

describe.each(Object.entries(CASES))("%s", (rule, cases) => {
  test.each(cases)("%s", async (_, values, changes, expected, fields) => {
    const snapshot = await smallNetwork(elementsOf(values, fields));
    const train = { ...GOOD_TRAIN, ...changes };
    const trace = traceRoute(snapshot, routeQuestionSchema.parse({ from: "A", to: "B", train, ...fields?.question }));
    const results = trace.steps.flatMap((step) => step.results).filter((result) => result.rule === rule);
    const result = worstOf(results);
    expect(results).not.toEqual([]);
    expect(passes(result) ? ok : `${result.outcome} ${result.reason}`).toBe(expected);
    if (result.cause === "train") expect(result.missing).not.toEqual([]);
    const { findings } = putIntoWords(checkOf(snapshot, trace));
    const message = findings.find((finding) => finding.rule === rule)?.message ?? "";
    expect(message).not.toMatch(/not stated|check\.reason/);
    expect(message).toContain(fields?.says ?? "");
  });
});

const NEVER_REFUSE = ["speed", "load-documents", "rail-inclination", "hot-axle-box", "national-rules", "train-length"];

test.each(RULES)("$id has a case of each outcome, and one in Table 1 where that has its parameters", (rule) => {
  const cases = CASES[rule.id] ?? [];
  const outcomes = new Set(cases.map(([, , , expected]) => expected.split(" ")[0].replace("condition", "fail")));
  expect([...outcomes].sort()).toEqual(
    NEVER_REFUSE.includes(rule.id) ? ["pass", "unknown"] : ["fail", "pass", "unknown"],
  );
  const inTable1 = ["section-track", "platform", "siding"].some(
    (kind) => parameterByKey(kind, rule.parameters[0])?.table1,
  );
  if (inTable1) expect(JSON.stringify(cases)).toMatch(/"1\.[12]\.\d\.\d\.\d+\.\d+"/);
});

test("on Table 1 alone, what only the XML can state stays open", async () => {
  const [network, train] = [[section("A", "B", { tracks: [track(GOOD_TABLE1)] })], { bearingMonitoring: "on-board" }];
  expect((await checkOn(network, train)).findings).toMatchObject([
    { rule: "contact-force", cause: "document" },
    { gathered: ["radio-details"] },
  ]);
  const diesel = { ...train, selfPowered: true, energySystems: [], gsmr: false, classBRadios: ["BR 1845"] };
  expect(inShort(await checkOn(network, diesel))).toEqual([]);
});

test("a train is not asked for details that may prove needless", async () => {
  const line = [section("A", "B", { tracks: [goodTrack({ CPE_Level: 30, CPO_LegacyTrainProtection: 100 })] })];
  const { findings } = await checkOn(line, { etcsLevels: undefined, etcsBaseline: undefined, gauge: undefined });
  const missingFor = (rule) => findings.find((finding) => finding.rule === rule).missing;
  expect([missingFor("train-protection"), missingFor("gauge")]).toEqual([["etcsLevels"], ["gauge"]]);
});

test("places that say the same share their questions", async () => {
  const { network } = await smallNetwork([goodSection("A", "B"), goodSection("B", "C")]);
  const [one, other] = network.sections.map(({ tracks }) => tracks[0]);
  for (const rule of TRACK_RULES) expect(rule.questionFor(one), rule.id).toBe(rule.questionFor(other));
  for (const rule of Object.values(POINT_RULES).flat())
    expect(rule.questionAt(network.point("A")), rule.id).toBe(rule.questionAt(network.point("C")));
});
