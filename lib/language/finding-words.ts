import { createTranslator } from "use-intl/core";
import type { Finding, FindingRule } from "../validation/findings";
import { LOCALE, messages } from "./messages";

const RULE_WORDS: Record<FindingRule, { title: string; detail: string }> = {
  ...messages.reading,
  ...messages.findings,
};
const ruleWords = createTranslator({ locale: LOCALE, messages: RULE_WORDS });

export const findingTitle = (rule: FindingRule): string => ruleWords(`${rule}.title`);

export const findingDetail = ({ rule, parameter = "", value = "", expected = "" }: Finding): string =>
  ruleWords(`${rule}.detail`, { parameter, value, expected });

const workbookWords = createTranslator({ locale: LOCALE, messages: messages.workbook });

export const cellWords = ({ sheet, row, column }: NonNullable<Finding["cell"]>): string =>
  workbookWords(column ? "place.cell" : "place.row", { sheet, row: String(row), column: column ?? "" });
