/** Finds rules by a number, or by words in the reader's language. */
import { ruleWords, stepWords } from "../../language/ertms-words";
import { perLanguage } from "../../language/language";
import { words } from "../../language/words";
import { foldName } from "../../snapshot/place-index";
import { ERTMS_RULES, withSubRules, type ErtmsRule } from "./rules";
import { TEXT_MESSAGES } from "./text-messages";

/** "6.4", "6.4.3" or, as the text writes it, "6.48 a)". */
const NUMBER = /^(\d+(?:\.\d+)*)\.?\s*([a-z])?\)?$/i;
/** Up to this length a word must stand alone, or "OS" would find "close". Longer ones are found within compounds. */
const SHORT_WORD = 3;

function wordsOf(rule: ErtmsRule): string[] {
  const ofParts = withSubRules(rule).flatMap(({ number, steps, matters }) => {
    const { title, situation = "" } = ruleWords(number);
    return [title, situation, ...steps.map(stepWords), ...matters.map(({ matter }) => words(`ertms.matter.${matter}`))];
  });
  return [
    ...ofParts,
    ...rule.roles.map((role) => words(`ertms.actor.${role}`)),
    ...rule.modes.map((mode) => words(`ertms.mode.${mode}`)),
    ...rule.orders.map((type) => words("ertms.label.order", { type })),
    ...rule.messages.flatMap((id) => [TEXT_MESSAGES[id].en, TEXT_MESSAGES[id].de]),
  ];
}

const foldedRules = perLanguage(
  () => new Map(ERTMS_RULES.map((rule) => [rule, ` ${foldName(wordsOf(rule).join(" "))} `])),
);

/** "6.4" finds 6.4 and not 6.40. "5.1" finds what stands beneath it. */
const byNumber = (wanted: string): ErtmsRule[] =>
  ERTMS_RULES.filter((rule) => withSubRules(rule).some(({ number }) => `${number}.`.startsWith(`${wanted}.`)));

/** The rules that hold every word. */
function byWords(text: string): ErtmsRule[] {
  const wanted = foldName(text).split(" ");
  const pieces = wanted.map((word) => (word.length > SHORT_WORD ? word : ` ${word} `));
  return ERTMS_RULES.filter((rule) => pieces.every((piece) => foldedRules().get(rule)?.includes(piece)));
}

export function rulesSaying(text: string): readonly ErtmsRule[] {
  if (text === "") return ERTMS_RULES;
  const [, digits = "", letter = ""] = NUMBER.exec(text) ?? [];
  const numbered = digits ? byNumber(digits + letter.toLowerCase()) : [];
  return numbered.length > 0 || digits.includes(".") ? numbered : byWords(text);
}
