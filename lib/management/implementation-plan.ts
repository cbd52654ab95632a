/**
 * Articles 5 and 6. Their periods run from the Decision's entry into force, for which it names no day.
 * They are counted from the day on which it applies, 16 March 2012 (Article 7). The browser loads this file too.
 */
import type { ImplementationPlan } from "../network/state-settings";
import type { IsoDate } from "../network/validity";

/** Article 6(1): six months. */
export const PLAN_DUE: IsoDate = "2012-09-16";

/** Three, three, five and seven years, each with its paragraph of Article 5. */
export const STAGES = [
  { stage: "freightCorridors", paragraph: 2, deadline: "2015-03-16" },
  { stage: "recent", paragraph: 3, deadline: "2015-03-16" },
  { stage: "older", paragraph: 4, deadline: "2017-03-16" },
  { stage: "privateSidings", paragraph: 5, deadline: "2019-03-16" },
] as const;

export type Stage = (typeof STAGES)[number]["stage"];
type Entered = ImplementationPlan[Stage];

export type StageStatus = "not-entered" | "planned" | "planned-late" | "overdue" | "completed" | "completed-late";

export interface StageStanding extends Entered {
  readonly stage: Stage;
  readonly paragraph: number;
  readonly deadline: IsoDate;
  readonly status: StageStatus;
  /** The day that the status speaks of. */
  readonly day: IsoDate | null;
}

function statusOf(
  { plannedFor, completedOn }: Entered,
  deadline: IsoDate,
  date: IsoDate,
): Pick<StageStanding, "status" | "day"> {
  if (completedOn && completedOn <= date)
    return { status: completedOn > deadline ? "completed-late" : "completed", day: completedOn };
  const day = plannedFor ?? completedOn;
  if (!day) return { status: "not-entered", day };
  if (day < date) return { status: "overdue", day };
  return { status: day > deadline ? "planned-late" : "planned", day };
}

export const stagesOn = (plan: ImplementationPlan, date: IsoDate): StageStanding[] =>
  STAGES.map((one) => ({ ...one, ...plan[one.stage], ...statusOf(plan[one.stage], one.deadline, date) }));
