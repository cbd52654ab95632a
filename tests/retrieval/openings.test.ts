import { expect, test } from "vitest";
import { openingsOf } from "@/lib/retrieval/openings/openings";
import { routeQuestionSchema } from "@/lib/retrieval/routes/question";
import { traceRoute } from "@/lib/retrieval/routes/trace";
import { point, siding, tunnel } from "../support/elements";
import { GOOD_TRAIN, goodSection, goodTrack, smallNetwork, WITH_ETCS } from "../support/small-network";

const withTracks = (start, end, ...tracks) =>
  goodSection(start, end, { tracks: tracks.map((values, index) => goodTrack(values, { id: `${index + 1}` })) });

async function open(elements, train = {}, question = {}) {
  const snapshot = await smallNetwork(elements);
  const asked = routeQuestionSchema.parse({ from: "A", to: "B", train: { ...GOOD_TRAIN, ...train }, ...question });
  return openingsOf(snapshot, traceRoute(snapshot, asked));
}

const told = ({ changes }) => changes.map(({ message }) => message);
const gains = ({ changes }) =>
  changes.map(({ field, gains, gainsAlone }) => [field, gains.lengthMetres, gainsAlone.lengthMetres]);

const [C2, AC] = [{ IPP_LoadCap: "40 120" }, { ECS_VoltFreq: "AC10" }];
const FREIGHT = { passengers: false, quietWagons: false, swapBodyProfile: "none", semiTrailerProfile: "none" };
const FIXED = { fitted: true, canBeStopped: false };

// prettier-ignore
test.each([
  ["area-of-use", {}, { areaOfUse: ["BE"] }, { areaOfUse: ["BE", "NL"] }],
  ["track-gauge", { ITP_NomGauge: 70 }, {}, { wheelsetGauges: [1435, 1668] }],
  ["load", { IPP_LoadCap: "70 120" }, {}, { lineCategory: "C2" }],
  ["gauge", { ILL_Gauging: 10 }, {}, { gauge: "GA" }],
  ["semi-trailer-profile", {}, { ...FREIGHT, semiTrailerProfile: "P 99" }, { semiTrailerProfile: "P 70" }],
  ["gradient", { ILL_GradProfile: "-40.0(0.000)" }, {}, { maxGradient: 40 }],
  ["curve-radius", { ILL_MinRadHorzCurve: 120 }, {}, { minCurveRadius: 120 }],
  ["deceleration", { ILR_MaxDeceleration: 1.5 }, {}, { maxDeceleration: 1.5 }],
  ["magnetic-brake", { ILR_MagneticBrakes: 50 }, { magneticBrake: { fitted: true, canBeIsolated: false } }, { magneticBrake: { canBeIsolated: true } }],
  ["flange-lubrication", { IHS_FlangeLubeForbidden: "Y" }, { flangeLubrication: FIXED }, { flangeLubrication: { canBeStopped: true } }],
  ["quiet-route", { IHS_QuietRoute: "Y" }, FREIGHT, { quietWagons: true }],
  ["wire-height", { ECS_MinWireHeight: 4.5 }, {}, { pantographRange: { low: 4.5, high: 6.5 } }],
  ["contact-force", { ERS_ContactForce: "100-120" }, {}, { contactForce: 100 }],
  ["pantograph-spacing", {}, { raisedPantographs: 3, spacing: 50 }, { raisedPantographs: 2 }],
  ["dropping-device", { ERS_AutoDropRequired: "Y" }, { droppingDevice: false }, { droppingDevice: true }],
  ["contact-strip", { EPA_StripMaterial: 10 }, {}, { pantographs: [{}, { strip: "copper" }] }],
  ["class-b", {}, { classB: [] }, { classB: ["PZB 90"] }],
  ["etcs-level", WITH_ETCS, { etcsLevels: [] }, { etcsLevels: [2] }],
  ["radio", {}, { gsmr: false }, { gsmr: true }],
  ["detection-type", {}, { detectionTypes: ["loop"] }, { detectionTypes: ["loop", "track circuit"] }],
  ["min-axle-load", {}, { minAxleLoad: 3, axleLoadKind: "other" }, { minAxleLoad: 5 }],
  ["sanding", { CTD_SandDriverOverride: "Y" }, { canStopSanding: false }, { canStopSanding: true }],
])("one change mends %s, and goes no further than it must", async (_, track, train, changed) => {
  const [opening] = (await open([withTracks("A", "B", track)], train)).openings;
  expect(opening).toMatchObject({ changes: [{ gains: { lengthMetres: 10_000 } }], question: { train: changed } });
  expect(opening.stillFails.rules).toEqual([]);
});

test("a tunnel asks for a fire category, never for a train without passengers", async () => {
  const tunnels = [tunnel({ ITU_FireCatReq: 20, ITU_Length: 6000 })];
  const { openings } = await open([goodSection("A", "B", { tracks: [goodTrack({}, { tunnels })] })]);
  expect(told(openings[0])).toEqual(["Fire safety category: B, instead of A"]);
});

