import type { Cell } from "./cell";
import { monthNamed } from "./dates";
import { numberIn } from "./numbers";

const MINUTES_PER_DAY = 1440;
/** Spreadsheets keep 15 digits, and save about 10 in a CSV file. */
const PRECISION = 1e-9;

export const nearlyEqual = (a: number, b: number): boolean => Math.abs(a - b) <= PRECISION * Math.max(1, Math.abs(b));

const tidy = (text: string): string =>
  text
    .replace(/^'+(?=[=+\-@])/, "")
    .split(/[;\n]/)
    .map((item) => item.trim().replace(/\s+/g, " "))
    .join(";")
    .normalize();

/** Whether a cell holds the text, but for spacing, and for letters that a code page has turned into "?". */
export function saysTheSame({ text }: Cell, original: string): boolean {
  if (text === original) return true;
  const [now, before] = [tidy(text), tidy(original)];
  if (now === before) return true;
  if (now.length !== before.length || !now.includes("?")) return false;
  return now.split("").every((letter, at) => letter === before[at] || (letter === "?" && before.charCodeAt(at) > 127));
}

function isTimeOf({ text }: Cell, original: string): boolean {
  const [, hours, minutes] = /^(\d+):(\d+)$/.exec(original) ?? [];
  if (!hours) return false;
  const total = Number(hours) * 60 + Number(minutes);
  const shown = /^(?:\S+[ T])?(\d+):(\d\d)(?::00)?(?: AM)?$/i.exec(text);
  if (shown) return Number(shown[1]) * 60 + Number(shown[2]) === total;
  return Math.abs((numberIn(text) ?? NaN) * MINUTES_PER_DAY - total) < 0.01;
}

/** The numbers of a date in any spelling, with its year as two digits. */
function numbersOfDate({ text, type }: Cell): number[] {
  const looksLikeDate = /^(\d+[./-]\d+[./-]\d+|\d+[-. ]+\p{L}{3,4}\.?|\p{L}{3,4}[-. ]+\d+)$/u.test(text);
  if (type !== "date" && !looksLikeDate) return [];
  const numbers = text
    .split(/[-./ ]+/)
    .filter(Boolean)
    .map((part) => (/^\d/.test(part) ? Number(part) % 100 : (monthNamed(part) ?? NaN)));
  return numbers.some(Number.isNaN) ? [] : numbers;
}

function isDateOf(cell: Cell, original: string): boolean {
  const parts = /^\d+([-./])\d+(\1\d+)?$/.test(original) ? original.split(/[-./]/) : [];
  // A date has a year of four digits or a month's name, and so differs from an id such as 1-2-3.
  if (parts.length === 0 || !/\d{4}|\p{L}|^\d\d\.\d\d\.\d\d$/u.test(cell.text)) return false;
  const numbers = numbersOfDate(cell);
  return parts.every((part) => {
    const at = numbers.indexOf(Number(part) % 100);
    return at >= 0 && numbers.splice(at, 1).length > 0;
  });
}

function isNumberOf({ text }: Cell, original: string): boolean {
  const [now, before] = [numberIn(text), numberIn(original)];
  if (now === undefined || before === undefined) return false;
  // A long id comes back as 1.23457E+13.
  if (/e\+/i.test(text)) return Math.abs(before) >= 1e11 ? Math.abs(now / before - 1) < 1e-2 : now === before;
  // Programs write 12 as 12.0, but add no other zeros, so one who does so means them.
  return !/^0\d|[.,]\d+0$/.test(text) && (Number.isInteger(before) ? now === before : nearlyEqual(now, before));
}

/** Whether a spreadsheet makes this cell of the text: 84 of `0084`, a time of `1:20`, a date of `1-2`. */
export const isRetyped = (cell: Cell, original: string): boolean =>
  isTimeOf(cell, original) || (cell.type !== "text" && (isNumberOf(cell, original) || isDateOf(cell, original)));

/** With German settings, a CSV file's 0.559 opens as 559, and in Excel its 52.123456 as 52,123,456. */
export const lostItsPoint = ({ text }: Cell, original: string): boolean =>
  /^-?\d+\.\d{3,}$/.test(original) && numberIn(text) === Number(original.replace(".", ""));
