import type { AnyElement } from "../network/elements";
import { addDays, inForce, type IsoDate, type Validity } from "../network/validity";

/** They stand for the open ends of a validity. */
const FIRST_DAY = "0000-01-01";
export const LAST_DAY = "9999-12-31";

export const firstDayOf = ({ start }: Validity): IsoDate => start ?? FIRST_DAY;

export const lastDayOf = ({ end }: Validity): IsoDate => end ?? LAST_DAY;

/** The last day of the version that ends last. */
export const endOf = (versions: readonly { readonly validity: Validity }[]): IsoDate =>
  versions.map(({ validity }) => lastDayOf(validity)).reduce((a, b) => (a > b ? a : b), "");

/** Cuts all time into periods within which none of the validities begins or ends. */
export function periodsOf(validities: readonly Validity[]): Validity[] {
  const turns = validities.flatMap(({ start, end }) => [
    start,
    end !== null && end < LAST_DAY ? addDays(end, 1) : null,
  ]);
  const starts = [null, ...[...new Set(turns.filter((day) => day !== null))].filter((day) => day > FIRST_DAY).sort()];
  return starts.map((start, index) => {
    const next = starts[index + 1];
    return { start, end: next ? addDays(next, -1) : null };
  });
}

/** The days of a part that are also its parent's. A part dated wholly outside them keeps its own. */
export function within(own: Validity, parent: Validity): Validity {
  const start = firstDayOf(own) > firstDayOf(parent) ? own.start : parent.start;
  const end = lastDayOf(own) < lastDayOf(parent) ? own.end : parent.end;
  return start !== null && end !== null && end < start ? own : { start, end };
}

/** The version that ends last, and of those the one that starts last. */
export function latestOf<Version extends AnyElement>(versions: readonly Version[]): Version | undefined {
  const place = ({ validity }: Version): string => lastDayOf(validity) + firstDayOf(validity);
  return versions.length > 1 ? versions.toSorted((a, b) => place(b).localeCompare(place(a)))[0] : versions[0];
}

/** The days that an old version covered, and that lie after the end of a new one with nothing to follow it. */
export function closedPeriods(before: readonly AnyElement[], after: readonly AnyElement[]): Validity[] {
  const closed: Validity[] = [];
  let follows = false;
  for (const period of periodsOf([...before, ...after].map(({ validity }) => validity))) {
    const day = firstDayOf(period);
    const lost =
      inForce(before, day).length > 0 &&
      inForce(after, day).length === 0 &&
      after.some(({ validity }) => lastDayOf(validity) < day);
    if (lost) closed.push({ start: follows ? (closed.pop() ?? period).start : period.start, end: period.end });
    follows = lost;
  }
  return closed;
}
