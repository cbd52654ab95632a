import type { Train } from "./train";

const MAIN_SYSTEMS = ["AC 25kV-50Hz", "AC 15kV-16.7Hz", "DC 3kV", "DC 1.5kV"];

/** What vehicles built to the TSIs have in common. */
const standardGauge: Train = {
  areaOfUse: "AT BE BG CZ DE EL ES FR HR HU IT LU NL PL RO SI SK".split(" "),
  wheelsetGauges: [1435],
  swapBodyProfile: "none",
  semiTrailerProfile: "none",
  railInclinations: ["1/20", "1/40"],
  minWheelDiameter: 840,
  tilting: false,
  temperatureRange: "T3",
  severeClimate: false,
  maxAltitude: 1400,
  flangeLubrication: { fitted: true, canBeStopped: true },
  bearingMonitoring: "detectable",
  maxDeceleration: 2,
  eddyBrake: { fitted: false },
  magneticBrake: { fitted: false },
  escTypes: [],
  trainIntegrity: false,
  etcsInfill: [],
  gsmr: true,
  classBRadios: ["UIC Radio Chapter 1-4"],
  rscTypes: [],
  group555: true,
  dataMobiles: 2,
  detectionTypes: ["track circuit", "wheel detector", "loop"],
  maxAxleGap: 16500,
  minAxleGap: 2500,
  noseLength: 2900,
  rimWidth: 135,
  flangeThickness: 27.5,
  minFlangeHeight: 32,
  maxFlangeHeight: 36,
  minAxleLoad: 11,
  axleLoadKind: "other",
  ferromagneticWheels: true,
  wheelsetImpedance: 0.01,
  vehicleImpedance: 2,
  sandOutput: 450,
  canStopSanding: true,
  minVerticalRadius: 500,
  parkingGradient: 10,
};

const electric: Train = {
  selfPowered: false,
  regenerativeBrake: { fitted: true, canBeStopped: true },
  canLimitCurrent: true,
  standstillCurrent: 200,
  pantographRange: { low: 4.8, high: 6.5 },
  raisedPantographs: 1,
  contactForce: 90,
  droppingDevice: true,
};

const multiSystem: Train = {
  ...standardGauge,
  ...electric,
  energySystems: MAIN_SYSTEMS,
  pantographs: [
    { systems: MAIN_SYSTEMS, head: "1950 mm (Type 1)", strip: "plain carbon" },
    { systems: MAIN_SYSTEMS, head: "1600 mm (EP)", strip: "plain carbon" },
  ],
  maxCurrent: 2400,
  minCurveRadius: 150,
  etcsLevels: [1, 2],
  etcsBaseline: "baseline 3",
  classB: ["PZB 90", "ATB First generation", "TBL1+", "KVB", "LS"],
  classBRadios: [
    "UIC Radio Chapter 1-4",
    "TRS — The Czech Railways radio system",
    "SRV — The Czech Railways radio system",
    "UIC Radio Chapter Bulgaria",
    "RDZ - in compliance with UIC 751-3",
    "Radio Network of CFR",
  ],
  rscTypes: ["RSC-FR-01-V", "RSC-FR-01-D", "RSC-LU-01-V"],
};

const forPassengers: Train = {
  passengers: true,
  freight: false,
  fireCategory: "A",
  maxGradient: 40,
  cantDeficiency: 150,
  maxAcceleration: 1,
  stoppingDistance: 700,
  platformHeights: [550, 760],
};

/**
 * Invented trains of common kinds, to start from. None describes a real vehicle type.
 * Those that cross borders name no SIM network, since no one card is accepted everywhere.
 */
export const EXAMPLE_TRAINS = {
  freight: {
    ...multiSystem,
    passengers: false,
    freight: true,
    length: 650,
    firstToLastAxle: 645_000,
    maxSpeed: 100,
    lineCategory: "D4",
    gauge: "G2",
    maxGradient: 27,
    cantDeficiency: 130,
    maxAcceleration: 0.3,
    maxDeceleration: 1.2,
    stoppingDistance: 700,
    minAxleLoad: 5,
    quietWagons: true,
  },
  highSpeed: {
    ...multiSystem,
    ...forPassengers,
    fireCategory: "B",
    length: 200,
    firstToLastAxle: 194_000,
    maxSpeed: 300,
    lineCategory: "C2",
    gauge: "GB",
    cantDeficiency: 165,
    severeClimate: true,
    bearingMonitoring: "on-board",
    maxAcceleration: 0.6,
    eddyBrake: { fitted: true, canBeIsolated: true },
  },
  regional: {
    ...standardGauge,
    ...forPassengers,
    selfPowered: true,
    energySystems: [],
    pantographs: [],
    regenerativeBrake: { fitted: false },
    magneticBrake: { fitted: true, canBeIsolated: true },
    length: 42,
    firstToLastAxle: 36_000,
    maxSpeed: 120,
    lineCategory: "B1",
    gauge: "G1",
    minCurveRadius: 125,
    etcsLevels: [],
    classB: ["PZB 90"],
    simNetwork: "GSM-R D (Germany)",
  },
  domestic: {
    ...standardGauge,
    ...electric,
    ...forPassengers,
    areaOfUse: ["NL", "BE"],
    simNetwork: "GSM-R NL (Netherlands)",
    energySystems: ["DC 1.5kV"],
    pantographs: [{ systems: ["DC 1.5kV"], head: "1950 mm (Type 1)", strip: "plain carbon" }],
    maxCurrent: 2400,
    length: 108,
    firstToLastAxle: 102_000,
    maxSpeed: 140,
    lineCategory: "C2",
    gauge: "G2",
    minCurveRadius: 150,
    etcsLevels: [],
    classB: ["ATB First generation"],
  },
} satisfies Record<string, Train>;

export type ExampleTrainId = keyof typeof EXAMPLE_TRAINS;

export const isExample = (text: string): text is ExampleTrainId => Object.hasOwn(EXAMPLE_TRAINS, text);

export const EXAMPLE_IDS = Object.keys(EXAMPLE_TRAINS).filter(isExample);
