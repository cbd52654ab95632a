import { DAY_MS } from "../network/validity";

const ZONES: Readonly<Record<string, readonly string[]>> = {
  "Europe/London": ["GB", "UK", "IE", "PT"],
  "Europe/Helsinki": ["FI", "EE", "LV", "LT", "RO", "BG", "GR", "EL", "MD", "UA"],
  "Europe/Istanbul": ["TR", "BY"],
};
const clocks = new Map<string, Intl.DateTimeFormat>();

/** Central European time, unless the country is known to keep another. */
export const timeZoneOf = (country = ""): string =>
  Object.entries(ZONES).find(([, countries]) => countries.includes(country))?.[0] ?? "Europe/Brussels";

function offsetAt(instant: number, country?: string): string {
  const timeZone = timeZoneOf(country);
  const clock = clocks.get(timeZone) ?? new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" });
  clocks.set(timeZone, clock);
  return /[+-]\d\d:\d\d/.exec(clock.format(instant))?.[0] ?? "+00:00";
}

/**
 * A country's clock time, 2024-01-25T08:00:00, with its offset. Of the hour that comes twice in autumn
 * it takes the first. The hour that is skipped in spring counts as winter time.
 */
export function withOffset(clockTime: string, country?: string): string {
  const about = Date.parse(`${clockTime}Z`);
  if (Number.isNaN(about)) return clockTime;
  const [before, after] = [offsetAt(about - DAY_MS, country), offsetAt(about + DAY_MS, country)];
  const holds = (offset: string): boolean => offsetAt(Date.parse(clockTime + offset), country) === offset;
  return clockTime + ([before, after].find(holds) ?? before);
}

/** The day on which an instant falls in a country. */
export function localDayOf(time: string, country?: string): string {
  const instant = Date.parse(time);
  const ahead = -Date.parse(`1970-01-01T00:00:00${offsetAt(instant, country)}`);
  return new Date(instant + ahead).toISOString().slice(0, 10);
}

/** False if either is not known. */
export const isBefore = (time?: string, other?: string): boolean => Date.parse(time ?? "") < Date.parse(other ?? "");
