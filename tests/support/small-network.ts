import { splitIntoBlocks } from "@/lib/network/blocks";
import { datasetOnDate } from "@/lib/snapshot/dataset-on-date";
import { Network } from "@/lib/snapshot/network";
import { indexRelease } from "@/lib/snapshot/release-index";
import { NA, pointTrack, section, track } from "./elements";
import { route, withEnds } from "./register";

/** A point without tracks leaves a check open, so it gets a good one, unless it is marked `bare`. */
const withTrack = ({ bare, ...point }) =>
  bare || point.tracks.length > 0 ? point : { ...point, tracks: [pointTrack(GOOD_POINT_TRACK)] };

/** A snapshot that was never stored, for tests that need thousands of them. */
export async function smallNetwork(elements, date = "2024-01-25") {
  const all = withEnds(elements);
  const sections = all
    .filter(({ kind }) => kind === "section")
    .map((one) => ({
      ...one,
      tracks: one.tracks.map((each) => ({ ...each, blocks: splitIntoBlocks(each.statements) })),
    }));
  const index = indexRelease(
    { dataset: "NL-0084", state: "NL", edition: 1 },
    sections,
    all.filter(({ kind }) => kind === "point").map(withTrack),
  );
  return { edition: 1, date, releases: [index], network: new Network([await datasetOnDate(index, date)]) };
}

/** A track and a train that pass every rule together. Tests change one thing at a time. */
export const GOOD_TRACK = {
  ITP_NomGauge: 30,
  IPP_LoadCap: "90 120",
  IPP_MaxSpeed: 120,
  ILL_Gauging: 30,
  ILL_MinRadHorzCurve: 300,
  ECS_SystemType: 10,
  ECS_VoltFreq: "DC30",
  EPA_TSIHeads: 10,
  EPA_OtherHeads: 90,
  CPE_Level: 10,
  CPO_LegacyTrainProtection: 40,
  ILL_ProfileNumSwapBodies: [90, 210],
  ILL_ProfileNumSemiTrailers: [90, 210],
  ILL_GradProfile: "+5.0(0.000)",
  ITP_CantDeficiency: 100,
  ITP_RailInclination: 40,
  ISC_TSISwitchCrossing: "Y",
  ISC_MinWheelDiaFixObtuseCrossings: 330,
  IPP_TempRange: 10,
  IPP_SevereClimateCon: "N",
  IPP_MaxAltitude: 100,
  ILR_MaxDeceleration: 2.5,
  ILR_EddyCurrentBrakes: 10,
  ILR_MagneticBrakes: 10,
  IHS_FlangeLubeForbidden: "N",
  IHS_LevelCrossing: "N",
  IHS_HABDExist: "N",
  IHS_QuietRoute: "N",
  ECS_MaxTrainCurrent: 3000,
  ECS_MaxStandstillCurrent: 200,
  ECS_RegenerativeBraking: "Y",
  ECS_MinWireHeight: 5,
  ECS_MaxWireHeight: 6,
  EPA_NumRaisedSpeed: "2 20 120",
  EPA_StripMaterial: 20,
  EOS_Phase: "N",
  EOS_System: "N",
  ERS_PowerLimitOnBoard: "N",
  ERS_ContactForce: "60-120",
  ERS_AutoDropRequired: "N",
  CPE_NatApplication: NA,
  CPE_RestrictionsConditions: NA,
  CRG_Version: 40,
  CRG_NumActiveMob: 20,
  CRG_Needof555: "N",
  CRG_RoamingAgreement: [30, 90, 300],
  CRG_RadioCompVoice: 20,
  CRG_RadioCompData: 20,
  CRS_Installed: 100,
  CTS_SwitchProtectControlWarn: "N",
  CTS_SwitchRadioSystem: "N",
  CTD_DetectionSystem: 10,
  CTD_MaxDistConsecutiveAxles: 20000,
  CTD_MinDistConsecutiveAxles: 720,
  CTD_MinDistFirstLastAxles: 3000,
  CTD_MaxDistEndTrainFirstAxle: 4200,
  CTD_MinRimWidth: 133,
  CTD_MinWheelDiameter: 330,
  CTD_MinFlangeThickness: 22,
  CTD_MinFlangeHeight: 27.5,
  CTD_MaxFlangeHeight: 36,
  CTD_MinAxleLoadByVehicleCat: "5.0 60",
  CTD_TSIMetalFree: 10,
  CTD_TSIMetalConstruction: 10,
  CTD_TSIFerroWheelMat: 10,
  CTD_MaxImpedanceWheelset: 0.05,
  CTD_TSIRSTShuntImpedance: 10,
  CTD_MaxSandOutput: 10,
  CTD_SandDriverOverride: "N",
  CEI_TSIMagneticFields: 20,
  CEI_TSITractionHarmonics: 20,
  CBP_MaxBrakeDist: 1000,
  RUL_LocalRulesOrRestrictions: "N",
};

