/** The editions and days through which a watch catches up. */
import { groupBy } from "../../network/group-by";
import { releaseOn, type Release } from "../../network/release";
import { addDays, type IsoDate } from "../../network/validity";

export interface Moment {
  readonly edition: number;
  readonly date: IsoDate;
}

/** Each may cost the building of a network. What lies further back is taken in one step. */
const MOST_MOMENTS = 24;

function inForceAt(history: readonly Release[], { edition, date }: Moment): Release[] {
  const published = history.filter((release) => release.edition <= edition);
  return [...groupBy(published, ({ dataset }) => dataset).values()].flatMap((own) => releaseOn(own, date) ?? []);
}

/** The releases that are in force at `to`, and were not at `from`. */
export function releasesBetween(history: readonly Release[], from: Moment, to: Moment): Release[] {
  const before = inForceAt(history, from);
  return inForceAt(history, to).filter((release) => !before.includes(release));
}

/** Each release that was not known or not yet in effect at `from`, on the day from which it counts. */
function arrivalsAfter(history: readonly Release[], from: Moment): Moment[] {
  return history
    .filter(({ edition, effectiveFrom }) => edition > from.edition || effectiveFrom > from.date)
    .map((release) => {
      const { edition, effectiveFrom } = release;
      const atOnce = effectiveFrom <= from.date || inForceAt(history, { edition, date: from.date }).includes(release);
      return { edition, date: atOnce ? from.date : effectiveFrom };
    })
    .sort((a, b) => a.date.localeCompare(b.date) || a.edition - b.edition);
}

/**
 * After `from` and up to `to`; neither edition nor date ever goes back. The eve of a release is a moment
 * of its own, so that a validity which has run out meanwhile is not blamed on the release.
 */
export function momentsBetween(history: readonly Release[], from: Moment, to: Moment): Moment[] {
  const moments: Moment[] = [];
  let last = from;
  const reach = ({ edition, date }: Moment): void => {
    if (edition <= last.edition && date <= last.date) return;
    last = { edition: Math.max(edition, last.edition), date: date > last.date ? date : last.date };
    moments.push(last);
  };
  for (const arrival of arrivalsAfter(history, from)) {
    if (arrival.edition > to.edition || arrival.date > to.date) continue;
    if (arrival.date > last.date) reach({ edition: last.edition, date: addDays(arrival.date, -1) });
    reach(arrival);
  }
  reach(to);
  return moments.slice(-MOST_MOMENTS);
}
