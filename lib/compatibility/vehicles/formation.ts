import { condition, passes, trainMissing, type RuleResult } from "../outcome";
import type { Question } from "../rule";
import type { RuleFacts } from "../rule-facts";
import { isUnstated, type Train } from "../train";
import { distinct } from "./configurations";
import { ofAllVehicles, ofAnyConfiguration, worstResult } from "./deciding";
import type { Unit } from "./unit";
import { valuesOf, type Values } from "./vehicle";
import { highestSpeed, inCommon, ofTheTrain } from "./whole-train";

/** A train as it runs at one place. */
export interface Formation {
  judge(rule: RuleFacts, question: Question): RuleResult;
  /** What holds here whatever the track says. */
  readonly results: readonly RuleResult[];
}

export function resultOf({ id, fields }: RuleFacts, question: Question, train: Train): RuleResult {
  const judgement = question(train);
  if (judgement.cause !== "train") return { rule: id, ...judgement };
  return { rule: id, missing: fields.filter((field) => isUnstated(train, field)), ...judgement };
}

const NO_TRACTION: Values = {
  selfPowered: false,
  energySystems: [],
  pantographs: [],
  regenerativeBrake: { fitted: false },
};
const NO_LOAD: Values = { swapBodyProfile: "none", semiTrailerProfile: "none" };

/** One variant of a vehicle as the rules are to see it: by its own values first, and by the train's first. */
interface Views {
  readonly own: readonly Train[];
  readonly overall: readonly Train[];
}

interface Judged extends Unit {
  readonly views: readonly Views[];
  readonly selfPowered: boolean | undefined;
}

/** Several vehicles, of which the worst decides. */
export class VehicleFormation implements Formation {
  readonly results: readonly RuleResult[];
  private readonly units: readonly Judged[];
  private readonly working: readonly Judged[];

  constructor(
    stated: Values,
    units: readonly Unit[],
    private readonly leading: number,
  ) {
    const whole = ofTheTrain(stated, units);
    const wholes = [whole, { ...whole, maxSpeed: highestSpeed(stated, units) }];
    const together = { ...stated, ...valuesOf(inCommon(stated, units)) };
    this.units = units.map((unit) => {
      const seen = (values: Values): Train[] =>
        distinct(wholes.map((train) => valuesOf({ ...values, ...(!unit.working && NO_TRACTION), ...train })));
      const views = unit.variants.map((variant) => {
        const values = { ...stated, ...(variant.freight === false && NO_LOAD), ...variant };
        const [own, overall] = [seen(values), seen({ ...values, ...together })];
        return { own, overall: JSON.stringify(own) === JSON.stringify(overall) ? [] : overall };
      });
      const powers = distinct(unit.variants.map(({ selfPowered }) => selfPowered ?? stated.selfPowered));
      return { ...unit, views, selfPowered: powers.length === 1 ? powers[0] : undefined };
    });
    this.working = this.units.filter(({ working }) => working);
    this.results = units.flatMap(({ results }) => results);
  }

  judge(rule: RuleFacts, question: Question): RuleResult {
    const ofTraction = rule.scope === "electric" || (rule.scope === "train" && rule.fields.includes("energySystems"));
    if (!ofTraction) {
      const units = rule.scope === "leading" ? this.units.slice(this.leading, this.leading + 1) : this.units;
      return ofAllVehicles(units.map((unit) => judgeUnit(rule, question, unit)));
    }
    // With nothing to haul it, the train's traction is unknown.
    if (this.working.length === 0) return resultOf(rule, question, {});
    return ofAllVehicles(this.working.map((unit) => this.withHelp(unit, judgeUnit(rule, question, unit))));
  }

  /** Where an electric unit cannot work, a self-powered one in the train may haul it. */
  private withHelp(unit: Judged, result: RuleResult): RuleResult {
    if (unit.selfPowered || passes(result) || result.outcome === "condition") return result;
    const others = this.working.filter((other) => other !== unit);
    if (others.some(({ selfPowered }) => selfPowered))
      return { rule: result.rule, ...condition("own-power"), vehicle: unit.name };
    const mayHelp = others.find(({ selfPowered }) => selfPowered === undefined);
    if (!mayHelp || result.outcome !== "fail") return result;
    return { rule: result.rule, ...trainMissing, missing: ["selfPowered"], vehicle: mayHelp.name };
  }
}

function judgeUnit(rule: RuleFacts, question: Question, { name, views, variants }: Judged): RuleResult {
  const ask = (train: Train): RuleResult => resultOf(rule, question, train);
  const results = views.map(({ own, overall }, index) => {
    const named = own.map(ask).map((result) => {
      // A value of the whole train may be missing for another vehicle's sake.
      const isBlameless = result.missing?.every((field) => !isUnstated(variants[index] ?? {}, field)) ?? false;
      return isBlameless || passes(result) ? result : { ...result, vehicle: name };
    });
    return worstResult([...named, ...overall.map(ask)]);
  });
  return ofAnyConfiguration(results);
}
