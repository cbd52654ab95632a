import type { FindingRule } from "../../validation/findings";

/** A cell that is not empty. */
export interface Cell {
  /** A number has a decimal point, a date is ISO, and a time is `1:20`. A formula has no result. */
  readonly text: string;
  /** Every cell of a CSV file is "untyped": it may be text, or what a spreadsheet made of text. */
  readonly type: "text" | "untyped" | "number" | "date" | "time" | "error" | "formula";
}

export interface Row {
  /** From 1, as a spreadsheet shows it. */
  readonly number: number;
  /** By column, from 0. */
  readonly cells: readonly (Cell | undefined)[];
}

export interface Sheet {
  readonly name: string;
  readonly rows: AsyncIterable<readonly Row[]>;
  /** In a CSV file, a cell beyond the headers means that the row's cells have shifted. */
  readonly isDelimited?: boolean;
}

/** Why a cell cannot be read. It is a result, and never thrown. */
export class CellFault {
  constructor(readonly rule: FindingRule) {}
}

/** Excel holds 32,767 characters in a cell. */
export const CELL_CHARACTERS = 32_000;

/** 0 is A, and 26 is AA. */
export const columnLetters = (index: number): string =>
  (index < 26 ? "" : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

export function columnIndex(reference: string): number {
  let index = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) index = index * 26 + reference.charCodeAt(at) - 64;
  return index - 1;
}

/** Text as a cell shows it: on one line, and not too long. */
export function oneLine(text: string): string {
  const line = text.replace(/[\s\p{Cc}\p{Cs}\u200b\ufffe\uffff]+/gu, " ").trim();
  return line.length > CELL_CHARACTERS - 100 ? `${line.slice(0, 1000).replace(/\p{Cs}$/u, "")}...` : line;
}

/** Quotation marks keep a value from being split, or read as anything but itself. */
export const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;

export const unquoted = (text: string): string | undefined =>
  /^["“„]((?:[^"]|"")*)["”“]$/.exec(text)?.[1]?.replaceAll('""', '"');

const ERROR = /^#(N\/A|NV|NAME\?|REF!|BEZUG!|VALUE!|WERT!|DIV\/0!|NUM!|ZAHL!|#{2,})$/;

/** Whether a text, shown bare, would be taken for a quotation or for a formula's error. */
export const needsQuotes = (text: string): boolean => /^["“„]/.test(text) || ERROR.test(text);

/** The values in one cell. A line break always parts them. */
export function itemsOf(text: string, atSemicolons = true): string[] {
  const items = text.match(atSemicolons ? /(?:"[^"\n]*"|[^;\r\n])+/g : /[^\r\n]+/g) ?? [];
  return items.map((item) => item.trim()).filter(Boolean);
}

/** Without control characters, and the apostrophe by which a CSV file keeps text from becoming a formula. Undefined if it is blank. */
export function textCell(written: string, type: "text" | "untyped"): Cell | undefined {
  const text = written.replace(/[^\P{Cc}\t\n\r]|[\u200b\ufeff]/gu, "").trim();
  if (text === "") return undefined;
  if (type === "untyped" && ERROR.test(text)) return { text, type: "error" };
  return { text: text.startsWith("'") ? text.replace(/^'(?='*[=+\-@])/, "") : text, type };
}
