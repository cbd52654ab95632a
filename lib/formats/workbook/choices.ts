import { foldLabel, type Code, type CodeList } from "../../catalogue/code-list";
import { trackRunningDirections } from "../../catalogue/lists/general";
import type { Table1Format } from "../../catalogue/formats";
import type { Coded } from "../../network/elements";
import { oneLine, quoted, type Cell } from "./cell";
import { isRetyped } from "./retyped";
import { say, WORDS } from "./words";

const DIRECTIONS = new Map(Object.entries(WORDS.direction));
const YES = /^(y|yes|j|ja|true|wahr|waar|vrai|oui|s[iíì]|sim|ano|áno|tak|igen|da|jah|jā|taip|kyllä|да|ναι|1)$/iu;
const NO = /^(n|no|nein|nee|nej|false|falsch|onwaar|faux|non|não|ne|nie|nem|nu|ei|nē|не|όχι|0)$/iu;

export const answerIn = (text: string): "Y" | "N" | undefined =>
  YES.test(text) ? "Y" : NO.test(text) ? "N" : undefined;

/** A code's label. Its number shows only where the label is missing, or is another code's too. */
export function codeWords(list: CodeList, entry: Code): string {
  const { code, label } = entry;
  if (label === null) return say("value.code", { code });
  if (list === trackRunningDirections) return DIRECTIONS.get(label) ?? label;
  return list.byLabel(label) === entry ? label : `${label} (${say("value.code", { code })})`;
}

export function codedWords(list: CodeList, { code }: Coded): string {
  const entry = list.byCode(code);
  return entry ? codeWords(list, entry) : quoted(oneLine(code));
}

/** The one item that a cell names, as written or as a spreadsheet has retyped it. */
export function chosen<Item>(cell: Cell, items: readonly Item[], wordsOf: (item: Item) => string): Item | undefined {
  const folded = foldLabel(cell.text);
  const named = items.filter((item) => foldLabel(wordsOf(item)) === folded);
  const [item, rival] = named.length > 0 ? named : items.filter((one) => isRetyped(cell, wordsOf(one)));
  return rival === undefined ? item : undefined;
}

export const codeChosen = (cell: Cell, list: CodeList): Code | undefined =>
  list.byLabel(cell.text) ?? chosen(cell, list.codes, (code) => codeWords(list, code));

export const optionsOf = (format: Extract<Table1Format, { options: unknown }>): readonly string[] =>
  format.orNone ? [...format.options, "none"] : format.options;
