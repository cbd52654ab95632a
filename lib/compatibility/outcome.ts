import type { Reason } from "./reasons";
import type { TrainField } from "./train";

/** Worst first. */
export const OUTCOMES = ["fail", "unknown", "condition", "pass", "not-applicable"] as const;

export type Outcome = (typeof OUTCOMES)[number];

/** Why something is unknown: whose value is missing, or what else stands in the way. */
export type Cause = "train" | "register" | "relation" | "link" | "document";

export type { Reason };

export interface Judgement {
  readonly outcome: Outcome;
  readonly cause?: Cause;
  readonly reason?: Reason;
  /** The highest speed that this judgement allows, in km/h. */
  readonly speed?: number;
  /** The system that the train uses here, where it has a choice. */
  readonly using?: string;
  readonly trainValue?: string;
  readonly registerValue?: string;
  /** Where the cause is the train: the fields that would settle it. */
  readonly missing?: readonly TrainField[];
  /** The conditions of the same rule that an unknown outweighs. They still hold once an engineer has decided it. */
  readonly beneath?: readonly Judgement[];
}

export interface RuleResult extends Judgement {
  readonly rule: string;
  /** In a train of several vehicles, the one that decides. */
  readonly vehicle?: string;
  /** The id of the engineer's decision that made a condition of an unknown. */
  readonly decision?: string;
}

export const pass: Judgement = { outcome: "pass" };
export const notApplicable: Judgement = { outcome: "not-applicable" };
export const fail = (reason: Reason): Judgement => ({ outcome: "fail", reason });
export const condition = (reason: Reason): Judgement => ({ outcome: "condition", reason });
export const unknown = (cause: Cause, reason: Reason): Judgement => ({ outcome: "unknown", cause, reason });
export const trainMissing = unknown("train", "train-missing");
export const lacks = (...missing: TrainField[]): Judgement => ({ ...trainMissing, missing });
export const registerMissing = unknown("register", "register-missing");

/** A statement that has no source yet. No pass may rest on it. */
export const unverified = unknown("relation", "unverified");

/** Higher is better. */
export const rankOf = (outcome: Outcome): number => OUTCOMES.indexOf(outcome);

export const passes = ({ outcome }: Pick<Judgement, "outcome">): boolean =>
  outcome === "pass" || outcome === "not-applicable";

const SPEED_LEFT_OPEN: readonly (Reason | undefined)[] = ["cant-deficiency", "braking-distance", "tilting"];

/** A condition that lowers the speed by the manager's own tables, which the register does not hold. */
export const leavesSpeedOpen = ({ reason }: Judgement): boolean => SPEED_LEFT_OPEN.includes(reason);

/** Of equals, the first. Of none, not applicable. */
export const worstOf = (judgements: readonly Judgement[]): Judgement =>
  judgements.reduce((worst, next) => (rankOf(next.outcome) < rankOf(worst.outcome) ? next : worst), notApplicable);

/** The chosen one of several judgements, keeping the others' conditions if it is an unknown. */
export function overConditions<Chosen extends Judgement>(chosen: Chosen, all: readonly Judgement[]): Chosen {
  if (chosen.outcome !== "unknown") return chosen;
  const beneath = all.flatMap((one) => (one.outcome === "condition" ? one : (one.beneath ?? [])));
  return beneath.length > 0 ? { ...chosen, beneath } : chosen;
}

/**
 * The judgement of several demands that must all be met: the worst, at the lowest speed. Of unknowns, it names first
 * all that the train lacks, so that no decision on a document can close that too, and last a value that is missing.
 */
export function allOf(judgements: readonly Judgement[]): Judgement {
  const worst = worstOf(judgements);
  if (worst.outcome === "fail") return worst;
  if (worst.outcome !== "unknown") {
    const speeds = judgements.flatMap(({ speed }) => speed ?? []);
    const slowest = judgements.find(({ speed }) => speed === Math.min(...speeds));
    if (slowest?.speed === undefined) return worst;
    return slowest.outcome === worst.outcome ? slowest : { ...worst, speed: slowest.speed };
  }
  const open = judgements.filter(({ outcome }) => outcome === "unknown");
  const ofTrain = open.find(({ cause }) => cause === "train");
  if (!ofTrain) return overConditions(open.find(({ reason }) => reason !== "register-missing") ?? worst, judgements);
  const missing = [...new Set(open.flatMap((judgement) => judgement.missing ?? []))];
  return overConditions(missing.length > 0 ? { ...ofTrain, missing } : ofTrain, judgements);
}

export const bestOf = (first: Judgement, ...others: Judgement[]): Judgement =>
  others.reduce((best, next) => (rankOf(next.outcome) > rankOf(best.outcome) ? next : best), first);

export type Verdict = "compatible" | "conditional" | "undecided" | "incompatible";

export const VERDICTS: Readonly<Record<Outcome, Verdict>> = {
  fail: "incompatible",
  unknown: "undecided",
  condition: "conditional",
  pass: "compatible",
  "not-applicable": "compatible",
};
