/** Times as a dispatcher reads them off the timetable, and the instants that a message needs. */
import { addDays } from "../../network/validity";
import { timeZoneOf, withOffset } from "../../composition/local-time";

/** An empty date or offset follows from the times before it and from the country. */
export interface Clock {
  readonly time: string;
  readonly date: string;
  readonly offset: string;
}

export const NO_CLOCK: Clock = { time: "", date: "", offset: "" };

const MINUTE_MS = 60_000;
const HOUR_MS = 60 * MINUTE_MS;
/** A time that is only a little before the last is more likely a slip than a run of almost a day. */
const SLIP_MS = 6 * HOUR_MS;

const withSeconds = (time: string): string => (time.length === 5 ? `${time}:00` : time);

/** Of a clock that `settled` has filled in. */
export const instantOf = ({ date, time, offset }: Clock): string | undefined =>
  time ? `${date}T${withSeconds(time)}${offset}` : undefined;

function onDate(clock: Clock, date: string, country: string): Clock {
  const local = `${date}T${withSeconds(clock.time || "12:00")}`;
  return { time: clock.time, date, offset: clock.offset || withOffset(local, country).slice(local.length) };
}

/** Fills in a clock's date and offset. It passes midnight where it would otherwise lie well before `previous`. */
export function settled(clock: Clock, country: string, previous: Clock): Clock {
  const sameDay = onDate(clock, clock.date || previous.date, country);
  const early = Date.parse(instantOf(previous) ?? "") - Date.parse(instantOf(sameDay) ?? "");
  return !clock.date && early > SLIP_MS ? onDate(clock, addDays(previous.date, 1), country) : sameDay;
}

/** What a country's clocks show at an instant. The offset is stated only in the hour that comes twice in autumn. */
export function clockOf(instant: string | undefined, country: string): Clock {
  if (!instant) return NO_CLOCK;
  const local = new Date(instant).toLocaleString("sv-SE", { timeZone: timeZoneOf(country) });
  const [date = "", time = ""] = local.split(" ");
  const behind = Date.parse(instant) - Date.parse(withOffset(`${date}T${time}`, country));
  const hours = Math.round((Date.parse(`${date}T${time}Z`) - Date.parse(instant)) / HOUR_MS);
  return { date, time: time.replace(/:00$/, ""), offset: Math.abs(behind) < MINUTE_MS ? "" : `+0${hours}:00` };
}

/** The timetable changes at midnight after the second Saturday in December (Directive 2012/34/EU, Annex VII). */
export function timetableYearOf(day: string): number {
  const year = Number(day.slice(0, 4));
  const secondSaturday = 14 - new Date(Date.UTC(year, 11, 1)).getUTCDay();
  return Date.parse(day) > Date.UTC(year, 11, secondSaturday) ? year + 1 : year;
}
