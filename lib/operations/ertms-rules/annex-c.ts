/** Annex C: what the rules leave to non-harmonised rules, and whose those are. Worded under `ertms.matter`. */
import type { RuleNumber } from "./numbers";

export type RuleMaker = "manager" | "undertaking";

const ROWS = [
  ["watchingTheLine", "undertaking", ["5.1.1"]],
  ["severalStopMarkers", "manager", ["6.2.4", "6.14", "6.39"]],
  ["routeConditions", "manager", ["6.2.4", "6.39", "6.41.2"]],
  ["restrictionsInSr", "manager", ["6.2.4", "6.39", "6.41.2"]],
  ["lowSpeedsInSr", "manager", ["6.2.4", "6.39", "6.41.2"]],
  ["onSightExemption", "manager", ["6.2.4", "6.39", "6.41.2"]],
  ["selectingSh", "undertaking", ["6.3.1"]],
  ["runningInSh", "manager", ["6.3.3"]],
  ["shRefused", "manager", ["6.3.6"]],
  ["shuntingBorder", "manager", ["6.3.7"]],
  ["level0Announced", "manager", ["6.7.1"]],
  ["runningInLevel0", "manager", ["6.7.3"]],
  ["levelNtcAnnounced", "manager", ["6.11.1"]],
  ["runningInLevelNtc", "manager", ["6.11.3"]],
  ["acknowledgingLs", "manager", ["6.15"]],
  ["runningInLs", "manager", ["6.15"]],
  ["acknowledgingUn", "manager", ["6.16"]],
  ["runningInUn", "manager", ["6.16"]],
  ["acknowledgingSn", "manager", ["6.17"]],
  ["runningInSn", "manager", ["6.17"]],
  ["horn", "manager", ["6.28"]],
  ["adhesion", "undertaking", ["6.29"]],
  ["radioHole", "manager", ["6.30"]],
  ["occupiedTrack", "manager", ["6.31"]],
  ["noTrackConditions", "undertaking", ["6.32.1"]],
  ["tandem", "undertaking", ["6.32.2"]],
  ["revoking", "manager", ["6.33"]],
  ["protectingTrains", "manager", ["6.34.1"]],
  ["restartingTrains", "manager", ["6.34.2"]],
  ["shuntingInEmergency", "manager", ["6.34.3"]],
  ["runningInRv", "manager", ["6.36.2"]],
  ["securing", "undertaking", ["6.37"]],
  ["unsuitableRoute", "manager", ["6.38"]],
  ["unexpectedSh", "manager", ["6.40.1"]],
  ["trainRejected", "manager", ["6.40.2"]],
  ["backwardsAfterTrip", "manager", ["6.41.1"]],
  ["onwardsAfterTrip", "manager", ["6.41.2"]],
  ["tripInSh", "manager", ["6.41.4"]],
  ["incompatibleTrackside", "manager", ["6.43"]],
  ["crossingInFsOrOs", "manager", ["6.44.1"]],
  ["crossingInSr", "manager", ["6.44.2"]],
  ["baliseError", "manager", ["6.45"]],
  ["levelNotOnBoard", "manager", ["6.46.1", "6.46.3"]],
  ["noRadioForSh", "manager", ["6.48a"]],
  ["noRadioForNl", "manager", ["6.48b"]],
  ["etcsSelfTest", "manager", ["6.49"]],
  ["radioFaultInPreparation", "manager", ["6.50.1"]],
  ["radioFaultUnderWay", "manager", ["6.50.2"]],
  ["blankDmi", "manager", ["6.51"]],
  ["systemFailure", "manager", ["6.52"]],
  ["ntcFailure", "manager", ["6.53"]],
  ["baliseCover", "manager", ["6.54"]],
  ["deregistering", "undertaking", ["7.4"]],
  ["gsmrSelfTest", "manager", ["7.6"]],
  ["noNetwork", "manager", ["7.7"]],
  ["gsmrFailure", "manager", ["7.8"]],
  ["deregistrationFails", "manager", ["7.9"]],
  ["numberNotAvailable", "manager", ["7.10"]],
  ["numberInUse", "manager", ["7.11"]],
  ["numberCannotBeEntered", "manager", ["7.12"]],
] as const satisfies readonly (readonly [string, RuleMaker, readonly RuleNumber[]])[];

export type Matter = (typeof ROWS)[number][0];

export interface NonHarmonisedMatter {
  readonly matter: Matter;
  readonly leftTo: RuleMaker;
  readonly rules: readonly RuleNumber[];
}

export const ANNEX_C: readonly NonHarmonisedMatter[] = ROWS.map(([matter, leftTo, rules]) => ({
  matter,
  leftTo,
  rules,
}));

/** Of this very number, without those of its sub-rules. */
export const mattersOf = (number: RuleNumber): NonHarmonisedMatter[] =>
  ANNEX_C.filter(({ rules }) => rules.includes(number));
