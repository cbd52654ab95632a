import { describe, expect, test } from "vitest";
import { expiriesIn, nextAnniversary, threeMonthsAfter } from "@/lib/management/deadlines";
import { changeSettings, managerCodesOf } from "@/lib/management/settings";
import { confirmDataset, expiriesOf, standingsOf } from "@/lib/management/standing";
import { contentOf } from "@/lib/network/content";
import { kilometresToMiles, kmhToMph, milesToKilometres, mphToKmh } from "@/lib/network/miles";
import { readRequiredByState } from "@/lib/store/required-by-state";
import { point, section, track } from "../support/elements";
import { newRegister, publish, withEnds } from "../support/register";

const editor = { email: "editor@example.org", role: "editor", datasets: ["NL-0084", "SE-0074"], state: null };
const approverOf = (state) => ({ email: "approver@example.org", role: "approver", datasets: [], state });
const until = (end, start = null) => ({ validity: { start, end } });

test.each([
  ["2024-01-25", "2024-04-25"],
  ["2024-10-15", "2025-01-15"],
  ["2023-11-30", "2024-02-29"],
  ["2024-03-31", "2024-06-30"],
])("an update on %s is next due on %s", (date, due) => {
  expect(threeMonthsAfter(date)).toBe(due);
});

test("the network statement's day is the next to come", () => {
  expect(["2024-12-10", "2024-12-11"].map((today) => nextAnniversary("12-10", today))).toEqual([
    "2024-12-10",
    "2025-12-10",
  ]);
});

test("an element expires when its last version does, and a section with its last track", () => {
  const content = contentOf("NL-0084", [
    point("renewed", until("2024-02-01")),
    point("renewed", until(null, "2024-02-02")),
    point("ends", until("2024-04-25")),
    point("later", until("2024-04-26")),
    point("ended", until("2024-01-24")),
    section("A", "B", { tracks: [track({}, until("2024-01-25"))] }),
  ]);
  const { ending, ended } = expiriesIn(content, "2024-01-25", "2024-04-25");
  expect([ending, ended].map((list) => list.map(({ id }) => id))).toEqual([["NL-0084~L1~A~B", "ends"], ["ended"]]);
});

test("whole mph and hundredths of a mile come back as entered", () => {
  const speeds = Array.from({ length: 250 }, (_, mph) => mph);
  const places = Array.from({ length: 60_000 }, (_, hundredths) => hundredths / 100);
  expect(speeds.map(mphToKmh).map(kmhToMph)).toEqual(speeds);
  expect(places.map(milesToKilometres).map(kilometresToMiles)).toEqual(places);
  expect(mphToKmh(125)).toBe(201);
});

describe("with a published dataset", async () => {
  const register = newRegister();
  const { store } = register;
  await publish(register, withEnds([section("A", "B"), section("B", "C", { manager: "0099" }), section("C", "D")]));
  await store.database.release.updateMany({ data: { publishedAt: new Date("2024-01-10") } });

  test("a confirmation counts as an update", async () => {
    const [before, unpublished] = await standingsOf(store, editor);
    expect(before.duties).toMatchObject({ lastUpdate: "2024-01-10", nextDue: "2024-04-10", confirmed: false });
    expect(before.duties.largestGaps[0].count).toBeGreaterThanOrEqual(3);
    expect(unpublished).toMatchObject({ dataset: "SE-0074", duties: null });

    await expect(confirmDataset(store, editor, "NL-0084", 7)).rejects.toMatchObject({ cause: "newer-release" });
    await confirmDataset(store, editor, "NL-0084", 1);
    const [after] = await standingsOf(store, approverOf("NL"));
    expect(after.duties).toMatchObject({
      lastUpdate: new Date().toISOString().slice(0, 10),
      confirmed: true,
      edition: 1,
    });
    expect(await standingsOf(store, approverOf("BE"))).toEqual([]);
  });

  test("what is about to expire is found anew for each day", async () => {
    const expiring = newRegister();
    const own = expiring.store;
    await publish(
      expiring,
      withEnds([point("A", { validity: { start: null, end: "2024-06-30" } }), section("A", "B")]),
    );
    const [{ duties }] = await standingsOf(own, editor);
    const ends = { id: "A", kind: "point", line: null, lastDay: "2024-06-30" };
    expect(await expiriesOf(own, duties.furthest, "2024-01-25")).toEqual({ ending: [], ended: [] });
    expect(await expiriesOf(own, duties.furthest, "2024-06-30")).toMatchObject({ ending: [ends], ended: [] });
    expect(await expiriesOf(own, duties.furthest, "2024-07-01")).toMatchObject({ ending: [], ended: [ends] });
  });

  test("settings change one by one, and reach the import", async () => {
    await changeSettings(store, approverOf("NL"), "NL", { alsoRequired: ["1.1.1.1.3.4"] });
    expect(await changeSettings(store, approverOf("NL"), "NL", { responsibleBody: " A body " })).toMatchObject({
      responsibleBody: "A body",
      alsoRequired: ["1.1.1.1.3.4"],
    });
    expect(await managerCodesOf(store, "NL")).toEqual(["0084", "0099"]);

    const { report } = await publish(newRegister(), withEnds([section("A", "B")]), {
      requiredByState: await readRequiredByState(store.location),
    });
    expect(report.groups).toContainEqual(expect.objectContaining({ severity: "gap", parameter: "1.1.1.1.3.4" }));
  });

  test.each([{ miles: true }, { alsoRequired: ["1.1.1.1.2.4"] }, { networkStatementDay: "02-30" }, { colour: "red" }])(
    "the setting %j is refused",
    async (changes) => {
      await expect(changeSettings(store, approverOf("NL"), "NL", changes)).rejects.toThrow(Object.keys(changes)[0]);
    },
  );

  test("the United Kingdom may use miles", async () => {
    expect((await changeSettings(store, approverOf("UK"), "UK", { miles: true })).miles).toBe(true);
  });
});
