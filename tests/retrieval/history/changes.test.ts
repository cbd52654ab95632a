import { text } from "node:stream/consumers";
import { parse } from "csv-parse/sync";
import { expect, it } from "vitest";
import { changeAnswer } from "@/lib/retrieval/history/answers";
import { changeDrawing } from "@/lib/retrieval/history/change-drawing";
import { changeFilterSchema, filteredRows, rowsOf } from "@/lib/retrieval/history/change-rows";
import { changesCsv } from "@/lib/retrieval/history/changes-csv";
import { releaseChanges } from "@/lib/retrieval/history/release-changes";
import { sidesInWords } from "@/lib/retrieval/history/sides";
import { comparing, days, line } from "@/tests/comparison/comparing";
import { NYA, point, section } from "@/tests/support/elements";
import { newRegister, publish, withEnds } from "@/tests/support/register";

const comparison = await comparing(
  withEnds([line({ ITP_NomGauge: 30, IPP_MaxAltitude: 5, IPP_MaxSpeed: 140 }), section("B", "C")]),
  [
    line({ ITP_NomGauge: NYA, IPP_MaxAltitude: 7, IPP_MaxSpeed: 100 }),
    point("A", days("2020-01-01")),
    point("B", { name: "=1+1 Děčín" }),
  ],
);
const found = (query) =>
  filteredRows(comparison, changeFilterSchema.parse(query)).map(({ change }) => change.id ?? change.type);

it("lists restrictions first, folds dates away, and filters", () => {
  expect(found({})).toEqual(["removed", "removed", "IPP_MaxSpeed", "ITP_NomGauge", "IPP_MaxAltitude", "OPName"]);
  expect(found({ show: "dates" })).toEqual(["validity"]);
  expect(found({ show: "lower-speed" })).toEqual(["IPP_MaxSpeed"]);
  expect(found({ parameter: "1.1.1.1.2.4", show: "" })).toEqual(["IPP_MaxSpeed"]);
  expect(found({ q: "decin", show: "removed" })).toEqual(["removed"]);
});

it("answers with numbers, labels and states", () => {
  expect(
    rowsOf(comparison)
      .map(({ of, change }) => changeAnswer(of, change))
      .slice(2, 4),
  ).toMatchObject([
    { element: "NL-0084~L1~A~B / 1", section: "NL-0084~L1~A~B", parameter: "IPP_MaxSpeed", old: 140, new: 100 },
    { parameter: "ITP_NomGauge", old: "1435", oldState: "given", newState: "not-yet-available" },
  ]);
});

it("shows of a long gradient profile the steps that differ", async () => {
  const profile = (last) =>
    line({ ILL_GradProfile: [1, 2, 3, 4, 5, 6, last].map((step, index) => `${step}(${index})`) });
  const [{ change }] = rowsOf(await comparing([profile(7)], [profile(9)]));
  const [before, after] = sidesInWords(change);
  expect(before).toMatch(/^\+7.*; and 6 unchanged$/);
  expect(after).toMatch(/^\+9.*; and 6 unchanged$/);
});

it("writes a formula as text", async () => {
  const records = parse(await text(changesCsv(rowsOf(comparison))), { bom: true, columns: true });
  expect(records.find(({ Parameter }) => Parameter === "OPName")).toMatchObject({
    Before: "Point B",
    After: "'=1+1 Děčín",
  });
  expect(records.flatMap(Object.values).filter((cell) => cell.startsWith("="))).toEqual([]);
});

it("draws a removed section at its old place, and counts what it cannot place", async () => {
  const far = point("Far", { position: { latitude: 0, longitude: 0 } });
  const swapped = point("C", { position: { latitude: 6, longitude: 53 } });
  const removal = await comparing(withEnds([section("B", "C"), swapped, far]), [point("B")]);
  const { marks, frame, undrawn } = changeDrawing(removal, removal.elements, "NL");
  expect(marks).toEqual([
    ["removed", 1, 1],
    ["removed", 0, 1],
  ]);
  expect([frame, undrawn]).toEqual([[5, 52, 6, 53], 1]);
});

it("compares any two releases, by default the last two", async () => {
  const register = newRegister();
  for (const IPP_MaxSpeed of [100, 120, 140]) await publish(register, withEnds([line({ IPP_MaxSpeed })]));
  const speeds = async (pair) => {
    const [{ of, change }] = rowsOf((await releaseChanges(register, { dataset: "NL-0084", ...pair })).comparison);
    const answer = changeAnswer(of, change);
    return answer.type === "value" ? [answer.old, answer.new] : answer.type;
  };
  expect(await speeds({})).toEqual([120, 140]);
  expect(await speeds({ from: 3, to: 1 })).toEqual([140, 100]);
  expect(await speeds({ to: 1 })).toBe("added");
  await expect(speeds({ from: 4 })).rejects.toMatchObject({ cause: "unknown-edition", field: "from" });
  await expect(speeds({ dataset: "XX" })).rejects.toMatchObject({ cause: "unknown-dataset" });
});
