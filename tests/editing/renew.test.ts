import { expect, test } from "vitest";
import { endingsIn } from "@/lib/editing/renew";
import { platform, point, pointTrack, section, track, tunnel } from "../support/elements";
import { AB, causesOf, edit, line, workplace } from "./workplace";

const dated = (start, end) => ({ validity: { start, end } });
const LAPSING = dated("2029-01-01", "2029-12-31");
const renewal = (lastDay = "2031-12-31", endingOn = "2029-12-31") => ({ action: "renew", endingOn, lastDay });
const ends = (elements) => elements.map(({ validity }) => validity.end);

test("everything that ends on the day gets the new last day, and keeps its first", async () => {
  const elements = [
    point("A", { ...LAPSING, tracks: [pointTrack({}, { platforms: [platform({}, LAPSING)] })] }),
    point("B"),
    section("A", "B", { ...LAPSING, tracks: [track({}, { ...LAPSING, tunnels: [tunnel({}, LAPSING)] })] }),
  ];
  expect(endingsIn(workplace(elements).content)).toEqual([
    { day: "2029-12-31", points: 1, sections: 1, first: [elements[0], elements[2]] },
  ]);

  const renewed = edit(elements, renewal());
  expect(endingsIn(renewed)).toMatchObject([{ day: "2031-12-31", points: 1, sections: 1 }]);
  expect(renewed.sections.get(AB)[0].validity.start).toBe("2029-01-01");
  expect([...renewed.outcome.changes.keys()]).toEqual(["point:A", `section:${AB}`]);
  expect(await renewed.faults()).toEqual([]);
  expect(endingsIn(edit(elements, renewal(null)))).toEqual([]);
});

test("a section counts as ending where only a track of it does", () => {
  const { content } = workplace(line(track({}, LAPSING), track({}, { id: "2", ...LAPSING })));
  expect(endingsIn(content)).toMatchObject([{ day: "2029-12-31", points: 0, sections: 1 }]);
});

test("what was closed on another day stays closed, with all beneath it", () => {
  const closed = section("B", "C", { ...dated(null, "2029-06-30"), tracks: [track({}, LAPSING)] });
  const elements = [
    ...line(track({}, LAPSING), track({}, { id: "2", ...dated(null, "2029-03-01") })),
    point("C"),
    closed,
  ];
  const { tracks, sections } = edit(elements, renewal());
  expect(ends(tracks)).toEqual(["2031-12-31", "2029-03-01"]);
  expect(sections.get("NL-0084~L1~B~C")).toEqual([closed]);
});

test.each([
  ["followed by another", [LAPSING, dated("2030-01-01", null)]],
  ["a passing change within a longer one", [dated("2020-01-01", null), LAPSING]],
])("a version that is %s is not renewed", (_, validities) => {
  const elements = line(...validities.map((validity) => track({}, validity)));
  expect(causesOf(elements, renewal())).toEqual(["endingOn nothing-ends"]);
});

test("of versions that end together, the one in force is renewed", () => {
  const { tracks } = edit(line(track({}, LAPSING), track({}, dated("2029-06-01", "2029-12-31"))), renewal());
  expect(ends(tracks)).toEqual(["2029-12-31", "2031-12-31"]);
});

test("a version is renewed although a passing change interrupts it", () => {
  const { tracks } = edit(line(track({}, LAPSING), track({}, dated("2029-06-01", "2029-09-30"))), renewal());
  expect(ends(tracks)).toEqual(["2031-12-31", "2029-09-30"]);
});

test("a renewal cannot shorten", () => {
  expect(causesOf(line(track({}, LAPSING)), renewal("2029-12-31"))).toEqual(["lastDay not-later"]);
});
