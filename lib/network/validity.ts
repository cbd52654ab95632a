/** A calendar day as YYYY-MM-DD, so that days compare as text. */
export type IsoDate = string;

/** Both ends are inclusive. Null is open. */
export interface Validity {
  readonly start: IsoDate | null;
  readonly end: IsoDate | null;
}

export const ALWAYS: Validity = { start: null, end: null };

interface Dated {
  readonly validity: Validity;
}

export const hasEnded = ({ end }: Validity, date: IsoDate): boolean => end !== null && end < date;

export const isValidOn = (validity: Validity, date: IsoDate): boolean =>
  (validity.start === null || validity.start <= date) && !hasEnded(validity, date);

export const overlap = (a: Validity, b: Validity): boolean =>
  !(a.start !== null && hasEnded(b, a.start)) && !(b.start !== null && hasEnded(a, b.start));

function withGreatest<T>(items: readonly T[], day: (item: T) => IsoDate): T[] {
  const greatest = items.map(day).reduce((a, b) => (a > b ? a : b), "");
  return items.filter((item) => day(item) === greatest);
}

/** Of the versions of one element, those in force: valid, and not overtaken by a later start. */
export function inForce<T extends Dated>(versions: readonly T[], date: IsoDate): T[] {
  const valid = versions.filter((version) => isValidOn(version.validity, date));
  return valid.length > 1 ? withGreatest(valid, (version) => version.validity.start ?? "") : valid;
}

/** Of versions that are all outside their validity, the last to end, or else the first to start. */
export function nearestInTime<T extends Dated>(versions: readonly T[], date: IsoDate): T[] {
  const ended = versions.filter((version) => hasEnded(version.validity, date));
  if (ended.length > 0) return withGreatest(ended, (version) => version.validity.end ?? "");
  const [first] = versions.map((version) => version.validity.start).sort();
  return versions.filter((version) => version.validity.start === first);
}

export const isoDate = (moment: Date): IsoDate => moment.toISOString().slice(0, 10);

export const DAY_MS = 86_400_000;

export const addDays = (date: IsoDate, days: number): IsoDate => isoDate(new Date(Date.parse(date) + days * DAY_MS));