test("a new voltage uncovers the need for a pantograph, and own power is offered beside both", async () => {
  const [fewest, electric] = (await open([withTracks("A", "B", AC)])).openings;
  expect(gains(fewest)).toEqual([["selfPowered", 10_000, 10_000]]);
  expect(gains(electric)).toEqual([
    ["energySystems", 10_000, 0],
    ["pantographs", 10_000, 0],
  ]);
  expect(electric).toMatchObject({ smallest: true, verdict: "compatible" });
});

test("a section with two fails gains only with both changes", async () => {
  const [opening] = (await open([withTracks("A", "X", C2), withTracks("X", "B", { ...C2, ILL_Gauging: 10 })])).openings;
  expect(gains(opening)).toEqual([
    ["lineCategory", 20_000, 10_000],
    ["gauge", 10_000, 0],
  ]);
});

test("the fewest changes are found where the first track would lead astray", async () => {
  const tight = { ILL_MinRadHorzCurve: 120 };
  const sections = [
    withTracks("A", "X", C2, tight),
    withTracks("X", "Y", { ILL_Gauging: 10 }, tight),
    withTracks("Y", "B", { ILR_MaxDeceleration: 1 }, { ILL_MinRadHorzCurve: 100 }),
  ];
  const [opening] = (await open(sections)).openings;
  expect([told(opening), opening.smallest]).toEqual([["Minimum curve radius: 100 m, instead of 150 m"], true]);
});

test("what no change mends is said, and what becomes unknown is not called open", async () => {
  const link = goodSection("X", "B", { nature: { code: "20" }, tracks: [] });
  const broad = point("B", { tracks: [], bare: true });
  const narrow = point("X", { tracks: [], bare: true });
  const elements = [withTracks("A", "X", C2), link, withTracks("B", "C", { ITP_NomGauge: 70 }), broad, narrow];
  const [partly] = (await open(elements)).openings;
  expect(partly).toMatchObject({
    verdict: "incompatible",
    stillFails: { lengthMetres: 10_000, rules: ["track-gauge"] },
  });
  expect(gains(partly)).toEqual([["lineCategory", 10_000, 10_000]]);

  const [unsure] = (await open([withTracks("A", "B", WITH_ETCS)], { etcsLevels: [], etcsBaseline: undefined }))
    .openings;
  expect(unsure).toMatchObject({
    verdict: "undecided",
    unsettled: { lengthMetres: 10_000, rules: ["train-protection"] },
  });
});

test("for a detour it is the shortest way that is opened, and a good route needs nothing", async () => {
  const detour = [withTracks("A", "B", C2), goodSection("A", "X"), goodSection("X", "B")];
  const openings = [{ changes: [{ field: "lineCategory" }], verdict: "compatible" }];
  expect(await open(detour)).toMatchObject({ way: "shortest", savesMetres: 10_000, openings });
  expect(await open(detour, { lineCategory: "C2" })).toMatchObject({ way: null, openings: [] });
});

test("after a change of locomotive, only the train that fails is changed", async () => {
  const changes = [{ at: "X", train: { ...GOOD_TRAIN, name: "Second" } }];
  const [{ changes: found, question }] = (
    await open([goodSection("A", "X"), withTracks("X", "B", C2)], {}, { changes })
  ).openings;
  expect(found).toMatchObject([{ from: "Point X" }]);
  expect([question.train.lineCategory, question.changes[0].train.lineCategory]).toEqual(["C3", "C2"]);
});

const COMPOSED = {
  vehicles: [
    { ...GOOD_TRAIN, name: "Loco", lineCategory: "B1", length: 20 },
    { ...GOOD_TRAIN, name: "Coach", hauled: true, energySystems: [], pantographs: [], length: 25, count: 10 },
  ],
};

test("in a composed train, a change touches only the vehicles that need it", async () => {
  const { openings } = await open([withTracks("A", "B", { ...C2, ...AC })], {}, { train: COMPOSED });
  expect(told(openings[1]).sort()).toEqual([
    "Add a pantograph for AC 25kV-50Hz, with head 1950 mm (Type 1) and strips of plain carbon (Loco)",
    "Energy supply systems: add AC 25kV-50Hz (Loco)",
    "Line category: C2, instead of C3 (Coach)",
  ]);
});

test("a composed train fits a siding by leaving vehicles out", async () => {
  const yard = point("B", { sidings: [siding({ IPP_Length: 200 })] });
  const { openings } = await open([goodSection("A", "B"), yard], {}, { train: COMPOSED, stabling: ["B"] });
  expect(openings[0].changes).toMatchObject([{ message: "Take 7 instead of 10 (Coach)", gains: { points: 1 } }]);
});
