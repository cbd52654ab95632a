/** A rule as the API gives it. */
import { ruleWords, stepWords } from "../../language/ertms-words";
import { words } from "../../language/words";
import { ertmsRulePath } from "./numbers";
import type { ErtmsRule, RulePart } from "./rules";
import { TEXT_MESSAGES } from "./text-messages";
import { ACTORS } from "./vocabulary";

function partAnswer({ number, levels, modes, steps, matters, parts }: RulePart): object {
  const { title, situation = null, reading = null } = ruleWords(number);
  return {
    number,
    page: ertmsRulePath(number),
    title,
    situation,
    reading,
    levels,
    modes,
    steps: steps.map((step) => ({
      actor: step.actor,
      roles: ACTORS[step.actor],
      onMessages: step.on,
      text: stepWords(step),
      orders: step.orders,
      see: step.see,
    })),
    nonHarmonised: matters.map(({ matter, leftTo }) => ({ matter, leftTo, text: words(`ertms.matter.${matter}`) })),
    parts: parts.map(partAnswer),
  };
}

export function ruleAnswer(rule: ErtmsRule): object {
  const { vacant, situations, roles, orders, leftTo } = rule;
  const messages = rule.messages.map((id) => ({ id, englishUnconfirmed: false, ...TEXT_MESSAGES[id] }));
  return { ...partAnswer(rule), vacant, situations, roles, messages, orders, leftTo };
}
