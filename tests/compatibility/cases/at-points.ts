import { NA, NYA, platform, pointTrack, pointTunnel, siding } from "../../support/elements";
import { GOOD_POINT_TRACK } from "../../support/small-network";
import { ok, registerMissing, trainMissing } from "./case";

const EXPIRED = { validity: { start: null, end: "2020-01-01" } };
const DATED = { validity: { start: "2023-01-01", end: null } };

const tracks = (...all) => ({ at: { tracks: all.map((values, id) => pointTrack(values, { id: `${id}` })) } });
const underground = (allowed) => ({
  at: { tracks: [pointTrack(GOOD_POINT_TRACK, { tunnels: [pointTunnel({ ITU_DieselThermAllowed: allowed })] })] },
});
const DIESEL = { selfPowered: true, energySystems: [] };

const edge = (id, length, height = 30, fields = {}) =>
  platform({ IPL_Length: length, IPL_Height: height }, { id, ...fields });
const stop = (platforms, says) => ({
  at: { ...DATED, tracks: [pointTrack(GOOD_POINT_TRACK, { platforms })] },
  question: { stops: ["B"] },
  says,
});

const GOOD_SIDING = { IPP_Length: 200, ILL_Gradient: 10, ILL_MinRadHorzCurve: 150, ILL_MinRadVertCurve: "500+900" };
const spur = (id, changes = {}, fields = {}) => siding({ ...GOOD_SIDING, ...changes }, { id, ...fields });
const stabled = (sidings, says) => ({ at: { ...DATED, sidings }, question: { stabling: ["B"] }, says });
const inTable1 = (length) =>
  siding({ "1.2.2.0.2.1": length, "1.2.2.0.3.1": 2.5, "1.2.2.0.3.2": 150, "1.2.2.0.3.3": 500 });

export const AT_POINTS = {
  "tunnel-diesel": [
    ["allowed", {}, DIESEL, ok, underground("Y")],
    ["forbidden", {}, DIESEL, "fail tunnel-diesel", underground("N")],
    ["an electric train", {}, {}, ok, underground("N")],
    ["a bi-mode under its wire", {}, { selfPowered: true }, ok, underground("N")],
    [
      "a bi-mode under an unknown wire",
      { ECS_VoltFreq: NYA },
      { selfPowered: true },
      "unknown tunnel-diesel-open",
      underground("N"),
    ],
    ["still to come", {}, DIESEL, registerMissing, underground(NYA)],
  ],
  "point-track": [
    ["one track will do", {}, {}, ok, tracks({ ITP_NomGauge: 40, ILL_Gauging: 30 }, GOOD_POINT_TRACK)],
    [
      "no whole track does",
      {},
      {},
      "fail track-gauge",
      tracks({ ITP_NomGauge: 40, ILL_Gauging: 30 }, { ITP_NomGauge: 30, ILL_Gauging: 10 }),
    ],
    ["Table 1", {}, {}, "fail gauge", tracks({ "1.2.1.0.4.1": 1435, "1.2.1.0.3.1": "GA" })],
    ["N", {}, {}, ok, tracks({ ITP_NomGauge: 30, ILL_Gauging: NA })],
    ["no track", {}, {}, registerMissing, { at: { bare: true } }],
    ["an expired track", {}, {}, registerMissing, { at: { tracks: [pointTrack(GOOD_POINT_TRACK, EXPIRED)] } }],
  ],
  platform: [
    ["all fit", {}, {}, ok, stop([edge("1", 200), edge("2", 300, 40)])],
    [
      "some fit",
      {},
      {},
      "condition some-platforms",
      stop([edge("10", 200), edge("2", 200), edge("3", 199)], "at 2, 10."),
    ],
    ["all are short", {}, {}, "fail platform-length", stop([edge("1", 150), edge("2", 199)], "longest is 199 m")],
    ["one needs both", {}, {}, "fail platform-height", stop([edge("1", 199), edge("2", 300, 10)])],
    ["one is not known", {}, {}, registerMissing, stop([edge("1", 199), edge("2", 0)])],
    ["the long one has gone", {}, {}, "fail platform-length", stop([edge("1", 199), edge("2", 300, 30, EXPIRED)])],
    ["none is listed", {}, {}, "unknown no-platform", stop([])],
    ["no passengers", {}, { passengers: false }, ok, stop([])],
    ["no heights", {}, { platformHeights: undefined }, trainMissing, stop([edge("1", 200)])],
    [
      "Table 1",
      {},
      { platformHeights: [580] },
      ok,
      stop([platform({ "1.2.1.0.6.7": 200, "1.2.1.0.6.8": "other: 580" })]),
    ],
  ],
  siding: [
    ["at every bound", {}, {}, ok, stabled([spur("1")])],
    ["some fit", {}, {}, "condition some-sidings", stabled([spur("1"), spur("2", { IPP_Length: NYA })])],
    [
      "too short",
      {},
      {},
      "fail siding-length",
      stabled([spur("1", { IPP_Length: 199, ILL_Gradient: NYA })], "longest is 199 m"),
    ],
    ["too steep", {}, {}, "fail siding-gradient", stabled([spur("1", { ILL_Gradient: 10.1 })])],
    ["too tight", {}, {}, "fail siding-radius", stabled([spur("1", { ILL_MinRadHorzCurve: 149 })])],
    [
      "too sharp a hollow",
      {},
      {},
      "fail siding-vertical-radius",
      stabled([spur("1", { ILL_MinRadVertCurve: "900+499" })]),
    ],
    ["a placeholder length", {}, {}, registerMissing, stabled([spur("1", { IPP_Length: 0 })])],
    ["the only one has gone", {}, {}, "unknown no-siding", stabled([spur("1", {}, EXPIRED)])],
    ["Table 1", {}, {}, ok, stabled([inTable1(200)])],
    ["too short in Table 1", {}, {}, "fail siding-length", stabled([inTable1(199)])],
  ],
};
