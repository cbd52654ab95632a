/** Annex, section 4.2: an update at least every three months, and one a year with the network statement. */
import { endOf, lastDayOf } from "../comparison/periods";
import type { Content } from "../network/content";
import type { MacroElement } from "../network/elements";
import { DAY_MS, isoDate, type IsoDate } from "../network/validity";

export const daysBetween = (from: IsoDate, to: IsoDate): number =>
  Math.round((Date.parse(to) - Date.parse(from)) / DAY_MS);

/** The same day three months on, or that month's last. */
export function threeMonthsAfter(date: IsoDate): IsoDate {
  const [year = 0, month = 1, day = 1] = date.split("-").map(Number);
  const lastDay = new Date(Date.UTC(year, month + 3, 0)).getUTCDate();
  return isoDate(new Date(Date.UTC(year, month + 2, Math.min(day, lastDay))));
}

/** The next MM-DD, today included. */
export function nextAnniversary(monthDay: string, today: IsoDate): IsoDate {
  const year = Number(today.slice(0, 4));
  return `${year}-${monthDay}` >= today ? `${year}-${monthDay}` : `${year + 1}-${monthDay}`;
}

export interface Expiry {
  /** A point's or a section's id. */
  readonly id: string;
  readonly kind: MacroElement["kind"];
  /** Null for a point. */
  readonly line: string | null;
  /** A point's name, or those of a section's ends. */
  readonly names: readonly string[];
  /** Its own last day, or the last day on which it has a valid track. */
  readonly lastDay: IsoDate;
}

export type Expiries = Readonly<Record<"ended" | "ending", readonly Expiry[]>>;

/** A section ends with its last track at the latest. */
function lastDayInUse(element: MacroElement): IsoDate {
  const own = lastDayOf(element.validity);
  const ofTracks = element.kind === "section" && element.tracks.length > 0 ? endOf(element.tracks) : own;
  return ofTracks < own ? ofTracks : own;
}

/** The points and sections whose last version ends by the horizon, the first to end first. */
export function expiriesIn({ points, sections }: Content, today: IsoDate, horizon: IsoDate): Expiries {
  const namesOf = (element: MacroElement): string[] =>
    (element.kind === "point" ? [element.id] : [element.start, element.end]).map(
      (id) => points.get(id)?.[0]?.name || id,
    );
  const all = [...sections, ...points]
    .flatMap(([id, versions]): Expiry[] => {
      const [element, lastDay] = [versions[0], versions.map(lastDayInUse).sort().at(-1)];
      if (!element || !lastDay) return [];
      const line = element.kind === "section" ? element.line : null;
      return [{ id, kind: element.kind, line, names: namesOf(element), lastDay }];
    })
    .filter(({ lastDay }) => lastDay <= horizon)
    .sort((a, b) => a.lastDay.localeCompare(b.lastDay));
  return { ended: all.filter(({ lastDay }) => lastDay < today), ending: all.filter(({ lastDay }) => lastDay >= today) };
}
