import { splitIntoBlocks } from "@/lib/network/blocks";
import { datasetOnDate } from "@/lib/snapshot/dataset-on-date";
import { Network } from "@/lib/snapshot/network";
import { indexRelease } from "@/lib/snapshot/release-index";
import { NA, section, track } from "./elements";
import { route, withEnds } from "./register";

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
    all.filter(({ kind }) => kind === "point"),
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
};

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
  pantographs: [{ systems: ["DC 3kV"], head: "1950 mm (Type 1)" }],
  etcsLevels: [2],
  etcsBaseline: "baseline 3",
  classB: ["PZB 90"],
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
