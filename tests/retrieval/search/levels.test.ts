import { beforeAll, expect, test } from "vitest";
import { addingTest, changeList, turnTo } from "@/lib/retrieval/search/editing";
import { searchTextSchema } from "@/lib/retrieval/search/question";
import { searchQuery } from "@/lib/retrieval/search/terms";
import { scopeColumn } from "@/lib/retrieval/search/scopes";
import { searchReport } from "@/lib/retrieval/search/report";
import { sectionsMatching } from "@/lib/retrieval/search/sections-matching";
import { NYA, platform, point, pointTrack, section, track, tunnel } from "../../support/elements";
import { ask, countsBy, idsFound, is, searchable } from "./searching";

const [LOW, HIGH] = [30, 40];

const station = (id, longitude, ...platforms) =>
  point(id, {
    position: { latitude: 52, longitude },
    tracks: platforms.map(([height, length], index) =>
      pointTrack(
        {},
        {
          id: String(index),
          platforms: [platform({ IPL_Height: height, IPL_Length: length }, { id: `${id}${index}` })],
        },
      ),
    ),
  });

const electric = (id, voltage, values = {}) =>
  track(
    { ECS_SystemType: 10, ECS_VoltFreq: voltage, ...values },
    { id, tunnels: voltage === "AC10" ? [tunnel({ ITU_Length: 1000 })] : [] },
  );

/** A ═25 kV═ B ─3 kV─ C, and a link from C to D. Only at B is no one platform both high and long. */
let snapshot;
beforeAll(async () => {
  snapshot = await searchable([
    station("A", 4, [HIGH, 420], [HIGH, 450], [LOW, 100]),
    station("B", 5, [HIGH, 200], [LOW, 400]),
    station("C", 6, [HIGH, 400]),
    station("D", 7, [HIGH, NYA]),
    section("A", "B", {
      tracks: [
        electric("1", "AC10", { IPP_MaxSpeed: 160, IPP_TENClass: 10 }),
        electric("2", "AC10", { IPP_MaxSpeed: 80 }),
      ],
    }),
    section("B", "C", {
      line: "L2",
      manager: "0099",
      lengthKilometres: 5,
      tracks: [electric("3", "DC30", { IPP_TENClass: 40 })],
    }),
    section("C", "D", { nature: { code: "20" }, tracks: [track({}, { id: "4" })] }),
  ]);
});

const [HIGH_PLATFORM, LONG_PLATFORM] = [is("IPL_Height", "=", 760), is("IPL_Length", ">=", 400)];
const AT_25_KV = is("ECS_VoltFreq", "=", "AC 25kV-50Hz");
const STATIONS = { element: "point", where: [HIGH_PLATFORM, AT_25_KV, LONG_PLATFORM] };

test("conditions on a platform hold for the same platform, unless they are set apart", async () => {
  expect(await idsFound(snapshot, "point", HIGH_PLATFORM, LONG_PLATFORM)).toEqual(["A", "C"]);
  const apart = [HIGH_PLATFORM, LONG_PLATFORM].map((condition) => ({ with: "platform", where: [condition] }));
  expect(await idsFound(snapshot, "point", ...apart)).toEqual(["A", "B", "C"]);
  expect(await idsFound(snapshot, "point", LONG_PLATFORM, { or: [HIGH_PLATFORM, is("IPL_Height", "=", 920)] })).toEqual(
    ["A", "C"],
  );
});

test("a search reaches up, down and across", async () => {
  expect(await idsFound(snapshot, "platform", ...STATIONS.where)).toEqual(["A0", "A1"]);
  expect(await idsFound(snapshot, "section-track", is("SOLLength", "<", 6))).toEqual(["3"]);
  expect(await idsFound(snapshot, "section-track", is("IPL_Length", "<", 150))).toEqual(["1", "2"]);
  const either = { or: [{ and: [AT_25_KV, is("maxSpeed", ">", 100)] }, is("sectionLine", "=", "l2")] };
  expect(await idsFound(snapshot, "section-track", either)).toEqual(["1", "3"]);
});

test("the question is read back, and columns show the platforms that were asked for", async () => {
  const { question, items } = await ask(snapshot, { ...STATIONS, state: "nl" });
  expect(question).toBe(
    "Every operational point in Netherlands where it has a platform where height of platform is 760 mm and usable length of platform is at least 400 m; and it adjoins a running track where energy supply system is AC 25kV-50Hz.",
  );
  expect(items[0].values["platform.platformLength"].values.map(({ value }) => value)).toEqual([420, 450]);
});

test("a choice counts each result once, and leaves its own condition out", async () => {
  const { counts, undecided } = await ask(snapshot, { element: "point", where: [HIGH_PLATFORM, LONG_PLATFORM] });
  expect(countsBy(counts.parameters[0])).toEqual({ 760: 2, 550: 1 });
  expect(counts.parameters[1]).toMatchObject({
    states: { given: 3, "not-yet-available": 1, absent: 0 },
    range: [200, 450],
  });
  expect(undecided).toBe(1);

  const tracks = await ask(snapshot, { element: "section-track", manager: "0099" });
  expect(countsBy(tracks.counts.manager)).toEqual({ "0084": 3, "0099": 1 });
  expect(countsBy(tracks.counts.line)).toEqual({ L2: 1 });
});

