/** Finds rules by a number, or by words in the reader's language. */
import { ruleWords, stepWords } from "../../language/ertms-words";
import { perLanguage } from "../../language/language";
import { words } from "../../language/words";
import { foldName } from "../../snapshot/place-index";
import { ERTMS_RULES, withSubRules, type RulePart } from "./rules";
import { TEXT_MESSAGES } from "./text-messages";
import { ACTORS } from "./vocabulary";

/** "6.4", "6.4.3" or, as the text writes it, "6.48 a)". */
const NUMBER = /^([5-7](?:\.\d+)*)\.?\s*([a-z])?\)?$/i;
/** Up to this length a word must stand alone, or "OS" would find "close". Longer ones are found within compounds. */
const SHORT_WORD = 3;

function ownWords({ number, modes, steps, matters }: RulePart): string[] {
  const { title, situation = "" } = ruleWords(number);
  return [
    title,
    situation,
    ...modes.map((mode) => words(`ertms.mode.${mode}`)),
    ...matters.map(({ matter }) => words(`ertms.matter.${matter}`)),
    ...steps.flatMap((step) => [
      stepWords(step),
      ...ACTORS[step.actor].map((role) => words(`ertms.actor.${role}`)),
      ...step.orders.map((type) => words("ertms.label.order", { type })),
      ...step.on.flatMap((id) => [TEXT_MESSAGES[id].en, TEXT_MESSAGES[id].de]),
    ]),
  ];
}

const foldedParts = perLanguage(
  () => new Map(ERTMS_RULES.flatMap(withSubRules).map((part) => [part, ` ${foldName(ownWords(part).join(" "))} `])),
);

/** Whether these parts, taken together, are what is sought. */
export type TextMatch = (parts: readonly RulePart[]) => boolean;

/** "6.4" finds 6.4 and not 6.40. "5.1" finds what stands beneath it. */
function byNumber(wanted: string): TextMatch {
  return (parts) => parts.some(({ number }) => `${number}.`.startsWith(`${wanted}.`));
}

function byEveryWord(text: string): TextMatch {
  const pieces = foldName(text)
    .split(" ")
    .map((word) => (word.length > SHORT_WORD ? word : ` ${word} `));
  return (parts) => pieces.every((piece) => parts.some((part) => foldedParts().get(part)?.includes(piece)));
}

export function textMatch(text = ""): TextMatch {
  if (text === "") return () => true;
  const [, digits, letter = ""] = NUMBER.exec(text) ?? [];
  return digits ? byNumber(digits + letter.toLowerCase()) : byEveryWord(text);
}
