import { createTranslator } from "use-intl/core";
import type { Finding, FindingRule } from "../validation/findings";
import { perLanguage } from "./language";
import { conventions, localDay, term } from "./local";
import { words } from "./words";

const ruleWords = perLanguage(({ locale, messages: { reading, findings } }) => {
  const messages: Record<FindingRule, { title: string; detail: string }> = { ...reading, ...findings };
  return createTranslator({ locale, messages });
});

/** These compare measures. Any other rule quotes a file, or shows how a file must write a value. */
const MEASURING: readonly FindingRule[] = [
  "implausible-value",
  "falling-kilometres",
  "kilometres-against-length",
  "length-in-metres",
  "shorter-than-straight",
];

export const findingTitle = (rule: FindingRule): string => ruleWords()(`${rule}.title`);

export function findingDetail({ rule, parameter = "", value = "", expected = "" }: Finding): string {
  const local = (text: string): string => (MEASURING.includes(rule) ? conventions().decimals(text) : localDay(text));
  const meant = rule === "code-against-label" ? term(expected) : local(expected);
  return ruleWords()(`${rule}.detail`, { parameter, value: local(value), expected: meant });
}

export const cellWords = ({ sheet, row, column }: NonNullable<Finding["cell"]>): string =>
  words(`workbook.place.${column ? "cell" : "row"}`, { sheet, row: String(row), column: column ?? "" });
