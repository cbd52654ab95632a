import { describe, expect, it } from "vitest";
import { compare } from "@/lib/comparison/compare";
import { contentOf } from "@/lib/network/content";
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

describe("when the last day of a whole delivery moves", () => {
  const [OLD, NEW] = ["2024-12-31", "2027-12-31"];
  const to = (name, end, tracksEnd = end) =>
    section("A", name, { ...days(null, end), tracks: [track({}, days(null, tracksEnd))] });
  const others = (end, tracksEnd) => ["X", "Y", "Z"].map((name) => to(name, end, tracksEnd));
  const turns = async (before, after) =>
    (await comparing(before, after)).elements.flatMap(({ element, changes }) =>
      changes
        .filter(({ type }) => type !== "validity")
        .map(({ type, path, period }) => [element.end, ...path.map(({ id }) => id), type, period.start].join(" ")),
    );

  it.each([
    ["is renewed with it", to("B", OLD), to("B", NEW), []],
    ["ends before the new day", to("B", OLD), to("B", "2026-06-30"), ["B closed 2026-07-01"]],
    ["ends before the old day", to("B", OLD), to("B", "2024-06-30"), ["B closed 2024-07-01"]],
    ["keeps the old day", to("B", OLD), to("B", OLD), ["B closed 2025-01-01"]],
    ["leaves its track behind", to("B", OLD), to("B", NEW, OLD), ["B 1 closed 2025-01-01"]],
    ["was closed and stays so", to("B", "2024-06-30"), to("B", "2024-06-30"), []],
    ["was closed and goes on", to("B", "2024-06-30"), to("B", NEW), ["B reopened 2024-07-01"]],
    ["gets a closed track back", to("B", OLD, "2024-06-30"), to("B", NEW), ["B 1 reopened 2024-07-01"]],
    ["keeps a later end of its own", to("B", "2026-06-30"), to("B", "2026-06-30"), []],
  ])("a section that %s", async (_, before, after, expected) => {
    expect(await turns([before, ...others(OLD)], [after, ...others(NEW)])).toEqual(expected);
  });

  it("finds what no edit has touched, and counts its length as withdrawn", async () => {
    const left = to("B", OLD);
    const before = contentOf("NL-0084", [left, ...others(OLD)]);
    const renewed = contentOf("NL-0084", others(null));
    const sections = new Map([...before.sections, ...renewed.sections]);
    const { elements, metres } = await compare(before, { ...before, sections }, "2025-06-01");
    expect([elements[0].element, elements[0].status, metres.withdrawn]).toEqual([
      left,
      "restricted",
      metres.before / 4,
    ]);
  });

  it("takes the renewal of tracks that alone are dated for a mere change of dates", async () => {
    expect(await turns(others(null, OLD), others(null, NEW))).toEqual([]);
  });

  it("finds a reopening where the rest has no end", async () => {
    expect(await turns([to("B", OLD), ...others(null)], [to("B", null), ...others(null)])).toEqual([
      "B reopened 2025-01-01",
    ]);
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
