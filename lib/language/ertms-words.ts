/** The ERTMS rules in the reader's language. */
import type { Step } from "../operations/ertms-rules/declaration";
import type { RuleNumber } from "../operations/ertms-rules/numbers";
import { TEXT_MESSAGES, type TextMessageId } from "../operations/ertms-rules/text-messages";
import { currentLanguage } from "./language";
import { words } from "./words";

export interface RuleWords {
  readonly title: string;
  /** A sub-rule has one only where its title does not say it all. */
  readonly situation?: string;
  /** Where the German edition seems to slip, how it was read. */
  readonly reading?: string;
}

export function ruleWords(number: RuleNumber): RuleWords {
  const byNumber: Readonly<Record<string, RuleWords | undefined>> = currentLanguage().messages.ertms.rule;
  // A dot would part the message's key.
  return byNumber[number.replaceAll(".", "_")] ?? { title: words("ertms.vacant") };
}

export const stepWords = ({ phrase }: Step): string => words(`ertms.step.${phrase}`);

/** The languages in which text messages are known, the likelier to be understood first. */
export const displayLanguages = (): readonly ["de", "en"] | readonly ["en", "de"] =>
  currentLanguage().code === "de" ? ["de", "en"] : ["en", "de"];

export const textMessageWords = (id: TextMessageId): string => TEXT_MESSAGES[id][displayLanguages()[0]];
