import { expect, test, vi } from "vitest";
import { PARAMETERS } from "@/lib/catalogue/catalogue";
import {
  NA,
  NYA,
  platform,
  point,
  pointTrack,
  pointTunnel,
  section,
  siding,
  sidingTunnel,
  track,
  tunnel,
} from "../../support/elements";
import { GOOD_TRACK } from "../../support/small-network";
import { ask, idsFound, is, searchable, tracksWith } from "./searching";

const SPEEDS = {
  slow: { IPP_MaxSpeed: 80 },
  fast: { IPP_MaxSpeed: "0160" },
  none: { IPP_MaxSpeed: NA },
  later: { IPP_MaxSpeed: NYA },
  silent: {},
  zero: { IPP_MaxSpeed: 0 },
  garbled: { IPP_MaxSpeed: "fast" },
};

test("a list that is given only in part is undecided, and one that is whole is not", async () => {
  const tracks = [track({ ILL_Gauging: ["10", NYA] }, { id: "part" }), track({ ILL_Gauging: "10" }, { id: "whole" })];
  const snapshot = await searchable([section("A", "B", { tracks })]);
  const where = [is("ILL_Gauging", "=", "GC")];
  expect(await ask(snapshot, { element: "section-track", where })).toMatchObject({ total: 0, undecided: 1 });
});

test.each([
  ["=", 160, ["fast"]],
  ["!=", 160, ["slow"]],
  ["<", 160, ["slow"]],
  ["<=", "160", ["slow", "fast"]],
  [">", 80, ["fast"]],
  [">=", 80, ["slow", "fast"]],
  ["in", [0, 80], ["slow"]],
  ["between", [100, 80], ["slow"]],
])("%s %j finds no missing value, and no placeholder", async (op, value, ids) => {
  expect(await (await tracksWith(SPEEDS))(is("IPP_MaxSpeed", op, value))).toEqual(ids);
});

test("each state of a value is found apart from the others", async () => {
  const found = await tracksWith(SPEEDS);
  const inState = (state) => found({ parameter: "maxSpeed", is: state });
  expect(await inState("given")).toEqual(["slow", "fast"]);
  expect(await inState("Not applicable")).toEqual(["none"]);
  expect(await inState("not-yet-available")).toEqual(["later"]);
  expect(await inState("absent")).toEqual(["silent"]);
  expect(await inState("unusable")).toEqual(["zero", "garbled"]);
  expect(await found({ ...is("maxSpeed", ">", 100), is: "absent" })).toEqual(["fast", "silent"]);
});

test("one of several values is enough, but != needs them all", async () => {
  const found = await tracksWith({
    both: { ILL_Gauging: [10, 30] },
    small: { ILL_Gauging: 10 },
    partly: { ILL_Gauging: [10, NYA] },
  });
  expect(await found(is("ILL_Gauging", "=", " g c"))).toEqual(["both"]);
  expect(await found(is("ILL_Gauging", "!=", "GC"))).toEqual(["small"]);
});

test("a line category and its speed hold together", async () => {
  const found = await tracksWith({
    slow: { IPP_LoadCap: ["90 60", "60 120"] },
    fast: { "1.1.1.1.2.3": "D4-100" },
    noSpeed: { IPP_LoadCap: "90 0" },
  });
  expect(await found(is("IPP_LoadCap", "=", "D4"))).toEqual(["slow", "fast", "noSpeed"]);
  expect(await found({ ...is("IPP_LoadCap", "=", "D4"), figure: { op: ">=", value: 100 } })).toEqual(["fast"]);
  expect(await found({ ...is("IPP_LoadCap", "=", "D4"), figure: { op: "<", value: 100 } })).toEqual(["slow"]);
  expect(await found(is("1.1.1.1.2.3", "=", "D4-60"))).toEqual(["slow"]);
});

