import { z } from "zod";
import type { Leaf } from "../../composition/layout";

/** The schemas type the first as a number, and older versions the second. */
const WITH_OR_WITHOUT_ZEROS = ["LocationPrimaryCode", "TrainCC_System"];
const FLAGS = new Map([
  ["true", true],
  ["1", true],
  ["false", false],
  ["0", false],
]);
const TIME = /^(\d{4}-\d\d-\d\d)T(\d\d:\d\d)(:\d\d(?:\.\d{1,9})?)?(?:(Z)|([+-])(\d\d?)(?::?(\d\d))?)?$/;

/** Also takes the offset +1:00, which is no xs:dateTime but is in every example of DB InfraGO's. */
export function isoTimeIn(text: string): string | undefined {
  const [, day, clock, seconds = ":00", utc = "", sign, hours = "", minutes = "00"] = TIME.exec(text) ?? [];
  if (!day) return undefined;
  const offset = sign ? `${sign}${hours.padStart(2, "0")}:${minutes}` : utc;
  // xs:dateTime has 24:00:00 for the end of a day.
  const isEndOfDay = clock === "24:00" && /^:00(\.0+)?$/.test(seconds) && z.iso.date().safeParse(day).success;
  const nextDay = isEndOfDay && new Date(`${day}T24:00:00Z`).toISOString();
  return nextDay ? `${nextDay.slice(0, 19)}${offset}` : `${day}T${clock}${seconds}${offset}`;
}

export const lacksOffset = (time: string): boolean => /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?$/.test(time);

/** Text that cannot be read stays as it is, and the message's schema names the fault. */
export function xmlValue({ name, type, digits = 0 }: Leaf, text: string): string | number | boolean {
  const number = /^\+?0{0,30}(\d{1,30})$/.exec(text)?.[1];
  switch (type) {
    case "text":
      return text;
    case "code":
      if (name === "CountryCodeISO") return text.toUpperCase();
      return number && WITH_OR_WITHOUT_ZEROS.includes(name) ? number.padStart(digits, "0") : text;
    case "ordinal":
      return number ?? text;
    case "whole":
      return /^[+-]?\d{1,30}$/.test(text) ? Number(text) : text;
    case "decimal":
      return /^[+-]?(\d{1,30}(\.\d*)?|\.\d+)$/.test(text) ? Number(text) : text;
    case "flag":
    case "bit":
      return FLAGS.get(text) ?? text;
    case "time":
      return isoTimeIn(text) ?? text;
    case "day":
      return text.replace(/(?<=^\d{4}-\d\d-\d\d)(Z|[+-]\d\d?:\d\d)$/, "");
  }
}
