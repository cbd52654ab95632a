import { describe, expect, test } from "vitest";
import { stagesOn } from "@/lib/management/implementation-plan";
import { changeSettings } from "@/lib/management/settings";
import { confirmDataset } from "@/lib/management/standing";
import { stateSettingsSchema } from "@/lib/network/state-settings";
import { completenessOf } from "@/lib/retrieval/monitoring/completeness";
import { gapsOf } from "@/lib/retrieval/monitoring/gaps";
import { monitoringOf } from "@/lib/retrieval/monitoring/overview";
import { periodById, periodOf } from "@/lib/retrieval/monitoring/periods";
import { progressOf } from "@/lib/retrieval/monitoring/progress";
import { NYA, platform, point, pointTrack, section } from "../../support/elements";
import { newRegister, publish, withEnds } from "../../support/register";
import { goodTrack } from "../../support/small-network";

const approver = { email: "approver@example.org", role: "approver", datasets: [], state: "NL" };
const SPEED = "1.1.1.1.2.4";

test("the periods are the thirds of a year", () => {
  expect(periodById("2024-1")).toEqual({ id: "2024-1", from: "2024-01-01", to: "2024-04-30", dayBefore: "2023-12-31" });
  expect(["2024-08-31", "2024-09-01"].map((date) => periodOf(date).id)).toEqual(["2024-2", "2024-3"]);
});

test.each([
  [{}, "not-entered"],
  [{ plannedFor: "2016-06-01" }, "planned"],
  [{ plannedFor: "2017-03-17" }, "planned-late"],
  [{ plannedFor: "2015-12-31", completedOn: "2016-02-01" }, "overdue"],
  [{ plannedFor: "2015-01-01", completedOn: "2015-12-31" }, "completed"],
])("older infrastructure with %j is %s at the start of 2016", (older, status) => {
  const { implementationPlan } = stateSettingsSchema.parse({ implementationPlan: { older } });
  expect(stagesOn(implementationPlan, "2016-01-01")[2]).toMatchObject({
    stage: "older",
    deadline: "2017-03-16",
    status,
  });
});

test("platforms that state the same are told apart by their ids, as in the import's report", async () => {
  const register = newRegister();
  const tracks = ["1", "", "2"].map((id) => pointTrack({}, { id: `T${id}`, platforms: [platform({}, { id })] }));
  const { report } = await publish(register, withEnds([section("A", "B"), point("A", { tracks })]));
  const { total, parameters } = await completenessOf(await register.snapshot(), {});
  expect(total).toMatchObject(report.completeness);
  expect(parameters.filter(({ element }) => element === "platform")).toContainEqual(
    expect.objectContaining({ required: 3, met: 2 }),
  );
});

describe("with two releases", async () => {
  const register = newRegister();
  const corridor = section("A", "B", { tracks: [goodTrack({ IPP_FreightCorridor: 10 })] });
  const other = section("B", "C", {
    manager: "0099",
    tracks: [goodTrack({ IPP_MaxSpeed: NYA }), goodTrack({}, { id: "2" })],
  });
  await publish(register, withEnds([corridor]), { published: "2023-11-01" });
  const { report } = await publish(register, withEnds([corridor, other]), {
    published: "2024-03-01",
    dataset: "NL-0084",
  });
  const on = (date) => register.snapshot({ date });

  test("the heat map agrees with the import's report, and leads to the track", async () => {
    const snapshot = await on("2024-03-01");
    const { total, bodies } = await completenessOf(snapshot, { state: "NL" });
    expect(total).toMatchObject({ ...report.completeness, beyondXml: report.gapsBeyondXml });
    expect(total.undetermined).toBeGreaterThan(0);
    expect(bodies.find(({ manager }) => manager === "0099").parameters[SPEED]).toMatchObject({ required: 2, met: 1 });

    const { missing, places } = await gapsOf(snapshot, { parameter: SPEED });
    expect([missing, places.map((describe) => describe())]).toMatchObject([
      1,
      [{ place: { id: "NL-0084~L1~B~C" }, manager: "0099", gaps: [{ id: "1", rule: "not-yet-available" }] }],
    ]);
  });

  test("each of the largest gaps leads to as many missing values as it names", async () => {
    const snapshot = await on("2024-03-01");
    const { largestGaps } = await monitoringOf(register, snapshot, {});
    expect(largestGaps.length).toBeGreaterThan(0);
    for (const { number, missing } of largestGaps)
      expect((await gapsOf(snapshot, { parameter: number })).missing).toBe(missing);
  });

  test.each([
    ["2023-10-01", null, 0],
    ["2024-02-01", "2023-11-01", 0],
    ["2024-02-11", "2023-11-01", 10],
    ["2024-03-01", "2024-03-01", 0],
  ])("on %s the last update was on %s, and %i days late", async (date, day, daysLate) => {
    const [update] = (await monitoringOf(register, await on(date), {})).updates;
    expect([update.last?.day ?? null, update.daysLate]).toEqual([day, daysLate]);
  });

  test("a confirmation ends the delay", async () => {
    const late = async () => (await monitoringOf(register, await register.snapshot(), {})).updates[0].daysLate > 0;
    expect(await late()).toBe(true);
    await confirmDataset(register.store, approver, "NL-0084");
    expect(await late()).toBe(false);
  });

  test("the plan stands beside what the register shows", async () => {
    const implementationPlan = { freightCorridors: { completedOn: "2016-01-01", extent: 12 } };
    await changeSettings(register.store, approver, "NL", { implementationPlan });
    const [{ stages, evidence }] = (await monitoringOf(register, await on("2024-03-01"), {})).plans;
    expect(stages[0]).toMatchObject({ status: "completed-late", extent: 12 });
    expect(
      [evidence.onCorridors, evidence.offCorridors, evidence.corridorUnknown].map((one) => one.lineMetres),
    ).toEqual([10_000, 0, 10_000]);
    const wrong = { implementationPlan: { older: { plannedFor: "2016-02-30" } } };
    await expect(changeSettings(register.store, approver, "NL", wrong)).rejects.toThrow("plannedFor");
  });

  test("the progress report sets the end of a period against the day before it", async () => {
    const snapshot = await on("2024-10-01");
    const totalIn = async (period) => (await progressOf(register, snapshot, { period })).total;
    expect(await totalIn("2024-1")).toMatchObject({
      before: { lineMetres: 10_000 },
      after: { lineMetres: 20_000, ...report.completeness },
      releases: 1,
      lateDatasets: 0,
    });
    expect(await totalIn("2024-2")).toMatchObject({ releases: 0, lateDatasets: 1 });
    expect(await totalIn("2023-2")).toMatchObject({ after: { datasets: 0 } });
  });
});
