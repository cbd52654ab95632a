/** Every rule of chapters 5 to 7, in the order of the text. */
import { ORDER_TYPES, type OrderType } from "../orders/forms";
import { mattersOf, type NonHarmonisedMatter, type RuleMaker } from "./annex-c";
import { EMERGENCIES } from "./chapters/emergencies";
import { FAILURES } from "./chapters/failures";
import { GSM_R } from "./chapters/gsm-r";
import { PREPARATION } from "./chapters/preparation";
import { PRINCIPLES } from "./chapters/principles";
import { RUNNING } from "./chapters/running";
import { TRANSITIONS } from "./chapters/transitions";
import type { PartDeclaration, RuleDeclaration, Step } from "./declaration";
import type { RuleNumber } from "./numbers";
import type { TextMessageId } from "./text-messages";
import { ACTORS, MODES, ROLES } from "./vocabulary";
import type { Level, Mode, Role, Situation } from "./vocabulary";

/** The edition of Appendix A that is summarised here. */
export const APPENDIX_A = {
  regulation: "2015/995",
  version: "4",
  date: "2015-07-01",
  etcs: "3.3.0",
  gsmR: "7.0",
} as const;

/** A rule, a sub-rule or a lettered case, with what is its own. */
export interface RulePart {
  readonly number: RuleNumber;
  readonly levels: readonly Level[];
  readonly modes: readonly Mode[];
  readonly steps: readonly Step[];
  readonly matters: readonly NonHarmonisedMatter[];
  readonly parts: readonly RulePart[];
}

/** A whole rule. Its modes, roles, messages, orders and rule makers include those of all its parts. */
export interface ErtmsRule extends RulePart {
  readonly vacant: boolean;
  readonly situations: readonly Situation[];
  readonly roles: readonly Role[];
  readonly messages: readonly TextMessageId[];
  readonly orders: readonly OrderType[];
  readonly leftTo: readonly RuleMaker[];
}

function partOf(declared: PartDeclaration, above: Pick<RulePart, "levels" | "modes">): RulePart {
  const { number, levels = above.levels, modes = above.modes, steps = [], parts = [] } = declared;
  const below = parts.map((part) => partOf(part, { levels, modes }));
  return { number, levels, modes, steps, matters: mattersOf(number), parts: below };
}

export const withSubRules = (part: RulePart): RulePart[] => [part, ...part.parts.flatMap(withSubRules)];

const among = <Value>(all: readonly Value[], some: readonly Value[]): Value[] =>
  all.filter((value) => some.includes(value));

function ruleOf(declared: RuleDeclaration): ErtmsRule {
  const rule = partOf(declared, { levels: [], modes: [] });
  const parts = withSubRules(rule);
  const steps = parts.flatMap((part) => part.steps);
  const modes = parts.flatMap((part) => part.modes);
  const roles = steps.flatMap(({ actor }) => ACTORS[actor]);
  const orders = steps.flatMap((step) => step.orders);
  return {
    ...rule,
    vacant: steps.length === 0,
    situations: declared.situations,
    modes: among(MODES, modes),
    roles: among(ROLES, roles),
    orders: among(ORDER_TYPES, orders),
    messages: [...new Set(steps.flatMap(({ on }) => on))],
    leftTo: [...new Set(parts.flatMap(({ matters }) => matters.map(({ leftTo }) => leftTo)))],
  };
}

export const ERTMS_RULES: readonly ErtmsRule[] = [
  PRINCIPLES,
  PREPARATION,
  TRANSITIONS,
  RUNNING,
  EMERGENCIES,
  FAILURES,
  GSM_R,
].flatMap((rules) => rules.map(ruleOf));

/** The other rules that send their reader to this one, or to a part of it. */
export function rulesLeadingTo(rule: ErtmsRule): ErtmsRule[] {
  const numbers = withSubRules(rule).map(({ number }) => number);
  const leadsHere = ({ steps }: RulePart): boolean => steps.some(({ see }) => among(numbers, see).length > 0);
  return ERTMS_RULES.filter((other) => other !== rule && withSubRules(other).some(leadsHere));
}
