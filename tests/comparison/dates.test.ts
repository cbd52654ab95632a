import { describe, expect, it } from "vitest";
import { point, section, track } from "@/tests/support/elements";
import { comparing, days, line, told } from "./comparing";

const speed = (IPP_MaxSpeed, ...dates) => line({ IPP_MaxSpeed }, days(...dates));
const periodsOf = ({ elements }) =>
  elements[0].changes.filter(({ restriction }) => restriction).map(({ period }) => period);
const ends = [point("A"), point("B")];

describe("dated versions", () => {
  it("sets a restart of the dates apart, and still compares the values", async () => {
    const old = speed(140, "2024-01-01", "2024-12-31");
    const redated = await comparing([old], [speed(140, "2025-01-01", "2025-12-31")]);
    expect(told(redated)).toEqual(["validity"]);
    expect(redated.sections).toMatchObject({ changed: 0, redated: 1 });
    expect(told(await comparing([old], [speed(100, "2025-01-01")]))).toEqual([
      "1 IPP_MaxSpeed lower-speed",
      "validity",
    ]);
  });

  it("dates a change in the future", async () => {
    const comparison = await comparing([speed(140, null)], [speed(140, null, "2026-02-28"), speed(100, "2026-03-01")]);
    expect(periodsOf(comparison)).toEqual([{ start: "2026-03-01", end: null }]);
  });

  it("sees a restriction in a promise that is put off", async () => {
    const promised = (day, eve) => [speed(100, null, eve), speed(160, day)];
    const comparison = await comparing(promised("2026-01-01", "2025-12-31"), promised("2027-01-01", "2026-12-31"));
    expect(periodsOf(comparison)).toEqual([{ start: "2026-01-01", end: "2026-12-31" }]);
  });

  it("takes a dropped past version for a mere change of dates", async () => {
    const current = speed(100, "2025-01-01");
    expect(told(await comparing([speed(140, null, "2024-12-31"), current], [current]))).toEqual(["validity"]);
  });

  it("compares a version whose dates are the wrong way round", async () => {
    const odd = (value) => [speed(value, "2025-01-01", "2024-01-01"), speed(90, "2026-01-01")];
    expect(told(await comparing(odd(140), odd(100)))).toEqual(["1 IPP_MaxSpeed lower-speed"]);
  });
});

describe("closures", () => {
  it("finds one for good and one for a while", async () => {
    const closedBy = async (...after) => periodsOf(await comparing([speed(80, null), ...ends], [...after, ...ends]));
    expect(await closedBy(speed(80, null, "2026-06-30"))).toEqual([{ start: "2026-07-01", end: null }]);
    expect(await closedBy(speed(80, null, "2026-06-30"), speed(80, "2026-09-01"))).toEqual([
      { start: "2026-07-01", end: "2026-08-31" },
    ]);
  });

  it("finds a closed track, but not one that ends with its section", async () => {
    const until = days(null, "2026-06-30");
    const closing = (fields) =>
      comparing([line({}), ...ends], [section("A", "B", { tracks: [track({}, until)], ...fields }), ...ends]);
    expect(told(await closing({}))).toEqual(["1 closed closed", "1 validity"]);
    expect(told(await closing(until))).toEqual(["closed closed", "1 validity", "validity"]);
  });

  it("takes the end of a whole file for none", async () => {
    const before = [line({}), ...ends];
    const after = before.map((element) => ({ ...element, ...days(null, "2025-12-31") }));
    expect(told(await comparing(before, after))).toEqual(["validity", "validity", "validity"]);
  });
});

it("lists what is valid today and would be left without a version", async () => {
  const to = (end, fields) => section("A", end, fields);
  const { leftWithoutVersion } = await comparing(
    [to("early"), to("late"), to("track"), to("kept"), to("gone"), to("past", days(null, "2020-01-01"))],
    [
      to("early", days(null, "2025-05-31")),
      to("late", days("2025-06-02")),
      to("track", { tracks: [track({}, days("2026-01-01"))] }),
      to("kept", days("2025-06-01", "2025-06-01")),
    ],
  );
  expect(leftWithoutVersion.map(({ element, path, cause }) => [element.end, path.length, cause])).toEqual([
    ["early", 0, "ended"],
    ["late", 0, "not-begun"],
    ["track", 1, "not-begun"],
    ["gone", 0, "removed"],
  ]);
});
