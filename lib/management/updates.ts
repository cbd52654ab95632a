/** Who has kept to the three months of the Annex, section 4.2. */
import { groupBy } from "../network/group-by";
import type { Release } from "../network/release";
import { isoDate, type IsoDate } from "../network/validity";
import { listConfirmations } from "../store/confirmations";
import type { Store } from "../store/store";
import { daysBetween, threeMonthsAfter } from "./deadlines";

export interface Update {
  readonly dataset: string;
  readonly state: string;
  readonly day: IsoDate;
  /** "Confirmed, nothing changed", and not a release. */
  readonly confirmed: boolean;
}

/** An old file that is loaded today is no update of today, and one published ahead counts at once. */
export function updateDayOf({ effectiveFrom, publishedAt }: Release): IsoDate {
  const published = isoDate(publishedAt);
  return effectiveFrom < published ? effectiveFrom : published;
}

/** The releases and their confirmations, in the order of their days. */
export async function updatesOf(store: Store, releases: readonly Release[], edition: number): Promise<Update[]> {
  const states = new Map(releases.map(({ dataset, state }) => [dataset, state]));
  const confirmations = (await listConfirmations(store, edition)).flatMap(({ datasetId: dataset, confirmedAt }) => {
    const state = states.get(dataset);
    return state ? { dataset, state, day: isoDate(confirmedAt), confirmed: true } : [];
  });
  return releases
    .map((release): Update => ({
      dataset: release.dataset,
      state: release.state,
      day: updateDayOf(release),
      confirmed: false,
    }))
    .concat(confirmations)
    .sort((a, b) => a.day.localeCompare(b.day));
}

export interface Punctuality {
  readonly dataset: string;
  readonly state: string;
  readonly firstPublished: IsoDate;
  /** Null where the dataset was first published after the date. */
  readonly last: (Pick<Update, "day" | "confirmed"> & { readonly nextDue: IsoDate }) | null;
  readonly daysLate: number;
}

/** Each dataset as it stood on the date, the latest first. */
export function punctualityOn(updates: readonly Update[], date: IsoDate): Punctuality[] {
  return Array.from(groupBy(updates, ({ dataset }) => dataset).values(), (own): Punctuality => {
    const [{ dataset, state, day: firstPublished }] = own;
    const update = own.findLast(({ day }) => day <= date);
    const last = update
      ? { day: update.day, confirmed: update.confirmed, nextDue: threeMonthsAfter(update.day) }
      : null;
    return { dataset, state, firstPublished, last, daysLate: last ? Math.max(0, daysBetween(last.nextDue, date)) : 0 };
  }).sort((a, b) => b.daysLate - a.daysLate || a.dataset.localeCompare(b.dataset));
}
