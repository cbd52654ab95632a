import { NA, NYA } from "../../support/elements";
import { bound, IN_TABLE1, inBoth, ok, registerMissing, required, trainMissing } from "./case";

const FREIGHT = { passengers: false };
const [GRADIENT, INCLINATION] = [
  ["ILL_GradProfile", "1.1.1.1.3.6"],
  ["ITP_RailInclination", "1.1.1.1.4.4"],
];
const [TEMPERATURE, LUBRICATION] = [
  ["IPP_TempRange", "1.1.1.1.2.5"],
  ["IHS_FlangeLubeForbidden", "1.1.1.1.7.3"],
];
const CROSSINGS = { xml: { IHS_LevelCrossing: "Y" }, table1: { "1.1.1.1.7.4": "Y" } };
const lubricated = (canBeStopped) => ({ flangeLubrication: { fitted: true, canBeStopped } });

const profile = (ids, field, letter) => [
  ...inBoth(ids, "the same profile", [210, `${letter} 400`], { ...FREIGHT, [field]: `${letter} 400` }, ok),
  ...inBoth(ids, "one higher", [210, `${letter} 400`], { ...FREIGHT, [field]: `${letter} 401` }, "fail profile"),
  ...inBoth(
    ids,
    "two digits against three",
    [100, `${letter} 80`],
    { ...FREIGHT, [field]: `${letter} 400` },
    "unknown profile-order",
  ),
  ...inBoth(ids, "N is not none", [NA], { ...FREIGHT, [field]: `${letter} 45` }, registerMissing),
  ["other may be higher", { [ids[0]]: [40, 250] }, { ...FREIGHT, [field]: `${letter} 70` }, registerMissing],
  ["no such load", { [ids[0]]: NYA }, { ...FREIGHT, [field]: "none" }, ok],
  ["wagons with an unknown load", {}, FREIGHT, trainMissing],
];

function brake(ids, field, [emergency, conditional]) {
  const fitted = (canBeIsolated) => ({ [field]: { fitted: true, canBeIsolated } });
  return [
    ...inBoth(ids, "not fitted", [NYA], {}, ok),
    ...inBoth(ids, "allowed", [10, "allowed"], fitted(false), ok),
    ...inBoth(ids, "in an emergency", [emergency, "emergency braking only"], fitted(false), "condition emergency-only"),
    ...inBoth(ids, "isolated", [50, "not allowed"], fitted(true), "condition isolate"),
    ...inBoth(ids, "not to be isolated", [50, "not allowed"], fitted(false), "fail cannot-isolate"),
    ...inBoth(ids, "perhaps to be isolated", [50, "not allowed"], fitted(undefined), trainMissing),
    ...inBoth(ids, "N", [NA], fitted(true), registerMissing),
    ...[20, conditional].map((code) => [`code ${code}`, { [ids[0]]: code }, fitted(true), "unknown brake-conditions"]),
  ];
}

