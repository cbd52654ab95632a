import { brakingRatioHandling } from "../../composition/braking";
import type { JourneySection } from "../../composition/message";
import { PROFILES } from "../../composition/profiles";
import { words } from "../../language/words";
import type { ReportedTrain } from "../messages/reported-train";

export interface Braking {
  readonly ratio: number;
  /** It is below the planned one, whatever the recipient's rules make of that. */
  readonly isReduced: boolean;
  readonly needsDispatcher: boolean;
  readonly message: string;
}

/** Null where the message states no ratio. Only a recipient that has rules for a reduced one sends it to the dispatcher. */
export function brakingOf(
  { profile, plannedBrakingRatio: planned }: Pick<ReportedTrain, "profile" | "plannedBrakingRatio">,
  { train: { brakingRatio: actual } }: JourneySection,
): Braking | null {
  const handling = brakingRatioHandling(planned ?? undefined, actual);
  if (actual === undefined || handling === "notReported") return null;
  const hasRules = PROFILES[profile].handlesReducedBraking;
  const byRules = handling === "dispatcher" && planned === null ? "belowMinimum" : handling;
  const withoutRules = planned === null ? "planUnknown" : actual < planned ? "reduced" : "notReduced";
  return {
    ratio: actual,
    isReduced: planned !== null && actual < planned,
    needsDispatcher: hasRules && handling === "dispatcher",
    message: words(`board.braking.${hasRules ? byRules : withoutRules}`, { actual, planned: planned ?? 0 }),
  };
}
