/** The numbering of chapters 5 to 7 of Appendix A to the operation TSI, version 4 (Regulation (EU) 2015/995). */

// prettier-ignore
export const RULE_NUMBERS = [
  "5.1.1", "5.1.2", "5.1.3", "5.1.4", "5.1.5", "5.1.6", "5.1.7", "5.1.8", "5.1.9", "5.2",
  "6.1",
  "6.2", "6.2.1", "6.2.2", "6.2.3", "6.2.4",
  "6.3", "6.3.1", "6.3.2", "6.3.3", "6.3.4", "6.3.5", "6.3.6", "6.3.7",
  "6.4", "6.4.1", "6.4.2", "6.4.3", "6.4.3a", "6.4.3b",
  "6.5", "6.6",
  "6.7", "6.7.1", "6.7.2", "6.7.3",
  "6.8", "6.8.1", "6.8.2", "6.8.3",
  "6.9", "6.9.1", "6.9.2", "6.9.3",
  "6.10", "6.10.1", "6.10.2", "6.10.3",
  "6.11", "6.11.1", "6.11.2", "6.11.3",
  "6.12", "6.13", "6.14", "6.15", "6.16", "6.17", "6.18", "6.19",
  "6.20", "6.21", "6.22", "6.23", "6.24", "6.25", "6.26", "6.27", "6.28", "6.29", "6.30", "6.31",
  "6.32", "6.32.1", "6.32.2", "6.32.3",
  "6.33",
  "6.34", "6.34.1", "6.34.2", "6.34.3",
  "6.35",
  "6.36", "6.36.1", "6.36.2", "6.36.3", "6.36.4",
  "6.37", "6.38", "6.39",
  "6.40", "6.40.1", "6.40.2",
  "6.41", "6.41.1", "6.41.1a", "6.41.1b", "6.41.2", "6.41.3", "6.41.4",
  "6.42", "6.43",
  "6.44", "6.44.1", "6.44.2",
  "6.45",
  "6.46", "6.46.1", "6.46.2", "6.46.3",
  "6.47",
  "6.48", "6.48a", "6.48b", "6.48c",
  "6.49",
  "6.50", "6.50.1", "6.50.2",
  "6.51", "6.52", "6.53", "6.54",
  "7.1", "7.2", "7.3", "7.4", "7.5", "7.6", "7.7", "7.8", "7.9", "7.10", "7.11", "7.12",
] as const;

/** A rule, a sub-rule, or a lettered case: the text's "6.48 a)" is "6.48a". */
export type RuleNumber = (typeof RULE_NUMBERS)[number];

export const ruleNumberOf = (text: string): RuleNumber | undefined => RULE_NUMBERS.find((number) => number === text);

/** The rule or sub-rule directly above. */
export const parentOf = (number: RuleNumber): RuleNumber | undefined =>
  ruleNumberOf(number.replace(/([a-z]|\.\d+)$/, ""));

function mainRuleOf(number: RuleNumber): RuleNumber {
  const parent = parentOf(number);
  return parent ? mainRuleOf(parent) : number;
}

/** A sub-rule is an anchor on its rule's page, because what stands above it binds too. */
export function ertmsRulePath(number: RuleNumber): string {
  const main = mainRuleOf(number);
  return main === number ? `/ertms-rules/${main}` : `/ertms-rules/${main}#${number}`;
}
