/** ERATV names protection systems in free text. This says which of the register's it may mean. */
import { foldLabel } from "../../catalogue/code-list";
import { CLASS_B_SYSTEMS } from "../choices";

const listedAs = (pattern: RegExp): string[] => CLASS_B_SYSTEMS.filter((system) => pattern.test(system));

/** A spelling, the likeliest systems, and the family if it is wider. The first row that fits counts. */
const SPELLINGS: readonly (readonly [spelling: RegExp, likeliest: RegExp, family?: RegExp])[] = [
  [/\bATB.*\b(NG|new)\b/i, /^ATB new/, /^ATB /],
  [/\bATB/i, /^ATB First/, /^ATB /],
  [/\bI ?60/i, /^INDUSI/, /^(PZB|INDUSI)/],
  [/PZB|Indusi/i, /^PZB/, /^(PZB|INDUSI)/],
  [/\bLZB.*\b(ES|Spain)\b/i, /^LZB ES/, /^LZB/],
  [/\bLZB/i, /^LZB \(/, /^LZB/],
  [/ZUB ?(121|262)|INTEGRA|SIGNUM|EuroZUB/i, /^Euro(SIGNUM|ZUB)/],
  [/SCMT|RSDD/i, /SCMT/],
  [/TBL ?1 ?\+/i, /^TBL1\+/, /^TBL/],
  [/MEMOR/i, /^MEMOR/, /^(MEMOR|Crocodile)/],
  [/TPWS|\bAWS\b/i, /^TPWS/],
  [/MIREL|\bLS ?90/i, /^LS$/, /^(LS|EVM)$/],
];

const wordsOf = (text: string): string => ` ${text.toLowerCase().replaceAll(/[^\p{L}\d+]+/gu, " ")} `;

export interface Meant {
  readonly likeliest: readonly string[];
  readonly family: readonly string[];
}

/** Both lists are empty for a name that is not known. */
export function systemsMeantBy(text: string): Meant {
  const exact = CLASS_B_SYSTEMS.filter((system) => foldLabel(system) === foldLabel(text));
  const [, likeliest, family = likeliest] = SPELLINGS.find(([spelling]) => spelling.test(text)) ?? [];
  if (likeliest && family)
    return { likeliest: exact.length > 0 ? exact : listedAs(likeliest), family: listedAs(family) };
  const named = CLASS_B_SYSTEMS.filter((system) => exact.includes(system) || wordsOf(text).includes(wordsOf(system)));
  return { likeliest: named, family: named };
}

export const namesEtcs = (text: string): boolean => /ETCS|ERTMS|\blevel ?[123]\b/i.test(text);
