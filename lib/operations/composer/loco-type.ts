/** LocoTypeNumber, of which the dispatcher knows the series and the variant. */
import type { TractionType } from "../../composition/codes";
import type { LocoType } from "../../composition/message";

/** The numerical codes of the states in which vehicles are registered (Decision (EU) 2018/1614, Appendix 6, Part 4). */
// prettier-ignore
export const REGISTRATION_STATES: Readonly<Record<string, string>> = {
  AL: "41", AT: "81", BA: "50", BE: "88", BG: "52", BY: "21", CH: "85", CZ: "54", DE: "80", DK: "86",
  EE: "26", ES: "71", FI: "10", FR: "87", GB: "70", GR: "73", HR: "78", HU: "55", IE: "60", IT: "83",
  LT: "24", LU: "82", LV: "25", MD: "23", ME: "62", MK: "65", NL: "84", NO: "76", PL: "51", PT: "94",
  RO: "53", RS: "72", SE: "74", SI: "79", SK: "56", TR: "75", UA: "22",
};

/** The second digit of a tractive vehicle's number (the same Appendix, Part 8). 0 is "miscellaneous". */
const KINDS: Partial<Record<TractionType, string>> = { 11: "1", 21: "2", 12: "4", 22: "5", 13: "7", 23: "8" };

export const typeCodeOf = (traction?: TractionType): string => (traction && KINDS[traction]) ?? "0";

export const emptyLocoType = (traction?: TractionType): LocoType => ({
  typeCode1: "9",
  typeCode2: typeCodeOf(traction),
  countryCode: "",
  series: "",
});

const padded = (text: string, digits: number): string =>
  /^\d+$/.test(text.trim()) ? text.trim().padStart(digits, "0") : text;

/** Series 193 is sent as 0193. Nothing is sent once all has been cleared again. */
export function sentLocoType(type?: LocoType): LocoType | undefined {
  if (!type || !(type.series || type.serial || type.countryCode)) return undefined;
  return { ...type, series: padded(type.series, 4), serial: type.serial ? padded(type.serial, 3) : undefined };
}