export const GOOD_POINT_TRACK = { ITP_NomGauge: [30, 40, 70], ILL_Gauging: 30 };

export const WITH_ETCS = {
  CPE_Level: 30,
  CPE_Baseline: 30,
  CPE_MVersion: NA,
  CPE_SystemCompatibility: 20,
  CPE_IntegrityConfirmation: "N",
  CPE_Infill: "N",
  CPO_LegacyTrainProtection: 100,
};

export const GOOD_TRAIN = {
  areaOfUse: ["NL"],
  passengers: true,
  selfPowered: false,
  maxSpeed: 100,
  wheelsetGauges: [1435],
  lineCategory: "C3",
  gauge: "GB",
  minCurveRadius: 150,
  fireCategory: "A",
  energySystems: ["DC 3kV"],
  pantographs: [{ systems: ["DC 3kV"], head: "1950 mm (Type 1)", strip: "plain carbon" }],
  etcsLevels: [2],
  etcsBaseline: "baseline 3",
  classB: ["PZB 90"],
  length: 200,
  maxGradient: 35,
  cantDeficiency: 150,
  railInclinations: ["1/20", "1/40"],
  minWheelDiameter: 760,
  tilting: false,
  temperatureRange: "T1",
  maxAltitude: 1400,
  flangeLubrication: { fitted: false },
  bearingMonitoring: "detectable",
  maxAcceleration: 1,
  maxDeceleration: 2,
  stoppingDistance: 700,
  eddyBrake: { fitted: false },
  magneticBrake: { fitted: false },
  regenerativeBrake: { fitted: false },
  maxCurrent: 2000,
  standstillCurrent: 150,
  pantographRange: { low: 4.8, high: 6.5 },
  raisedPantographs: 1,
  contactForce: 90,
  gsmr: true,
  classBRadios: [],
  simNetwork: "GSM-R NL (Netherlands)",
  dataMobiles: 2,
  detectionTypes: ["track circuit", "wheel detector"],
  maxAxleGap: 16500,
  minAxleGap: 2500,
  firstToLastAxle: 190000,
  noseLength: 3000,
  rimWidth: 135,
  flangeThickness: 25,
  minFlangeHeight: 28,
  maxFlangeHeight: 36,
  minAxleLoad: 10,
  ferromagneticWheels: true,
  wheelsetImpedance: 0.01,
  vehicleImpedance: 2,
  sandOutput: 400,
  platformHeights: [550, 760],
  minVerticalRadius: 500,
  parkingGradient: 10,
};

const withoutUndefined = (object) =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined));

/** The good track with some values changed. `undefined` takes one away. */
export const goodTrack = (changes = {}, fields = {}) => track(withoutUndefined({ ...GOOD_TRACK, ...changes }), fields);

export const goodSection = (start, end, fields = {}) => section(start, end, { tracks: [goodTrack()], ...fields });

export async function checkOn(elements, trainChanges = {}, question = {}) {
  const train = withoutUndefined({ ...GOOD_TRAIN, ...trainChanges });
  return route(await smallNetwork(elements, question.date), { from: "A", to: "B", train, ...question });
}

/** Each finding as "rule outcome reason". */
export const inShort = ({ findings }) => findings.map(({ rule, outcome, reason }) => `${rule} ${outcome} ${reason}`);