export const INFRASTRUCTURE = {
  "area-of-use": [
    ["within", {}, { areaOfUse: ["be", "nl"] }, ok],
    ["outside", {}, { areaOfUse: ["BE"] }, "fail area-of-use"],
    ["not stated", {}, { areaOfUse: undefined }, trainMissing],
  ],
  "load-documents": [
    ["at 200 km/h", { IPP_MaxSpeed: 300 }, { maxSpeed: 200 }, ok],
    ["a fast train on a slower line", { IPP_MaxSpeed: 200 }, { maxSpeed: 300 }, ok],
    ...inBoth(["IPP_MaxSpeed", "1.1.1.1.2.4"], "at 201 km/h", [201], { maxSpeed: 201 }, "unknown dynamic-check"),
    ["HSLM", { IPP_MaxSpeed: 300, IPP_HSLMCompliant: "Y" }, { maxSpeed: 300 }, "unknown dynamic-check-hslm"],
    ["a location", { IPP_StructureCheckLoc: 1.8 }, {}, "unknown structure-check"],
    ["a document still to come", { IPP_StructureCheckDocRef: NYA }, {}, registerMissing],
  ],
  "swap-body-profile": profile(["ILL_ProfileNumSwapBodies", "1.1.1.1.3.4"], "swapBodyProfile", "C"),
  "semi-trailer-profile": profile(["ILL_ProfileNumSemiTrailers", "1.1.1.1.3.5"], "semiTrailerProfile", "P"),
  gradient: [
    ...bound(GRADIENT, "maxGradient", 25, 24.9, "fail gradient"),
    ...inBoth(GRADIENT, "downhill", [["+2.0(0.0)", "-36.0(1.0)"], "+2.0 (1.00 L1) -36.0"], {}, "fail gradient"),
    ["beyond belief", { ILL_GradProfile: [5, 350] }, {}, "unknown implausible"],
    ["too steep beside that", { ILL_GradProfile: [40, 350] }, {}, "fail gradient"],
  ],
  "cant-deficiency": [
    ...bound(["ITP_CantDeficiency", "1.1.1.1.4.2"], "cantDeficiency", 130, 129, "condition cant-deficiency"),
    ["zero on a curve", { ITP_CantDeficiency: 0 }, {}, registerMissing],
    ["zero on a straight", { ITP_CantDeficiency: 0, ILL_MinRadHorzCurve: 99999 }, {}, ok],
    ["signed", { ITP_CantDeficiency: -160 }, {}, "condition cant-deficiency"],
  ],
  "rail-inclination": [
    ...inBoth(INCLINATION, "listed", [20, "1:20"], {}, ok),
    ...inBoth(INCLINATION, "another", [30, "1:30"], {}, "unknown rail-inclination"),
  ],
  "crossing-wheel-diameter": bound(
    ["ISC_MinWheelDiaFixObtuseCrossings", "1.1.1.1.5.2"],
    "minWheelDiameter",
    630,
    629,
    "fail crossing-wheel-diameter",
  ),
  temperature: [
    ...inBoth(TEMPERATURE, "T3 holds T1", [10, "T1 (-25 to +40)"], { temperatureRange: "T3" }, ok),
    ...inBoth(TEMPERATURE, "too cold", [20, "T2 (-40 to +35)"], { temperatureRange: "T3" }, "condition temperature"),
    ["too warm", {}, { temperatureRange: "T2" }, "condition temperature"],
    ["N", { IPP_TempRange: NA }, { temperatureRange: "Tx" }, registerMissing],
  ],
  "severe-climate": required(["IPP_SevereClimateCon", "1.1.1.1.2.7"], "severeClimate", "condition severe-climate"),
  altitude: [
    ...bound(["IPP_MaxAltitude", "1.1.1.1.2.6"], "maxAltitude", 1400, 1399, "fail altitude"),
    ["N", { IPP_MaxAltitude: NA }, { maxAltitude: undefined }, ok],
  ],
  deceleration: [
    ...bound(["ILR_MaxDeceleration", "1.1.1.1.6.1"], "maxDeceleration", 2.5, 2.51, "fail deceleration"),
    ["N", { ILR_MaxDeceleration: NA }, {}, ok],
    ["zero", { ILR_MaxDeceleration: "0.0" }, {}, registerMissing],
  ],
  "eddy-current-brake": brake(["ILR_EddyCurrentBrakes", "1.1.1.1.6.2"], "eddyBrake", [30, 40]),
  "magnetic-brake": brake(["ILR_MagneticBrakes", "1.1.1.1.6.3"], "magneticBrake", [40, 30]),
  "braking-distance": [
    ["at the bound", {}, { stoppingDistance: 1000 }, ok],
    ["just beyond", {}, { stoppingDistance: 1001 }, "condition braking-distance", { says: "does not give that speed" }],
    ["zero", { CBP_MaxBrakeDist: 0 }, {}, "unknown implausible"],
    ["N", { CBP_MaxBrakeDist: NA }, {}, registerMissing],
    ["a document", { CBP_BrakePerfDocRef: "B.pdf" }, {}, "unknown braking-document"],
    [
      "a document hides no missing field",
      { CBP_BrakePerfDocRef: "B.pdf" },
      { stoppingDistance: undefined },
      trainMissing,
    ],
    ["no demand in Table 1", { "1.1.1.3.11.1": "N" }, {}, ok, IN_TABLE1],
    ["a demand in Table 1", { "1.1.1.3.11.1": "Y https://example.org" }, {}, "unknown braking-document", IN_TABLE1],
  ],
  "flange-lubrication": [
    ...inBoth(LUBRICATION, "allowed", ["N", "allowed"], lubricated(false), ok),
    ...inBoth(LUBRICATION, "switched off", ["Y", "forbidden"], lubricated(true), "condition switch-off"),
    ...inBoth(LUBRICATION, "always on", ["Y", "forbidden"], lubricated(false), "fail cannot-switch-off"),
    ...inBoth(LUBRICATION, "still to come", [NYA], lubricated(true), registerMissing),
    ["required", { "1.1.1.1.7.3": "required" }, {}, "fail lubrication-required", IN_TABLE1],
  ],
  "crossing-acceleration": [
    ...bound(
      ["IHS_AccelerationLevelCrossing", "1.1.1.1.7.5"],
      "maxAcceleration",
      0.6,
      0.61,
      "condition crossing-acceleration",
      CROSSINGS,
    ),
    ["no crossings", { IHS_AccelerationLevelCrossing: 0.1 }, {}, ok],
    [
      "a decimal comma",
      { ...CROSSINGS.xml, IHS_AccelerationLevelCrossing: "0,1" },
      {},
      "condition crossing-acceleration",
    ],
    ["no number", { ...CROSSINGS.xml, IHS_AccelerationLevelCrossing: "Y" }, {}, "unknown in-prose"],
    ["zero", { ...CROSSINGS.xml, IHS_AccelerationLevelCrossing: "0.0" }, {}, registerMissing],
  ],
  "hot-axle-box": [
    ["on board", { IHS_HABDExist: NYA }, { bearingMonitoring: "on-board" }, ok],
    ["a TSI detector", { IHS_HABDExist: "Y", IHS_TSIHABD: "Y" }, {}, ok],
    ["another detector", { IHS_HABDExist: "Y", IHS_TSIHABD: "N" }, {}, "unknown detector-not-tsi"],
    [
      "hidden bearings",
      { IHS_HABDExist: "Y", IHS_TSIHABD: "Y" },
      { bearingMonitoring: "none" },
      "unknown bearings-unseen",
    ],
    ["Table 1 cannot say", {}, {}, registerMissing, IN_TABLE1],
  ],
  "quiet-route": [
    ["no wagons", { IHS_QuietRoute: "Y" }, {}, ok],
    ["quiet wagons", { IHS_QuietRoute: "Y" }, { ...FREIGHT, quietWagons: true }, ok],
    ["loud wagons", { IHS_QuietRoute: "Y" }, { ...FREIGHT, quietWagons: false }, "fail quiet-route"],
    ["perhaps wagons", { IHS_QuietRoute: "Y" }, { passengers: undefined, quietWagons: false }, trainMissing],
    ["Table 1 cannot say", {}, { ...FREIGHT, quietWagons: true }, registerMissing, IN_TABLE1],
  ],
  "train-length": [
    ["passengers", {}, {}, ok],
    ["freight", {}, FREIGHT, "unknown train-length", { says: "200 m" }],
    ["either", {}, { passengers: undefined }, trainMissing],
  ],
};
