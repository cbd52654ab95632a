import { DAY_MS, isoDate, type IsoDate } from "../../network/validity";
import { CellFault, type Cell } from "./cell";

export type DateOrder = "day-first" | "month-first";

/** The serial number of 1970-01-01. Spreadsheets agree on the days from March 1900. */
const UNIX_EPOCH = 25_569;
export const FIRST_SERIAL_DAY = "1900-03-01";
/** A later year of two digits may as well be of the last century, or stand for 9999. */
const LAST_SHORT_YEAR = 39;

export const serialOf = (day: IsoDate): number => Date.parse(day) / DAY_MS + UNIX_EPOCH;

export const dayOfSerial = (serial: number): IsoDate | undefined =>
  serial >= 1 && serial < serialOf("9999-12-31") + 1
    ? isoDate(new Date((Math.floor(serial) - UNIX_EPOCH) * DAY_MS))
    : undefined;

const LANGUAGES = "en de fr nl it es pt sv da nb fi pl cs sk hu ro hr sl bg el et lv lt".split(" ");
let monthNames: (readonly [name: string, month: number])[] | undefined;

function namesOfMonths(language: string): (readonly [string, number])[] {
  const format = new Intl.DateTimeFormat(language, { day: "numeric", month: "long", timeZone: "UTC" });
  return Array.from({ length: 12 }, (_, index) => {
    const name = format.formatToParts(Date.UTC(2001, index)).find(({ type }) => type === "month");
    return [name?.value.toLowerCase() ?? "", index + 1];
  });
}

/** The month that a name or its beginning means, if it means the same in every language. */
export function monthNamed(word: string): number | undefined {
  monthNames ??= [["mrz", 3], ["mrt", 3], ...LANGUAGES.flatMap(namesOfMonths)];
  const start = word.toLowerCase();
  const meant = monthNames.filter(([name]) => start.length >= 3 && name.startsWith(start)).map(([, month]) => month);
  // The English abbreviations come first: "mar" also begins the Finnish for November.
  const isEnglish = /^(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)$/.test(start);
  return isEnglish || new Set(meant).size === 1 ? meant[0] : undefined;
}

interface Reading {
  readonly year: string;
  readonly month: number;
  readonly day: number;
  /** Set where the spelling itself leaves the order open. */
  readonly order?: DateOrder;
}

const TIME_OF_DAY = /[T ,]+\d{1,2}:\d\d(:\d\d([.,]\d+)?)? ?([AP]M)? ?(Z|UTC|[+-]\d\d:?\d\d)?$|Z$/i;

function spelt(written: string): Reading[] {
  const text = written.replace(TIME_OF_DAY, "").replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3");
  const parts = text.replace(/(?<=\d)(st|nd|rd|th)\b/, "").split(/[\s.,/-]+/);
  const [first = "", second = "", third = "", ...rest] = parts;
  if (rest.some(Boolean)) return [];
  const month = (part: string): number => (/^\d+$/.test(part) ? Number(part) : (monthNamed(part) ?? 0));
  if (/^\d{4}$/.test(first)) return [{ year: first, month: month(second), day: Number(third) }];
  if (!/^(\d\d){1,2}$/.test(third)) return [];
  const dayFirst = { year: third, month: month(second), day: Number(first) };
  const monthFirst = { year: third, month: month(first), day: Number(second) };
  if (/^\D/.test(first)) return [monthFirst];
  if (/^\D/.test(second) || text.includes(".")) return [dayFirst];
  return [
    { ...dayFirst, order: "day-first" },
    { ...monthFirst, order: "month-first" },
  ];
}

function dayOf({ year, month, day }: Reading): IsoDate | undefined {
  const text = `${year.padStart(4, "20")}-${String(month).padStart(2, "0")}-${String(day).padStart(2, "0")}`;
  // Date rolls 30 February over into March.
  return /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).getUTCDate() === day ? text : undefined;
}

const readingsOf = (text: string): Reading[] => (text.length > 60 ? [] : spelt(text).filter(dayOf));

/** The order of day and month in a date that can be read in one way only. */
export function dateOrderIn(text: string): DateOrder | undefined {
  const readings = /^\d\d?[/-]\d\d?[/-]\d\d/.test(text) ? readingsOf(text) : [];
  return readings.length === 1 ? readings[0]?.order : undefined;
}

/** Whether the text is one way to write the day, if only with two digits of its year. */
export const canSpell = (text: string, day: IsoDate, usualOrder: DateOrder | undefined): boolean =>
  inOrder(readingsOf(text), usualOrder).some(
    (reading) => day.slice(0, 4).endsWith(reading.year) && dayOf(reading)?.slice(4) === day.slice(4),
  );

const inOrder = (readings: Reading[], usualOrder: DateOrder | undefined): Reading[] =>
  readings.length > 1 && usualOrder ? readings.filter(({ order }) => order === usualOrder) : readings;

/** `01/02/2024` is read only in a file whose other dates show the order. */
export function readDate({ text }: Cell, usualOrder: DateOrder | undefined): IsoDate | CellFault {
  // A date that has lost its format. Five digits span the years 1927 to 2173.
  const ofSerial = /^\d{5}([.,]\d+)?$/.test(text) && dayOfSerial(parseInt(text));
  if (ofSerial) return ofSerial;
  const readings = inOrder(readingsOf(text), usualOrder);
  const [day, other] = new Set(readings.map(dayOf));
  if (!day) return new CellFault("unreadable-date");
  const centuryIsOpen = readings.some(({ year }) => year.length === 2 && Number(year) > LAST_SHORT_YEAR);
  return other || centuryIsOpen ? new CellFault("ambiguous-date") : day;
}
