import { remembered } from "../../network/once";
import { condition, passes, trainMissing, type RuleResult } from "../outcome";
import type { Question } from "../rule";
import type { RuleFacts } from "../rule-facts";
import { isUnstated, type Train } from "../train";
import { ofAllVehicles, ofAnyConfiguration, worstResult } from "./deciding";
import type { Unit } from "./unit";
import type { Values } from "./vehicle";
import { narrowedTo, seenUnits, type SeenUnit } from "./views";
import { NOT_DERIVED } from "./whole-train";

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

function judgeUnit(rule: RuleFacts, question: Question, { name, views }: SeenUnit): RuleResult {
  const ask = (train: Train): RuleResult => resultOf(rule, question, train);
  const results = views.map(({ lacking, own, overall }) => {
    const named = own.map(ask).map((result) => {
      // A value of the whole train may be missing for another vehicle's sake.
      const isBlameless = result.missing?.every((field) => !lacking.includes(field)) ?? false;
      return isBlameless || passes(result) ? result : { ...result, vehicle: name };
    });
    return worstResult([...named, ...overall.map(ask)]);
  });
  return ofAnyConfiguration(results);
}

/** Where an electric unit cannot work, a self-powered one in the train may haul it. */
function withHelp(result: RuleResult, unit: SeenUnit, working: readonly SeenUnit[]): RuleResult {
  if (unit.selfPowered || passes(result) || result.outcome === "condition") return result;
  const others = working.filter((other) => other !== unit);
  if (others.some(({ selfPowered }) => selfPowered))
    return { rule: result.rule, ...condition("own-power"), vehicle: unit.name };
  const mayHelp = others.find(({ selfPowered }) => selfPowered === undefined);
  if (!mayHelp || result.outcome !== "fail") return result;
  return { rule: result.rule, ...trainMissing, missing: ["selfPowered"], vehicle: mayHelp.name };
}

const isOfTraction = ({ scope, fields }: RuleFacts): boolean =>
  scope === "electric" || (scope === "train" && fields.includes("energySystems"));

function judgeUnits(rule: RuleFacts, question: Question, units: readonly SeenUnit[]): RuleResult {
  // With nothing to haul it, the train's traction is unknown.
  if (units.length === 0) return resultOf(rule, question, {});
  if (isOfTraction(rule))
    return ofAllVehicles(units.map((unit) => withHelp(judgeUnit(rule, question, unit), unit, units)));
  const result = ofAllVehicles(units.map((unit) => judgeUnit(rule, question, unit)));
  // No one vehicle is too long, though one may lack its length.
  const isAnyToBlame = rule.scope !== "train" || result.missing?.some((field) => !NOT_DERIVED.includes(field));
  return isAnyToBlame ? result : { ...result, vehicle: undefined };
}

type Judge = (question: Question) => RuleResult;

/** Makes the formations of one train. Those that look the same to a rule share its answers. */
export function forming(stated: Values, leading: number): (units: readonly Unit[]) => Formation {
  const shared = new Map<string, Judge>();

  function judgeOf(rule: RuleFacts, all: readonly SeenUnit[]): Judge {
    const asked = all.filter(({ working }, index) =>
      rule.scope === "leading" ? index === leading : working || !isOfTraction(rule),
    );
    const units = asked.map((unit) => narrowedTo(unit, rule.fields));
    const answers = new Map<Question, RuleResult>();
    const judge: Judge = (question) => remembered(answers, question, () => judgeUnits(rule, question, units));
    return remembered(shared, JSON.stringify([rule.id, units]), () => judge);
  }

  return (units) => {
    const [seen, judges] = [seenUnits(stated, units), new Map<RuleFacts, Judge>()];
    return {
      judge: (rule, question) => remembered(judges, rule, () => judgeOf(rule, seen))(question),
      results: units.flatMap(({ results }) => results),
    };
  };
}
