/** The rule book's "t ≤ r" and "t ≥ r". Bounds are inclusive. */
import type { ParameterKey } from "../catalogue/catalogue";
import type { Values } from "../network/values";
import { allOf, lacks, notApplicable, pass, registerMissing, unknown, type Judgement } from "./outcome";
import { rule, wholeTrain, type Rule } from "./rule";
import type { RuleFacts } from "./rule-facts";
import { perSet } from "./sets";
import type { Train, TrainField } from "./train";
import { quantity, type Unit } from "./wording";

type NumberField = { [Field in TrainField]: Train[Field] extends number | undefined ? Field : never }[TrainField];

interface Terms {
  readonly unit: Unit;
  /** The judgement of a train that is beyond the limit. */
  readonly otherwise: Judgement;
  /** The strictest figure that a railway could mean. A stricter one is a slip, such as a wrong unit, and proves no fail. */
  readonly credible?: number;
  /** For a parameter that is not a plain number. */
  readonly figures?: (values: Values) => number[];
}

export interface Bound extends Terms {
  readonly field: NumberField;
  readonly parameter: ParameterKey;
  readonly holds: (train: number, register: number) => boolean;
}

const boundBy =
  (holds: Bound["holds"]) =>
  (field: NumberField, parameter: ParameterKey, terms: Terms): Bound => ({ field, parameter, holds, ...terms });

export const atMost = boundBy((train, register) => train <= register);
export const atLeast = boundBy((train, register) => train >= register);

/** What the register says on one bound. */
export interface Limit {
  readonly strictest: number | undefined;
  readonly strictestCredible: number | undefined;
  readonly complete: boolean;
  /** It is marked "not applicable", which means different things for different rules. */
  readonly waived: boolean;
}

export function limitOf(values: Values, { parameter, holds, credible, figures }: Bound): Limit {
  const all = (figures?.(values) ?? values.numbers(parameter)).sort((a, b) => (holds(a, b) ? -1 : 1));
  return {
    strictest: all[0],
    strictestCredible: all.find((figure) => credible === undefined || holds(credible, figure)),
    complete: values.isComplete(parameter),
    waived: values.state(parameter) === "not-applicable",
  };
}

export function judgeLimit(train: Train, bound: Bound, { strictest, strictestCredible, complete }: Limit): Judgement {
  const { field, holds, unit, otherwise } = bound;
  const own = train[field];
  if (strictest === undefined) return registerMissing;
  if (own === undefined) return { ...lacks(field), registerValue: quantity(strictest, unit) };
  const against = (figure: number, judgement: Judgement): Judgement => ({
    ...judgement,
    trainValue: quantity(own, unit),
    registerValue: quantity(figure, unit),
  });
  if (strictestCredible !== undefined && !holds(own, strictestCredible)) {
    // A condition would hide that a stricter figure is still to come.
    const settled = otherwise.outcome === "fail" || complete;
    return settled ? against(strictestCredible, otherwise) : registerMissing;
  }
  if (!holds(own, strictest)) return against(strictest, unknown("register", "implausible"));
  return complete ? against(strictest, pass) : registerMissing;
}

/** For the rules in which "not applicable" means that there is no limit. */
export const judgeUnlessWaived = (train: Train, bound: Bound, limit: Limit): Judgement =>
  limit.waived ? notApplicable : judgeLimit(train, bound, limit);

interface LimitRule extends Pick<RuleFacts, "id">, Partial<Pick<RuleFacts, "scope" | "secondary">> {
  readonly bounds: readonly Bound[];
  /** "Not applicable" means that there is no limit. So it does in every secondary rule. */
  readonly waivable?: boolean;
  /** The parameter that leads each `Set`, where the bounds hold for each. */
  readonly per?: ParameterKey;
}

/** A rule that is nothing but bounds. */
export function limitRule({ bounds, per, waivable, ...facts }: LimitRule): Rule {
  const judge = (waivable ?? facts.secondary) ? judgeUnlessWaived : judgeLimit;
  return rule({
    ...facts,
    fields: bounds.map(({ field }) => field),
    parameters: [...bounds.map(({ parameter }) => parameter), ...(per ? [per] : [])],
    train: wholeTrain,
    track: (track) =>
      (per ? perSet(track, [per]) : [track]).flatMap((set) =>
        bounds.map((bound, index) => ({ index, limit: limitOf(set, bound) })),
      ),
    judge: (train, limits) =>
      allOf(
        bounds.flatMap((bound, at) =>
          limits.filter(({ index }) => index === at).map(({ limit }) => judge(train, bound, limit)),
        ),
      ),
  });
}
