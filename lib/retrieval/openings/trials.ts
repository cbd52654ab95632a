/** Tries edits on a train, and finds those that get it further at a place. */
import { setImmediate } from "node:timers/promises";
import { Assessor } from "../../compatibility/assessor";
import type { ComposedTrain } from "../../compatibility/composed-train";
import { rankOf, type RuleResult } from "../../compatibility/outcome";
import { ruleById } from "../../compatibility/rule-book";
import { withEdits, type Edit } from "./edit";
import { offerOf } from "./offer";
import type { Passage, Place } from "./places";
import { remediesFor } from "./remedies";

export interface Trial {
  readonly train: ComposedTrain;
  readonly assessor: Assessor;
}

interface Step {
  readonly edit: Edit;
  /** How the rule that failed comes out after it. */
  readonly rank: number;
}

export const isFail = ({ outcome }: Pick<RuleResult, "outcome">): boolean => outcome === "fail";

export const isOwnPower = ({ field }: Edit): boolean => field === "selfPowered";

/** Heads and strips come in many pairs. The search stays small if it leaves them to the last. */
export const hasFewRemedies = (result: RuleResult): boolean =>
  isFail(result) && !ruleById(result.rule)?.fields.includes("selfPowered");

/** A list may need several items before a rule is met, so each that the rule takes note of is progress. */
const saysTheSame = (before: RuleResult, after: RuleResult, { item }: Edit): boolean =>
  before.reason === after.reason &&
  before.registerValue === after.registerValue &&
  before.vehicle === after.vehicle &&
  (item === undefined || before.trainValue === after.trainValue);

export class Trials {
  private readonly known = new Map<string, Trial>();

  constructor(private readonly train: ComposedTrain) {}

  /** How many different trains have been judged. */
  get count(): number {
    return this.known.size;
  }

  /** Equal trains share one trial. Each new one gives way to other requests. */
  async of(edits: readonly Edit[]): Promise<Trial> {
    const train = withEdits(this.train, edits);
    const key = JSON.stringify(train);
    let trial = this.known.get(key);
    if (!trial) {
      await setImmediate();
      this.known.set(key, (trial = { train, assessor: new Assessor(train) }));
    }
    return trial;
  }

  /**
   * Whatever opens the place must mend any one fail of one of its tracks, so one of these is part of it.
   * Those that settle the rule come first, and own power last.
   */
  async nextEdits(edits: readonly Edit[], { passages }: Place, allowed: (edit: Edit) => boolean): Promise<Edit[]> {
    const steps: Step[] = [];
    for (const passage of passages) steps.push(...(await this.stepsOn(edits, passage, allowed)));
    return steps
      .sort((a, b) => Number(isOwnPower(a.edit)) - Number(isOwnPower(b.edit)) || b.rank - a.rank)
      .map(({ edit }) => edit);
  }

  private async stepsOn(edits: readonly Edit[], passage: Passage, allowed: (edit: Edit) => boolean): Promise<Step[]> {
    const now = await this.of(edits);
    const fails = passage.judge(now.assessor).results.filter(isFail);
    const fail = fails.find(hasFewRemedies) ?? fails[0];
    const rule = fail && ruleById(fail.rule);
    if (!rule) return [];
    const offer = offerOf(passage, rule, fail);
    const steps: Step[] = [];
    for (const ladder of rule.fields.flatMap((field) => remediesFor(field, offer, now.train)))
      for (const edit of ladder.filter(allowed)) {
        const { results } = passage.judge((await this.of([...edits, edit])).assessor);
        const own = results.filter((result) => result.rule === fail.rule);
        if (own.some((result) => isFail(result) && saysTheSame(fail, result, edit))) continue;
        steps.push({ edit, rank: Math.min(rankOf("pass"), ...own.map(({ outcome }) => rankOf(outcome))) });
        break;
      }
    return steps;
  }
}
