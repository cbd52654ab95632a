import { expect, test } from "vitest";
import { checkBorders } from "@/lib/drafts/border-check";
import { contentOf } from "@/lib/network/content";
import { NYA, point, section, track } from "../support/elements";

/** A thousandth of a degree of latitude is 111 m. */
const north = (thousandths) => ({ latitude: 52 + thousandths / 1000, longitude: 7 });
const border = (id, fields) => point(id, { position: north(0), ...fields });
const theirs = (id, thousandths, more) => ({
  dataset: "DE-0080",
  state: "DE",
  point: border(id, { position: north(thousandths) }),
  gauges: ["1435"],
  ...more,
});
const ENDED = { validity: { start: null, end: "2023-12-31" } };
const [STANDARD, BROAD] = [30, 40];
const lineTo = (id, ...gauges) =>
  section("A", id, { tracks: gauges.map((gauge, index) => track({ ITP_NomGauge: gauge }, { id: String(index) })) });

function found(elements, neighbours, replaced = []) {
  const setting = { state: "NL", date: "2024-01-25", neighbours };
  return checkBorders(contentOf("NL-0084", elements), contentOf("NL-0084", replaced), setting).map(
    ({ rule, point, neighbour, metres }) => [rule, point.id, neighbour.point.id, metres],
  );
}

test("a border point that agrees with its partner, or has no neighbour, is in order", () => {
  expect(found([border("EU1"), border("EU2"), lineTo("EU1", STANDARD)], [theirs("EU1", 8)])).toEqual([]);
});

test("one id far apart is found, also in a dataset that has lapsed", () => {
  expect(found([border("EU1", ENDED)], [theirs("EU1", 10)])).toEqual([["border-apart", "EU1", "EU1", 1112]]);
});

test("swapped coordinates are not reported a second time", () => {
  expect(found([border("EU1", { position: { latitude: 7, longitude: 52 } })], [theirs("EU1", 0)])).toEqual([]);
});

test("the nearest border point under another id is named", () => {
  expect(found([border("EU1")], [theirs("EU8", 5), theirs("EU9", 1)])).toEqual([
    ["border-other-id", "EU1", "EU9", 111],
  ]);
  expect(found([border("EU1")], [theirs("EU9", 10)])).toEqual([]);
  expect(found([border("NLX")], [theirs("EU9", 1)])).toEqual([]);
});

test("a partner that the draft drops or closes is found", () => {
  const dropped = [["border-dropped", "EU1", "EU1", 0]];
  expect(found([], [theirs("EU1", 0)], [border("EU1")])).toEqual(dropped);
  expect(found([border("EU1", ENDED)], [theirs("EU1", 0)], [border("EU1")])).toEqual(dropped);
  expect(found([border("EU1", ENDED)], [theirs("EU1", 0)], [border("EU1", ENDED)])).toEqual([]);
});

test("gauges must meet on one track at least, where both sides state them", () => {
  const withGauges = (...gauges) => found([border("EU1"), lineTo("EU1", ...gauges)], [theirs("EU1", 0)]);
  expect(withGauges(BROAD)).toEqual([["border-gauges", "EU1", "EU1", 0]]);
  expect(withGauges(BROAD, STANDARD)).toEqual([]);
  expect(withGauges(NYA)).toEqual([]);
  expect(found([border("EU1"), lineTo("EU1", BROAD)], [theirs("EU1", 0, { gauges: [] })])).toEqual([]);
});
