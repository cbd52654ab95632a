import { describe, expect, test } from "vitest";
import { sharesOf } from "@/lib/retrieval/open-questions/open-questions";
import { questionList } from "@/lib/retrieval/open-questions/question-list";
import { questionsOf } from "@/lib/undertakings/decisions/journey-questions";
import { draftDecision } from "@/lib/undertakings/decisions/record";
import { NYA } from "../support/elements";
import { goodSection, goodTrack, inShort } from "../support/small-network";
import { decide, journeyOn, sectionWith, SIGNED } from "./deciding";

const NO_LOAD = { IPP_LoadCap: NYA };
const G2 = { ILL_Gauging: 50 };
const OTHER_MANAGER = { manager: "0099" };
const LINK = { nature: { code: "20" }, tracks: [] };

/** Decides on one network, and gives the verdict on another. */
async function reuse(rule, before, after, { first = {}, ...then } = {}) {
  const decisions = [await decide(await journeyOn(before, first), rule)];
  return (await journeyOn(after, { ...first, decisions, ...then })).answer.verdict;
}

describe("open questions", () => {
  const network = [sectionWith("A", "M", NO_LOAD), sectionWith("M", "B", NO_LOAD, OTHER_MANAGER)];

  test("go to whoever can answer, and name what is missing", async () => {
    const questions = await questionsOf(await journeyOn(network, { train: { minCurveRadius: undefined } }));
    expect(
      questions.map(({ cause, addressee, rule, lengthMetres }) => [cause, addressee.name, rule, lengthMetres]),
    ).toEqual([
      ["train", "The railway undertaking", "curve-radius", 20_000],
      ["register", "Main Rail (0084, Netherlands)", "load", 10_000],
      ["register", "Infrastructure manager 0099, Netherlands", "load", 10_000],
    ]);
    expect(questions[0].fields).toEqual(["minCurveRadius"]);
    expect(questions[1].parameters).toMatchObject([
      { table1: "1.1.1.1.2.3", xmlId: "IPP_LoadCap", states: ["not-yet-available"] },
    ]);
  });

  test("make a list for one manager, with that manager's sections alone", async () => {
    const { snapshot, trace } = await journeyOn(network);
    const [questions, places] = questionList(snapshot, trace, (await sharesOf(snapshot, trace)).slice(1)).tables;
    expect(questions.rows).toEqual([expect.arrayContaining(["Point M (M) – Point B (B)", 10])]);
    expect([...places.rows]).toEqual([expect.arrayContaining(["L1", "M", "B", "1.1.1.1.2.3, IPP_LoadCap"])]);
  });

  test("are closed along the whole route by one record, or for one manager", async () => {
    const journey = await journeyOn(network);
    const { answer } = await journeyOn(network, {
      decisions: [await decide(journey, "load", { condition: "60 km/h" })],
    });
    expect(answer.verdict).toBe("conditional");
    expect(answer.findings).toMatchObject([{ reason: "decided", decision: "on-load", lengthMetres: 20_000 }]);
    expect(answer.findings[0].message).toMatch(/Jiří Novák on 2024-01-20.*Confirmed by letter.*60 km\/h/);

    const decisions = [await decide(journey, "load", { addressee: "NL-0084" })];
    expect(await questionsOf(await journeyOn(network, { decisions }))).toMatchObject([
      { addressee: { id: "NL-0099" } },
    ]);
  });

  test("on secondary rules are one, the train's gaps included", async () => {
    const gaps = [sectionWith("A", "B", { IPP_MaxAltitude: NYA, CTD_MinRimWidth: NYA })];
    const train = { noseLength: undefined };
    const decisions = [await decide(await journeyOn(gaps, { train }), "secondary")];
    expect(inShort((await journeyOn(gaps, { train, decisions })).answer)).toEqual(["secondary condition decided"]);
  });

  test("once decided, uncover the conditions of their rule", async () => {
    const braking = [sectionWith("A", "B", { CBP_MaxBrakeDist: 500, CBP_BrakePerfDocRef: "Brake tables" })];
    const decisions = [await decide(await journeyOn(braking), "braking-distance")];
    const { answer } = await journeyOn(braking, { decisions });
    expect(inShort(answer)).toEqual([
      "braking-distance condition decided",
      "braking-distance condition braking-distance",
    ]);
    expect(answer.sections[0].permittedSpeed).toBeNull();
    expect(answer.rules.find(({ rule }) => rule === "braking-distance").metres.condition).toBe(10_000);
  });

  test("cannot be made up by the caller", async () => {
    expect(await draftDecision(await journeyOn(network), { question: "load", ...SIGNED })).toBeNull();
  });
});