test("counts hold for more choices than one word has bits", async () => {
  const many = await searchable([station("A", 4, ...Array.from({ length: 70 }, (_, index) => [HIGH, 100 + index]))]);
  const [{ choices, more }] = (await ask(many, { element: "point", where: [{ parameter: "IPL_Length" }] })).counts
    .parameters;
  expect(choices.map(({ count }) => count)).toEqual(Array(70 - more).fill(1));
});

test("line and tunnels count once however many tracks they have, and links not at all", async () => {
  expect(await ask(snapshot, { element: "section-track" })).toMatchObject({
    total: 4,
    lineMetres: 15_000,
    trackMetres: 25_000,
  });
  expect(await ask(snapshot, { element: "section-tunnel" })).toMatchObject({ total: 2, elementMetres: 1000 });
  expect(await ask(snapshot, { element: "platform" })).toMatchObject({ elementMetres: 1970, withoutLength: 1 });
});

test("network types come from the tracks, or else from the dataset", async () => {
  const { counts } = await ask(snapshot, { element: "section-track" });
  expect(countsBy(counts.network)).toEqual({ TEN: 1, "off-TEN": 1, undetermined: 2 });
  const byDefault = await searchable([section("A", "B")], { networkType: "TEN HS" });
  expect((await ask(byDefault, { element: "section", network: "TEN HS" })).total).toBe(1);
});

test("searches that come at once share the building of a column", async () => {
  const fresh = await searchable([section("A", "B")]);
  const [first, second] = await Promise.all([1, 2].map(() => scopeColumn(fresh, "section-track", "network")));
  expect(second).toBe(first);
});

test("a declaration proves a subsystem's status, and the lack of one proves nothing", async () => {
  const number = "NL/00000030124359/2019/000002";
  const tracks = [{ IDE_ECVerification: number }, { IDE_EIDemonstration: number, EDE_ECVerification: number }, {}];
  const line = await searchable([section("A", "B", { tracks: tracks.map((one, id) => track(one, { id: `${id}` })) })]);
  const having = async (status) => (await ask(line, { element: "section-track", status })).items.map(({ id }) => id);
  expect(await having("infrastructure TSI-verified")).toEqual(["0"]);
  expect(await having("infrastructure existing")).toEqual(["1"]);
  expect(await having("energy undetermined")).toEqual(["0", "2"]);
});

test("an area holds its points, and the sections that pass through it", async () => {
  const within = async (element, ...area) => (await ask(snapshot, { element, area })).items.map(({ id }) => id);
  expect(await within("point", [4.5, 51], [6.5, 53])).toEqual(["B", "C"]);
  expect(await within("section-track", [4.4, 51], [4.6, 51], [4.5, 53])).toEqual(["1", "2"]);
});

test("elements outside their validity are left out", async () => {
  const platforms = [platform({}, { id: "gone", validity: { start: null, end: "2020-01-01" } }), platform()];
  const dated = await searchable([point("A", { tracks: [pointTrack({}, { platforms })] })]);
  expect(await idsFound(dated, "platform")).toEqual(["P1"]);
});

test("pages follow the order, in which missing values come last", async () => {
  const page = (sort, cursor) => ask(snapshot, { element: "section-track", sort, cursor, limit: 3 });
  const first = await page("maxSpeed");
  expect(first.items.map(({ id }) => id)).toEqual(["2", "1", "3"]);
  expect(await page("maxSpeed", first.nextCursor)).toMatchObject({ items: [{ id: "4" }], nextCursor: null });
  expect((await page("-maxSpeed")).items.map(({ id }) => id)).toEqual(["1", "2", "3"]);
});

test("the tracks behind a result are those that the search is about", async () => {
  const behind = async (search) =>
    (await sectionsMatching(snapshot, search)).map(({ tracks }) => tracks.map(({ id }) => id));
  expect(await behind({ element: "section", where: [is("maxSpeed", ">", 100)] })).toEqual([["1"]]);
  expect(await behind({ element: "point", where: [is("pointId", "=", "B")] })).toEqual([["1", "2"], ["3"]]);
  expect(await behind({ element: "point", where: [is("pointId", "=", "B"), AT_25_KV] })).toEqual([["1", "2"]]);
});

test("a search survives its address, and the builder's changes", async () => {
  const search = {
    element: "point",
    state: ["NL"],
    where: [{ with: "platform", where: [HIGH_PLATFORM] }, is("pointId", "=", "A")],
  };
  expect(searchTextSchema.parse(searchQuery(search).search)).toEqual(search);
  const added = changeList(search, [], addingTest("point", true, { key: "platformLength", element: "platform" }));
  expect(added.where[0].where).toEqual([HIGH_PLATFORM, { parameter: "platformLength" }]);
  expect((await ask(snapshot, turnTo(added, "platform"))).items.map(({ id }) => id)).toEqual(["A0", "A1"]);
});

test("a download keeps numbers as numbers, and can list every value", async () => {
  const tableOf = async (rows) => (await searchReport(snapshot, { search: { element: "platform" }, rows })).tables[0];
  const { columns, rows } = await tableOf("elements");
  expect(columns.at(-1)).toBe("Usable length of platform (m)");
  expect(Array.from(rows, (row) => row.at(-1))).toEqual([420, 450, 100, 200, 400, 400, "Not yet available"]);
  const values = await tableOf("values");
  expect([values.rowCount, [...values.rows].length]).toEqual([14, 14]);
});
