import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { EXAMPLE_TRAINS } from "@/lib/compatibility/example-trains";
import { trainsOf } from "@/lib/retrieval/open-questions/journey-facts";
import { routeQuestionSchema } from "@/lib/retrieval/routes/question";
import { checkJourney } from "@/lib/undertakings/check-journey";
import { questionsOf } from "@/lib/undertakings/decisions/journey-questions";
import { listDecisions, withdrawDecision } from "@/lib/undertakings/decisions/ledger";
import { recordDecision } from "@/lib/undertakings/decisions/record";
import { makeReport } from "@/lib/undertakings/reports/make-report";
import { reportPdf } from "@/lib/undertakings/reports/report-pdf";
import { reportWorkbook } from "@/lib/undertakings/reports/report-workbook";
import { readSavedReport, saveReport } from "@/lib/undertakings/reports/saved-reports";
import { speedStretches } from "@/lib/undertakings/reports/speeds";
import { NYA, point, pointTrack } from "../support/elements";
import { newRegister, publish } from "../support/register";
import { GOOD_POINT_TRACK, GOOD_TRAIN, goodSection } from "../support/small-network";
import { decide, journeyOn, sectionWith, SIGNED } from "./deciding";

const NETWORK = [
  point("A", { name: "Děčín Αθήνα София", position: { latitude: 40, longitude: 20 } }),
  sectionWith("A", "L", { IPP_LoadCap: NYA }),
  sectionWith("L", "M", { IPP_LoadCap: "90 60" }),
  sectionWith("M", "N", { ILL_MinRadHorzCurve: 120 }),
  goodSection("N", "B"),
];

const decidedReport = async () =>
  makeReport(await journeyOn(NETWORK, { decisions: [await decide(await journeyOn(NETWORK), "load")] }));

test("a report gives no speed where it is not known or the train may not run", async () => {
  expect(speedStretches(await decidedReport()).map(({ speed }) => speed)).toEqual(["unknown", 60, "fail", 100]);
});

test("the workbook has every finding and decision, and a cell for each column", async () => {
  const { tables } = reportWorkbook(await decidedReport());
  const rows = (name) => tables.find((table) => table.name === name).rows;
  expect(rows("Findings").map((row) => row.slice(0, 3))).toContainEqual(["Fails", "Curve radius", 20]);
  expect(rows("Decisions")).toEqual([expect.arrayContaining(Object.values(SIGNED))]);
  expect(tables.filter((table) => table.rows.some((row) => row.length !== table.columns.length))).toEqual([]);
});

test("a report names an example train, and states by their names", async () => {
  const journey = await journeyOn(NETWORK, { train: { areaOfUse: ["AT"] } });
  const [example] = trainsOf(journey.snapshot, { train: EXAMPLE_TRAINS.domestic, changes: [] });
  expect(example.name).toBe("Dutch electric unit (invented)");
  const findings = reportWorkbook(await makeReport(journey)).tables.find(({ name }) => name === "Findings").rows;
  expect(findings).toContainEqual(expect.arrayContaining(["Area of use", "Austria", "Netherlands"]));
});

const hasPoppler = spawnSync("pdftotext", ["-v"]).status === 0;

test.skipIf(!hasPoppler)("the PDF can be read in three alphabets (needs pdftotext)", async () => {
  const pieces = [];
  for await (const piece of await reportPdf({ ...(await decidedReport()), invented: true })) pieces.push(piece);
  const text = spawnSync("pdftotext", ["-", "-"], { input: Buffer.concat(pieces), encoding: "utf8" }).stdout;
  for (const part of [
    "Děčín Αθήνα София",
    "Not compatible",
    "Jiří Novák",
    "invented",
    "remains responsible",
    "Page 1 of",
  ])
    expect(text.replace(/\s+/g, " ")).toContain(part);
});

test("decisions and reports are a company's own, and a saved report outlives what it rests on", async () => {
  const register = newRegister();
  const { store } = register;
  const [planner, rival] = ["1084", "2180"].map((company) => ({
    role: "undertaking",
    email: "a@example.org",
    company,
  }));
  const route = routeQuestionSchema.parse({ from: "A", to: "B", train: GOOD_TRAIN });
  const ends = ["A", "B"].map((id) => point(id, { tracks: [pointTrack(GOOD_POINT_TRACK)] }));
  const check = async (actor) => checkJourney(await register.snapshot(), route, actor, store);
  await publish(register, [...ends, sectionWith("A", "B", { IPP_LoadCap: NYA })]);

  const request = { route, question: (await questionsOf(await check(planner)))[0].id, ...SIGNED };
  const { id } = await recordDecision(register, planner, request);
  expect(await recordDecision(register, planner, request)).toBeNull();
  expect(await withdrawDecision(store, rival, id)).toBeNull();
  const verdicts = await Promise.all([planner, rival, null].map(async (actor) => (await check(actor)).answer.verdict));
  expect(verdicts).toEqual(["conditional", "undecided", "undecided"]);

  const report = await makeReport(await check(planner));
  const saved = await saveReport(store, planner, "A to B", report);
  await withdrawDecision(store, planner, id);
  expect((await check(planner)).answer.verdict).toBe("undecided");
  expect(await listDecisions(store, planner.company)).toMatchObject([{ id, withdrawnBy: planner.email }]);

  await publish(register, [...ends, sectionWith("A", "B", { IPP_LoadCap: "10 120" })]);
  expect((await readSavedReport(store, planner.company, saved.id)).report).toEqual(report);
  expect(await readSavedReport(store, rival.company, saved.id)).toBeNull();
});