describe("a decision on a missing value", () => {
  const here = [sectionWith("A", "B", NO_LOAD)];

  test.each([
    ["the other way", here, { from: "B", to: "A" }, "conditional"],
    ["for a train that differs in what the rule does not read", here, { train: { length: 150 } }, "conditional"],
    [
      "after a change to another parameter",
      [sectionWith("A", "B", { ...NO_LOAD, IPP_MaxAltitude: 5 })],
      {},
      "conditional",
    ],
    ["on another section", [sectionWith("A", "C", NO_LOAD)], { to: "C" }, "undecided"],
    ["for a heavier train", here, { train: { lineCategory: "D4" } }, "undecided"],
    ["once the value is stated and fails", [sectionWith("A", "B", { IPP_LoadCap: "10 120" })], {}, "incompatible"],
  ])("%s", async (_, after, options, verdict) => expect(await reuse("load", here, after, options)).toBe(verdict));

  test("reads every vehicle", async () => {
    const of = (maxSpeed) => ({ maxSpeed: undefined, vehicles: [{ maxSpeed: 80 }, { maxSpeed }] });
    const decisions = [await decide(await journeyOn(here, { train: of(100) }), "load")];
    const isDecided = async (train) => (await journeyOn(here, { train, decisions })).answer.decisions.length;
    expect([await isDecided(of(100)), await isDecided(of(120))]).toEqual([1, 0]);
  });

  test("is named when it no longer holds, with what has changed", async () => {
    const decisions = [await decide(await journeyOn(here), "load")];
    const outdated = async (network, train) =>
      (await questionsOf(await journeyOn(network, { decisions, train })))[0].outdated;
    expect(await outdated([sectionWith("A", "B", { IPP_LoadCap: "90 0" })])).toMatchObject([{ changed: "register" }]);
    expect(await outdated(here, { lineCategory: "D4" })).toMatchObject([
      { changed: "train", decision: { id: "on-load" } },
    ]);
  });

  test("of the train does not pass to another train that lacks it too", async () => {
    const [network, train] = [[goodSection("A", "B")], { lineCategory: undefined }];
    expect(await reuse("load", network, network, { first: { train } })).toBe("conditional");
    expect(await reuse("load", network, network, { first: { train }, train: { ...train, length: 150 } })).toBe(
      "undecided",
    );
  });
});

describe("a decision on two stated values", () => {
  test.each([
    ["holds wherever the manager states the same", sectionWith("A", "C", G2), "conditional"],
    ["does not hold for another manager", sectionWith("A", "C", G2, OTHER_MANAGER), "undecided"],
    ["does not hold at a tight place", sectionWith("A", "C", { ...G2, ILL_GaugeCheckLoc: "12.3" }), "undecided"],
  ])("%s", async (_, section, verdict) =>
    expect(await reuse("gauge", [sectionWith("A", "B", G2)], [section], { to: "C" })).toBe(verdict),
  );

  test("stays at its place if a gap hides behind it", async () => {
    const values = { ...G2, ILL_GaugeCheckLoc: NYA };
    expect(await reuse("gauge", [sectionWith("A", "B", values)], [sectionWith("A", "C", values)], { to: "C" })).toBe(
      "undecided",
    );
  });
});

test.each([
  ["a named document holds elsewhere", { CBP_BrakePerfDocRef: "tables.pdf" }, "braking-distance", "conditional"],
  ["a document that is not named does not", { ILR_EddyCurrentBrakes: 20 }, "eddy-current-brake", "undecided"],
])("a decision on %s", async (_, values, rule, verdict) => {
  const first = { train: { eddyBrake: { fitted: true, canBeIsolated: true } } };
  expect(await reuse(rule, [sectionWith("A", "B", values)], [sectionWith("A", "C", values)], { first, to: "C" })).toBe(
    verdict,
  );
});

test("a decision on a link is for that link and that whole train", async () => {
  const link = [goodSection("A", "B", LINK)];
  expect(await reuse("link", link, link)).toBe("conditional");
  expect(await reuse("link", link, link, { train: { lineCategory: "D4" } })).toBe("undecided");
  expect(await reuse("link", link, [goodSection("A", "C", LINK)], { to: "C" })).toBe("undecided");
});

describe("with two tracks", () => {
  async function decided(first, second, rule = "load") {
    const network = [goodSection("A", "B", { tracks: [first, second] })];
    const decisions = [await decide(await journeyOn(network), rule)];
    return (await journeyOn(network, { decisions })).answer.findings.map(({ reason, registerValue }) => [
      reason,
      registerValue,
    ]);
  }

  test("a decision covers both if they state the same", async () => {
    expect(await decided(goodTrack(NO_LOAD), goodTrack(NO_LOAD, { id: "2" }))).toEqual([["decided", null]]);
  });

  test("it does not free one that differs", async () => {
    const other = goodTrack({ IPP_LoadCap: undefined }, { id: "2" });
    expect(await decided(goodTrack(NO_LOAD), other)).toContainEqual(["some-tracks", "1"]);
  });

  test("nor one of the same name", async () => {
    expect(await decided(goodTrack(NO_LOAD), goodTrack({ IPP_LoadCap: undefined }))).toContainEqual([
      "tracks-alike",
      null,
    ]);
  });

  test("leave to run against one's direction does not free the one that fails", async () => {
    const tracks = [goodTrack({ IPP_LoadCap: "10 120" }), goodTrack({}, { id: "2", direction: { code: "20" } })];
    expect(await decided(...tracks, "running-direction")).toContainEqual(["some-tracks", "2"]);
  });
});
