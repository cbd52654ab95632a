/** The matters of Annex C that can arise on a route, by whose rules govern them. */
import { groupBy } from "../../network/group-by";
import { addresseeId, type Manager } from "../../retrieval/open-questions/addressees";
import { ANNEX_C, type Matter, type RuleMaker } from "../ertms-rules/annex-c";
import type { RuleNumber } from "../ertms-rules/numbers";
import { possibleLevels, type Level } from "./changes/protection";
import { radioHoleOn, radioOn } from "./changes/radio";
import { readingAt, type Site } from "./sites";

/** What the train may meet on some sections. What the register leaves open counts as met. */
type Situation = Level | "gsmr" | "radio-hole";

const ETCS: readonly Situation[] = ["1", "2", "3"];

/** The levels for which the rules are written. A matter that is not named here arises in levels 1 to 3. */
const ARISES: readonly (readonly [readonly Situation[], readonly Matter[]])[] = [
  [["0"], ["level0Announced", "runningInLevel0", "acknowledgingUn", "runningInUn"]],
  [["NTC"], ["levelNtcAnnounced", "runningInLevelNtc", "acknowledgingSn", "runningInSn"]],
  [
    ["1", "2"],
    ["acknowledgingLs", "runningInLs"],
  ],
  [
    ["2", "3"],
    ["shRefused", "unexpectedSh", "trainRejected", "radioFaultInPreparation"],
  ],
  [["2"], ["noRadioForSh", "noRadioForNl"]],
  [["radio-hole"], ["radioHole"]],
  [
    [...ETCS, "0", "NTC"],
    ["etcsSelfTest", "blankDmi", "systemFailure", "ntcFailure", "baliseCover"],
  ],
  [["gsmr"], ["deregistering", "gsmrSelfTest", "noNetwork", "gsmrFailure", "deregistrationFails"]],
  [["gsmr"], ["numberNotAvailable", "numberInUse", "numberCannotBeEntered"]],
];

/** These belong to an undisturbed run. All others wait for a failure, an order or a special movement. */
const ROUTINE: readonly Matter[] = [
  "level0Announced",
  "runningInLevel0",
  "acknowledgingUn",
  "runningInUn",
  "levelNtcAnnounced",
  "runningInLevelNtc",
  "acknowledgingSn",
  "runningInSn",
  "acknowledgingLs",
  "runningInLs",
  "watchingTheLine",
  "horn",
  "adhesion",
  "radioHole",
  "deregistering",
];

export interface OwnRules {
  /** Null for the undertaking. */
  readonly manager: Manager | null;
  readonly matters: readonly {
    readonly matter: Matter;
    readonly rules: readonly RuleNumber[];
    readonly routine: boolean;
  }[];
}

function situationsOn(site: Site): Situation[] {
  const levels = possibleLevels(site);
  const radio = readingAt(site, radioOn);
  const hole = readingAt(site, radioHoleOn);
  const byRadio = levels.includes("2") || levels.includes("3");
  return [
    ...levels,
    ...(radio?.gsmr === false ? [] : (["gsmr"] as const)),
    ...(hole || (byRadio && hole === undefined) ? (["radio-hole"] as const) : []),
  ];
}

function mattersOn(sites: readonly Site[], maker: RuleMaker): OwnRules["matters"] {
  const met = new Set(sites.flatMap(situationsOn));
  return ANNEX_C.flatMap(({ matter, leftTo, rules }) => {
    const [situations = ETCS] = ARISES.find(([, matters]) => matters.includes(matter)) ?? [];
    const arises = leftTo === maker && situations.some((situation) => met.has(situation));
    return arises ? [{ matter, rules, routine: ROUTINE.includes(matter) }] : [];
  });
}

/** The managers in running order, and then the undertaking. */
export function ownRulesOn(sites: readonly Site[]): OwnRules[] {
  const byManager = groupBy(sites, ({ manager }) => addresseeId(manager)).values();
  return [
    ...Array.from(byManager, (own) => ({ manager: own[0].manager, matters: mattersOn(own, "manager") })),
    { manager: null, matters: mattersOn(sites, "undertaking") },
  ];
}
