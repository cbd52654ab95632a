import { passes, rankOf, type Cause, type Outcome, type Reason, type RuleResult } from "../../compatibility/outcome";
import { ruleById } from "../../compatibility/rule-book";
import type { TrainField } from "../../compatibility/train";
import { onceEach } from "../../network/once";
import type { IsoDate } from "../../network/validity";
import type { Step, Trace } from "./trace";

/** Neighbouring sections with the same result for one rule. At a point it has no length. */
export interface Stretch {
  readonly rule: string;
  readonly outcome: Outcome;
  cause: Cause | null;
  readonly reason: Reason | null;
  readonly from: string;
  to: string;
  lengthMetres: number;
  readonly trainValue: string | null;
  readonly registerValue: string | null;
  /** The speed that a condition allows, in km/h. */
  readonly speed: number | null;
  /** Its ends as indexes into the route's `points`. */
  readonly fromIndex: number;
  toIndex: number;
  /** The day on which the oldest release behind it took effect. */
  dataDate: IsoDate;
  /** The train's fields that would settle it. */
  missing?: TrainField[];
  /** For the rule "secondary": the rules whose missing values it gathers. */
  gathered?: string[];
  readonly vehicle?: string;
  readonly decision?: string;
}

export const SECONDARY = "secondary";

/** A secondary rule's missing value. All these make one finding. */
export const isGathered = ({ rule, reason }: RuleResult): boolean =>
  (reason === "train-missing" || reason === "register-missing") && ruleById(rule)?.secondary === true;

const GATHERED: RuleResult = { rule: SECONDARY, outcome: "unknown", cause: "register", reason: "secondary-missing" };

/** An unknown that an engineer has made a condition. It keeps the result that it was. */
export interface DecidedResult extends RuleResult {
  readonly was: RuleResult;
}

const isDecided = (result: RuleResult): result is DecidedResult => "was" in result;

/** What a result is reported as. Gathered results stay gathered once they are decided. */
function reportedAs(result: RuleResult): RuleResult {
  if (isDecided(result) && isGathered(result.was))
    return { rule: SECONDARY, outcome: "condition", reason: "decided", decision: result.decision };
  return isGathered(result) ? GATHERED : result;
}

/** Results with one key read the same. */
const keyOf = onceEach((result: RuleResult): string => {
  const { rule, outcome, reason, trainValue, registerValue, speed, vehicle, decision } = reportedAs(result);
  const allowedSpeed = outcome === "condition" ? speed : null;
  return [rule, reason, trainValue, registerValue, allowedSpeed, vehicle, decision].join("\n");
});

const dataDateOf = (step: Step): IsoDate =>
  (step.kind === "section" ? step.section : step.point.descriptions[0]).dataset.release.effectiveFrom;

function begin(result: RuleResult, step: Step, from: string): Stretch {
  const { rule, outcome, cause = null, reason = null, trainValue = null, registerValue = null } = result;
  const { vehicle, decision } = result;
  return {
    rule,
    outcome,
    cause,
    reason,
    from,
    to: from,
    lengthMetres: 0,
    trainValue,
    registerValue,
    speed: outcome === "condition" ? (result.speed ?? null) : null,
    fromIndex: step.fromIndex,
    toIndex: step.fromIndex,
    dataDate: dataDateOf(step),
    ...(vehicle !== undefined && { vehicle }),
    ...(decision !== undefined && { decision }),
  };
}

/** Adds what one more result says. A gathered finding is the train's while the train has something to add. */
function takeIn(stretch: Stretch, result: RuleResult): void {
  if (result.missing) stretch.missing = [...new Set([...(stretch.missing ?? []), ...result.missing])];
  if (stretch.rule !== SECONDARY) return;
  if (result.cause === "train") stretch.cause = "train";
  if (!stretch.gathered?.includes(result.rule)) (stretch.gathered ??= []).push(result.rule);
}

/** Merges what does not pass into stretches: the worst first, then in the order of the route. */
export function stretchesOf({ steps, points }: Trace): Stretch[] {
  const stretches: Stretch[] = [];
  const latest = new Map<string, { stretch: Stretch; step: Step | null; seen: Set<RuleResult> }>();
  for (const step of steps) {
    const [from = "", to = "", dataDate] = [points[step.fromIndex]?.id, points[step.toIndex]?.id, dataDateOf(step)];
    for (const result of step.results) {
      if (passes(result)) continue;
      const key = keyOf(result);
      let open = latest.get(key);
      if (!open || (open.step !== step && open.stretch.toIndex !== step.fromIndex)) {
        open = { stretch: begin(reportedAs(result), step, from), step: null, seen: new Set() };
        latest.set(key, open);
        stretches.push(open.stretch);
      }
      const { stretch, seen } = open;
      if (open.step !== step) stretch.lengthMetres += step.lengthMetres;
      open.step = step;
      stretch.to = to;
      stretch.toIndex = step.toIndex;
      if (dataDate < stretch.dataDate) stretch.dataDate = dataDate;
      if (!seen.has(result)) takeIn(stretch, result);
      seen.add(result);
    }
  }
  return stretches.sort((a, b) => rankOf(a.outcome) - rankOf(b.outcome) || a.fromIndex - b.fromIndex);
}
