import { childrenOf, type AnyElement, type SectionOfLine } from "../network/elements";
import { lengthMetres } from "../network/sections";
import type { IsoDate, Validity } from "../network/validity";

const OPEN_END = "9999-12-31";

/** The days on which something in a release begins or ends. Small enough to keep for good. */
export class Calendar {
  /** The last day on which at most half of the length has ended. Null if that never comes. */
  private readonly lastDay: IsoDate | null;
  private readonly starts: readonly IsoDate[];
  private readonly ends: readonly IsoDate[];

  /** Takes each identity as the list of its versions. */
  constructor(sections: readonly (readonly SectionOfLine[])[], points: readonly (readonly AnyElement[])[]) {
    const validities = new Set<Validity>();
    const note = (element: AnyElement): void => {
      validities.add(element.validity);
      childrenOf(element).forEach(note);
    };
    [...sections, ...points].flat().forEach(note);
    this.starts = [...new Set([...validities].flatMap(({ start }) => start ?? []))];
    this.ends = [...new Set([...validities].flatMap(({ end }) => end ?? []))];
    this.lastDay = lastDayBeforeLapse(sections);
  }

  /** Where the release has lapsed by the date, the last day on which it had not. */
  lapsedAfter(date: IsoDate): IsoDate | null {
    return this.lastDay !== null && this.lastDay < date ? this.lastDay : null;
  }

  /** The same for all dates on which the same elements are in force. */
  periodOf(date: IsoDate): string {
    if (this.lapsedAfter(date)) return "lapsed";
    return `${this.starts.filter((start) => start <= date).length}.${this.ends.filter((end) => end < date).length}`;
  }
}

function lastDayBeforeLapse(sections: readonly (readonly SectionOfLine[])[]): IsoDate | null {
  const lastVersions = sections
    .flatMap((versions) =>
      versions
        .map((version) => ({ end: version.validity.end ?? OPEN_END, metres: lengthMetres(version) }))
        .sort((a, b) => (a.end < b.end ? 1 : -1))
        .slice(0, 1),
    )
    .sort((a, b) => (a.end < b.end ? -1 : 1));
  const half = lastVersions.reduce((sum, { metres }) => sum + metres, 0) / 2;
  let ended = 0;
  const tipping = lastVersions.find(({ metres }) => (ended += metres) > half);
  return tipping && tipping.end !== OPEN_END ? tipping.end : null;
}
