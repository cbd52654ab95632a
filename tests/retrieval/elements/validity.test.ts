import { describe, expect, it } from "vitest";
import { sectionId } from "@/lib/network/sections";
import { pointAnswer, sectionAnswer } from "@/lib/retrieval/elements/answers";
import { lookUpPoint } from "@/lib/retrieval/elements/point";
import { lookUpSection } from "@/lib/retrieval/elements/section";
import { holdingsOf, nameIn } from "@/lib/retrieval/elements/whereabouts";
import { point, pointTrack, section, siding, track } from "@/tests/support/elements";
import { newRegister, publish, snapshotOf, withEnds } from "@/tests/support/register";

const valid = (start, end) => ({ validity: { start, end } });
const ID = sectionId("NL-0084", section("NLA", "NLB"));
/** Keeps the dataset from lapsing. */
const MAIN_LINE = section("NLY", "NLZ", { lengthKilometres: 100 });
const ON = { date: "2024-06-01" };

describe("an element on a date", () => {
  it("is unknown where no release has it", async () => {
    const snapshot = await snapshotOf([MAIN_LINE]);
    expect([await lookUpPoint(snapshot, "NLA"), await lookUpSection(snapshot, ID)]).toEqual([
      { status: "unknown" },
      { status: "unknown" },
    ]);
  });

  it.each([
    [valid("2020-01-01", "2023-03-31"), "2023-03-31"],
    [valid("2030-01-01", null), "2030-01-01"],
    [valid("2023-01-01", "2022-01-01"), null],
  ])("outside %j offers the date %s", async (validity, date) => {
    const lookup = await lookUpSection(await snapshotOf([MAIN_LINE, section("NLA", "NLB", validity)], ON), ID);
    expect(lookup).toMatchObject({ status: "not-valid", name: "Point NLA – Point NLB", versions: [{ date }] });
  });

  it("offers the last day before a later version overtook an open one", async () => {
    const versions = [
      section("NLA", "NLB", valid("2010-01-01", null)),
      section("NLA", "NLB", valid("2022-05-01", null)),
    ];
    const { found } = await lookUpSection(await snapshotOf(versions, ON), ID);
    expect(found.otherVersions.map(({ date }) => date)).toEqual(["2022-04-30"]);
  });

  it("offers no date for which another release speaks", async () => {
    const register = newRegister();
    await publish(register, withEnds([MAIN_LINE]), { published: "2020-01-01" });
    await publish(register, withEnds([MAIN_LINE, point("NLA", valid(null, "2021-01-01"))]), {
      published: "2023-01-01",
    });
    expect(await lookUpPoint(await register.snapshot(ON), "NLA")).toMatchObject({
      status: "not-valid",
      versions: [{ date: null }],
    });
  });

  it("is traced to the releases that have it, before it was added and after it was removed", async () => {
    const register = newRegister();
    const branch = section("NLA", "NLB", { line: "L9" });
    await publish(register, withEnds([MAIN_LINE]), { published: "2020-01-01" });
    await publish(register, withEnds([MAIN_LINE, branch]), { published: "2021-01-01" });
    await publish(register, withEnds([MAIN_LINE]), { published: "2023-01-01" });
    const id = sectionId("NL-0084", branch);
    const found = async (asOf, sought) =>
      (await holdingsOf(register, await register.snapshot(asOf), sought)).map((one) => [one.release.edition, one.date]);

    for (const sought of [
      { kind: "point", id: "NLA" },
      { kind: "section", id },
      { kind: "line", dataset: "NL-0084", id: "L9" },
    ]) {
      expect(await found(ON, sought)).toEqual([[2, "2022-12-31"]]);
      expect(await found({ date: "2020-06-01" }, sought)).toEqual([[2, "2021-01-01"]]);
      expect(await found({ date: "2022-02-02", edition: 1 }, sought)).toEqual([[2, "2022-02-02"]]);
      expect(await found(ON, { ...sought, id: "other" })).toEqual([]);
    }
    expect(await found(ON, { kind: "line", dataset: "BE-0088", id: "L9" })).toEqual([]);
    expect((await found({ ...ON, edition: 0 }, { kind: "state", id: "NL" }))[0]).toEqual([3, ON.date]);
    const early = { date: "2019-01-01", edition: 0 };
    expect((await found(early, { kind: "point", id: "NLY" }))[0]).toEqual([1, early.date]);
    expect(await nameIn(register, (await register.releases())[1], "section", id)).toBe("Point NLA – Point NLB");
  });

  it("leaves out members that are not valid, and lists them", async () => {
    const sidings = [siding({}, { id: "old", ...valid(null, "2020-12-31") }), siding({}, { id: "new" })];
    const snapshot = await snapshotOf([MAIN_LINE, point("NLA", { sidings })], ON);
    expect(pointAnswer(snapshot, (await lookUpPoint(snapshot, "NLA")).found)).toMatchObject({
      sidings: [{ id: "new" }],
      otherVersions: [{ element: "siding", id: "old", date: "2020-12-31" }],
    });
  });

  it("keeps and marks a section's only track and its end point when they have expired", async () => {
    const ended = valid(null, "2020-12-31");
    const snapshot = await snapshotOf([section("NLA", "NLB", { tracks: [track({}, ended)] }), point("NLB", ended)], ON);
    expect(sectionAnswer(snapshot, (await lookUpSection(snapshot, ID)).found)).toMatchObject({
      from: "NLA",
      to: "NLB",
      lengthMetres: 10_000,
      ends: [{ outdated: false }, { outdated: true }],
      tracks: [{ outdated: true }],
    });
  });

  it("shows a lapsed dataset as on its last day", async () => {
    const ended = valid(null, "2020-12-31");
    const snapshot = await snapshotOf([section("NLA", "NLB", { ...ended, tracks: [track({}, ended)] })], ON);
    expect(sectionAnswer(snapshot, (await lookUpSection(snapshot, ID)).found)).toMatchObject({
      releases: [{ lapsedAfter: "2020-12-31" }],
      tracks: [{ outdated: false }],
    });
  });

  it("gives both descriptions of a border point, each with its own tracks and kilometre", async () => {
    const register = newRegister();
    const side = (name, kilometre) =>
      point("EU00001", { name, railwayLocations: [{ line: "L1", kilometre }], tracks: [pointTrack({}, { id: name })] });
    await publish(register, withEnds([section("NLA", "EU00001"), side("Grens", 10)]));
    await publish(register, withEnds([section("EU00001", "BEA"), side("Frontière", 77)]), { state: "BE" });
    const snapshot = await register.snapshot();
    expect(pointAnswer(snapshot, (await lookUpPoint(snapshot, "EU00001")).found)).toMatchObject({
      descriptions: [{ name: "Frontière" }, { name: "Grens" }],
      tracks: [
        { dataset: "BE-0084", id: "Frontière" },
        { dataset: "NL-0084", id: "Grens" },
      ],
    });
    const { found } = await lookUpSection(snapshot, "NL-0084~L1~NLA~EU00001");
    expect(found.end).toMatchObject({ name: "Grens", kilometre: 10 });
  });
});
