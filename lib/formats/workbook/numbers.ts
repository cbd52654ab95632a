import { parseDecimal } from "../../catalogue/datum";
import { CellFault, type Cell } from "./cell";

export type DecimalMark = "." | ",";

const GROUPED = /^[+-]?[1-9]\d{0,2}([ .,'’])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/;
const EITHER_WAY = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/;
const EXPONENT = /^([+-]?\d+(?:[.,]\d+)?)e([+-]?\d{1,2})$/i;

const plain = (text: string): string => text.replace(/\s/g, " ").replace(/^[−–]/, "-");

/** Reads `1.234` and `1,234` as decimals, and thousands only where they cannot be that. */
export function numberIn(written: string): number | undefined {
  const text = plain(written);
  const decimal = parseDecimal(text);
  if (decimal !== undefined) return decimal;
  const separator = GROUPED.exec(text)?.[1];
  if (separator) return parseDecimal(text.replaceAll(separator, ""));
  return EXPONENT.test(text) ? Number(text.replace(",", ".")) : undefined;
}

/** The decimal mark of a number that can be read in one way only. */
export function decimalMarkIn(text: string): DecimalMark | undefined {
  if (!/^[+-]?\d+[.,]\d+$/.test(text) || EITHER_WAY.test(text)) return undefined;
  return text.includes(",") ? "," : ".";
}

/** `1.234` is a decimal only in a file whose other numbers have that mark. */
export function readNumber(
  { text, type }: Cell,
  usualMark: DecimalMark | undefined,
  unit?: string,
): number | CellFault {
  if (type === "date" || type === "time") return new CellFault("retyped-cell");
  const figure = unit && text.endsWith(unit) ? text.slice(0, -unit.length).trim() : text;
  const mark = type === "number" ? undefined : EITHER_WAY.exec(plain(figure))?.[1];
  if (mark && mark !== usualMark) return new CellFault("ambiguous-number");
  return numberIn(figure) ?? new CellFault("unreadable-number");
}
