import { words } from "../language/words";
import type { Counts } from "../network/counts";
import type { DatasetInForce } from "../network/in-force";
import type { IsoDate } from "../network/validity";

export interface DatasetSummary {
  readonly id: string;
  readonly state: string;
  readonly release: {
    readonly edition: number;
    readonly effectiveFrom: IsoDate;
    readonly publishedAt: string;
    readonly hash: string;
    readonly source: string;
    readonly version: string;
  };
  readonly lapsed: boolean;
  readonly lapsedAfter: IsoDate | null;
  /** Of the whole release, whatever the date. */
  readonly counts: Counts;
}

export function datasetSummary({ release, lapsedAfter }: DatasetInForce): DatasetSummary {
  const { dataset, state, edition, effectiveFrom, publishedAt, hash, source, version, counts } = release;
  return {
    id: dataset,
    state,
    release: { edition, effectiveFrom, publishedAt: publishedAt.toISOString(), hash, source, version },
    lapsed: lapsedAfter !== null,
    lapsedAfter,
    counts,
  };
}

/** For the head of a report: each dataset that has lapsed, with what that means. */
export const lapseFacts = (datasets: readonly DatasetInForce[]): [name: string, text: string][] =>
  datasets.flatMap(({ release: { dataset }, lapsedAfter: date }) =>
    date ? [[dataset, words("elements.validity.lapsed", { dataset, date })]] : [],
  );
