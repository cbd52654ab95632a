import type { Counts } from "./counts";
import type { IsoDate } from "./validity";

/** A published, unchangeable state of a dataset. */
export interface Release {
  /** The edition of the register that it made. */
  readonly edition: number;
  readonly dataset: string;
  readonly state: string;
  readonly inventoryId: number;
  readonly effectiveFrom: IsoDate;
  readonly publishedAt: Date;
  readonly hash: string;
  readonly source: string;
  readonly version: string;
  readonly counts: Counts;
}

type Timed = Pick<Release, "edition" | "effectiveFrom">;

/**
 * Of one dataset's releases, the one that speaks for a date: the last to take effect, and of
 * several on one day the last published. A date before them all counts as the first of their days.
 */
export function releaseOn<T extends Timed>(releases: readonly T[], date: IsoDate): T | undefined {
  const inOrder = releases.toSorted((a, b) => a.effectiveFrom.localeCompare(b.effectiveFrom) || a.edition - b.edition);
  const firstDay = inOrder[0]?.effectiveFrom;
  return inOrder.findLast((release) => release.effectiveFrom <= date || release.effectiveFrom === firstDay);
}
