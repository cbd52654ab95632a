import { localDayOf, timeZoneOf } from "../../composition/local-time";
import type { SectionEnd } from "../../composition/message";
import { perLanguage } from "../../language/language";
import type { IsoDate } from "../../network/validity";

const clocks = perLanguage(({ locale }) => ({ locale, byStyle: new Map<string, Intl.DateTimeFormat>() }));

/** As the clocks of that place show it. The day is added where it is not the train's. */
export function clockWords({ time, country }: Partial<Pick<SectionEnd, "time" | "country">>, day?: IsoDate): string {
  if (!time) return "";
  const { locale, byStyle } = clocks();
  const timeZone = timeZoneOf(country);
  const dateStyle = localDayOf(time, country) === day ? undefined : "medium";
  const key = [timeZone, dateStyle].join();
  const clock =
    byStyle.get(key) ?? new Intl.DateTimeFormat(locale, { timeZone, dateStyle, timeStyle: "short", hourCycle: "h23" });
  byStyle.set(key, clock);
  return clock.format(new Date(time));
}

/** Timetables go by local days, and most of Europe's by the same one. */
export const today = (now = new Date()): IsoDate => localDayOf(now.toISOString());
