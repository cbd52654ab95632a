import { endOf } from "../comparison/periods";
import type { Content } from "../network/content";
import type { SectionOfLine } from "../network/elements";
import { lengthMetres } from "../network/sections";
import { addDays, type IsoDate } from "../network/validity";
import type { DraftCheck } from "../store/drafts";

/** Of the points, the sections or the length. A wrong or partial file removes far more than a quarter's work does. */
const LARGE_SHARE = 0.1;

type Versions = readonly Pick<SectionOfLine, "validity">[];

/** What the draft drops, or closes earlier than before and within a year. Exports use far dates for "open". */
export function removalOf(before: Content, after: Content, today: IsoDate): DraftCheck["removal"] {
  const horizon = addDays(today, 366);
  const isClosed = (was: IsoDate, is: IsoDate): boolean => was >= today && is < was && is <= horizon;
  const isGone = (old: Versions, next: Versions | undefined): boolean => !next || isClosed(endOf(old), endOf(next));
  const metres = (all: Iterable<readonly SectionOfLine[]>): number =>
    [...all].reduce((sum, [first]) => sum + (first ? lengthMetres(first) : 0), 0);

  const points = [...before.points].filter(([id, old]) => isGone(old, after.points.get(id))).length;
  const sections = [...before.sections].flatMap(([id, old]) => (isGone(old, after.sections.get(id)) ? [old] : []));
  const removal = { points, sections: sections.length, lengthMetres: metres(sections) };
  const shares = [
    points / before.points.size,
    sections.length / before.sections.size,
    removal.lengthMetres / metres(before.sections.values()),
  ];
  return { ...removal, large: shares.some((share) => share > LARGE_SHARE) };
}
