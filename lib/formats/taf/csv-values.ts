// Values as people type them, and as spreadsheets save them.
import { BRAKES } from "../../composition/braking";
import { LOADING_GAUGES } from "../../composition/codes";
import type { FaultCause } from "../../composition/fault";
import type { Leaf } from "../../composition/layout";
import { CellFault } from "../workbook/cell";
import { readDate } from "../workbook/dates";
import type { Habits } from "../workbook/habits";
import { readNumber } from "../workbook/numbers";
import { isoTimeIn } from "./xml-values";

/** A value that must not be guessed at. */
export class Doubt {
  constructor(readonly cause: FaultCause) {}
}

export type CsvValue = string | number | boolean | Doubt;

const YES = /^(true|1|yes|y|x|ja|j|wahr|waar|sant|vrai|oui)$/i;
const NO = /^(false|0|no|n|nein|nee|nej|falsch|onwaar|falskt|faux|non)$/i;
const ROUNDED = /^\d([.,]\d+)?E\+\d+$/i;
const CLOCK = /^(.+?)[T ,]+(\d\d?):(\d\d)(:\d\d(?:[.,]\d+)?)? ?([AP]M)? ?(Z|UTC|[+-]\d\d?(?::?\d\d)?)?$/i;
const EITHER_WAY = /^([1-9]\d{0,2})([.,])(\d{3})$/;
const SERIAL = /^\d{5}([.,]\d+)$/;
const UNITS: readonly (readonly [RegExp, string])[] = [
  [/Tonnes$/, "t"],
  [/Metres$/, "m"],
  [/Kmh$/, "km/h"],
  [/Cm$/, "cm"],
  [/Kg$/, "kg"],
  [/Ratio$/, "%"],
];

const GROUPED = /^[1-9]\d{0,2}([\s.,'’])\d{3}(\1\d{3})*$/;

/** A program that takes a column of codes for numbers saves 44 as 44.0, and 14421 as 14.421. */
export const unformatted = (text: string): string =>
  GROUPED.test(text) ? text.replace(/\D/g, "") : text.replace(/^(\d+)[.,]0{1,2}$/, "$1");

function dayIn(text: string, habits: Habits): string | Doubt | undefined {
  const day = readDate({ text, type: "untyped" }, habits.dateOrder);
  if (!(day instanceof CellFault)) return day;
  return day.rule === "ambiguous-date" ? new Doubt("ambiguousDate") : undefined;
}

/** A time that has lost its format is a fraction of its day. */
function clockIn(text: string): { date: string; clock: string } | undefined {
  const fraction = SERIAL.exec(text)?.[1];
  if (fraction) {
    const seconds = Math.min(86_399, Math.round(Number(fraction.replace(",", ".")) * 86_400));
    return { date: text, clock: new Date(seconds * 1000).toISOString().slice(11, 19) };
  }
  const [, date, hours, minutes, seconds = "", half, zone = ""] = CLOCK.exec(text) ?? [];
  if (!date || (half && Number(hours) > 12)) return undefined;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  const offset = /^[zu]/i.test(zone) ? "Z" : zone;
  return { date, clock: `${String(hour).padStart(2, "0")}:${minutes}${seconds.replace(",", ".")}${offset}` };
}

function timeIn(text: string, habits: Habits): CsvValue {
  const parts = text.length > 60 ? undefined : clockIn(text);
  const day = parts && dayIn(parts.date, habits);
  return day instanceof Doubt ? day : ((day && isoTimeIn(`${day}T${parts.clock}`)) ?? text);
}

function numberIn(text: string, { field, type }: Leaf, { decimalMark }: Habits): CsvValue {
  const unit = UNITS.find(([ending]) => ending.test(field))?.[1];
  const [, thousands, mark, rest] = EITHER_WAY.exec(unit ? text.replace(unit, "").trim() : text) ?? [];
  if (type === "whole" && mark) {
    // 1.850 is no whole number unless its point parts the thousands. 20.000 could be either, but no wagon weighs 20 kg.
    if (mark === decimalMark || (rest === "000" && !decimalMark && unit !== "kg")) return new Doubt("ambiguousNumber");
    return Number(`${thousands}${rest}`);
  }
  const number = readNumber({ text, type: "untyped" }, decimalMark, unit);
  if (!(number instanceof CellFault)) return number;
  return number.rule === "ambiguous-number" ? new Doubt("ambiguousNumber") : text;
}

function codeIn(text: string, { digits = 0 }: Leaf): CsvValue {
  const code = unformatted(digits === 12 ? text.replace(/[\s-]/g, "") : text).toUpperCase();
  // A vehicle number begins with at most one zero. A shorter one has lost digits.
  return /^\d+$/.test(code) && (digits < 12 || code.length === 11) ? code.padStart(digits, "0") : code;
}

function ordinalIn(text: string, { name }: Leaf): CsvValue {
  const letters = text.replace(/\s/g, "").toUpperCase();
  const brake =
    name === "BrakeType" && Object.entries(BRAKES).find(([, brake]) => brake.letters.toUpperCase() === letters);
  return brake ? brake[0] : unformatted(text).replace(/^0+(?=\d)/, "");
}

function textIn(text: string, { name }: Leaf): CsvValue {
  if (name === "NormalLoadingGauge")
    return LOADING_GAUGES.find((gauge) => gauge.toUpperCase() === text.toUpperCase()) ?? text;
  if (name === "OperationalTrainNumber") return unformatted(text);
  const figures = text.replace(/[\s-]/g, "");
  return name === "LocoNumber" && /^\d{12}$/.test(figures) ? figures : text;
}

/** Text that cannot be read stays as it is, and the message's schema names the fault. */
export function csvValue(leaf: Leaf, text: string, habits: Habits): CsvValue {
  if (ROUNDED.test(text) && leaf.type !== "whole" && leaf.type !== "decimal") return new Doubt("roundedBySpreadsheet");
  switch (leaf.type) {
    case "text":
      return textIn(text, leaf);
    case "code":
      return codeIn(text, leaf);
    case "ordinal":
      return ordinalIn(text, leaf);
    case "whole":
    case "decimal":
      return numberIn(text, leaf, habits);
    case "flag":
    case "bit":
      return YES.test(unformatted(text)) || (NO.test(unformatted(text)) ? false : text);
    case "time":
      return timeIn(text, habits);
    case "day":
      return dayIn(text, habits) ?? text;
  }
}

/** The values of a cell that holds a list. */
export function itemsIn({ digits }: Leaf, cell: string): string[] | Doubt {
  const text = unformatted(cell);
  if (ROUNDED.test(text)) return new Doubt("roundedBySpreadsheet");
  // A spreadsheet makes 44,4 of the systems 44,40, and 4 is another system.
  if (digits === 2 && /^\d+[.,]\d$/.test(text)) return new Doubt("roundedBySpreadsheet");
  return text
    .split(digits === 12 ? /[,;+|/]|(?<=\d{12})\s/ : /[\s,;+|/]/)
    .map((item) => item.trim())
    .filter(Boolean);
}