test("a profile counts by its steepest gradient, if all of it can be read", async () => {
  const found = await tracksWith({
    steep: { ILL_GradProfile: ["+02.0(1.0)", "-18.0(2.0)"] },
    level: { ILL_GradProfile: "+02.0(1.0)" },
    broken: { ILL_GradProfile: ["+02.0(1.0)", "?"] },
  });
  expect(await found(is("gradientProfile", "<=", 10))).toEqual(["level"]);
  expect(await found(is("gradientProfile", ">", 10))).toEqual(["steep"]);
});

test("of vertical radii the smaller counts", async () => {
  const snapshot = await searchable([point("A", { sidings: [siding({ ILL_MinRadVertCurve: "900 600" })] })]);
  expect(await idsFound(snapshot, "siding", is("minVerticalRadius", "=", 600))).toEqual(["S1"]);
  expect(await idsFound(snapshot, "siding", is("minVerticalRadius", ">", 600))).toEqual([]);
});

test("each vocabulary finds what was stated in the other", async () => {
  const found = await tracksWith({
    xml: { ECS_SystemType: 10, ECS_VoltFreq: "DC30", ILL_Gauging: [10, 30] },
    table1: { "1.1.1.2.2.1": "DC 3kV", "1.1.1.1.3.1": "GC" },
    diesel: { ECS_SystemType: 40, ECS_VoltFreq: NA },
    dieselInTable1: { "1.1.1.2.2.1": "not electrified" },
  });
  for (const name of ["ECS_VoltFreq", "1.1.1.2.2.1", "energySupply"])
    expect(await found(is(name, "=", "dc 3 KV"))).toEqual(["xml", "table1"]);
  for (const name of ["ECS_SystemType", "1.1.1.2.2.1"])
    expect(await found(is(name, "=", "Not electrified"))).toEqual(["diesel", "dieselInTable1"]);
  for (const name of ["ILL_Gauging", "1.1.1.1.3.1"])
    expect(await found(is(name, "=", "GC"))).toEqual(["xml", "table1"]);
});

test("a small station is a station in Table 1, but not in the XML", async () => {
  const snapshot = await searchable([point("big"), point("small", { type: { code: "20" } })]);
  expect(await idsFound(snapshot, "point", is("1.2.0.0.0.4", "=", "station"))).toEqual(["big", "small"]);
  expect(await idsFound(snapshot, "point", is("1.2.0.0.0.4", "=", "small station"))).toEqual(["small"]);
  expect(await idsFound(snapshot, "point", is("OPType", "=", "station"))).toEqual(["big"]);
});

test("a name is found without its accents", async () => {
  const snapshot = await searchable([point("A", { name: "Liège-Guillemins" }), point("B")]);
  expect(await idsFound(snapshot, "point", is("OPName", "contains", "liege g"))).toEqual(["A"]);
});

test("every parameter can be searched, sorted and shown", async () => {
  const snapshot = await searchable([
    section("A", "B", { tracks: [track(GOOD_TRACK, { tunnels: [tunnel({ ITU_FireCatReq: 20 })] })] }),
    point("A", {
      tracks: [pointTrack({}, { platforms: [platform()], tunnels: [pointTunnel()] })],
      sidings: [siding({}, { tunnels: [sidingTunnel()] })],
    }),
  ]);
  const given = [];
  for (const { element, key, table1, xml } of PARAMETERS) {
    const name = table1?.number ?? xml?.id ?? key;
    const { total } = await ask(snapshot, { element, where: [{ parameter: name, is: "given" }], sort: name });
    if (total > 0) given.push(key);
  }
  expect(given).toEqual(
    expect.arrayContaining([
      "fireCategory",
      "trackStart",
      "trackStartPoint",
      "trackManager",
      "tunnelStart",
      "pointLocation",
      "railwayLocation",
    ]),
  );
});

test("a snapshot that another copy of the catalogue has read gives the same answers", async () => {
  const snapshot = await searchable([section("A", "B", { tracks: [track(GOOD_TRACK)] })]);
  vi.resetModules();
  const copy = await import("./searching");
  const where = [is("IPP_MaxSpeed", "=", 120), is("1.1.1.2.2.1", "=", "DC 3kV"), is("ILL_Gauging", "=", "GC")];
  expect(await copy.idsFound(snapshot, "section-track", ...where)).toEqual(["1"]);
});
