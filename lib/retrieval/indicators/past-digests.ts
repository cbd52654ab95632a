/** A past release is loaded once, reduced to its digest, and let go. */
import { LRUCache } from "lru-cache";
import { threeMonthsAfter } from "../../management/deadlines";
import type { Release } from "../../network/release";
import { lengthMetres } from "../../network/sections";
import { isValidOn, type IsoDate } from "../../network/validity";
import { datasetOnDate } from "../../snapshot/dataset-on-date";
import type { Register } from "../../snapshot/register";
import type { ReleaseIndex } from "../../snapshot/release-index";
import { digestOf, type Digest } from "./counted";

/** A row takes some 200 bytes. */
const MOST_ROWS = 100_000;

/** A file is often published before all of its sections are valid, which would show as a dip in the network. */
function fullestDayOf({ release: { effectiveFrom }, sections }: ReleaseIndex): IsoDate {
  const horizon = threeMonthsAfter(threeMonthsAfter(effectiveFrom));
  const all = [...sections.values()];
  const starts = all
    .flat()
    .flatMap(({ validity: { start } }) => (start && start > effectiveFrom && start <= horizon ? start : []));
  const metresOn = (day: IsoDate): number =>
    all.reduce((sum, versions) => {
      const valid = versions.find(({ validity }) => isValidOn(validity, day));
      return sum + (valid ? lengthMetres(valid) : 0);
    }, 0);
  return [effectiveFrom, ...new Set(starts.sort())]
    .map((day) => ({ day, metres: metresOn(day) }))
    .reduce((best, next) => (next.metres > best.metres ? next : best)).day;
}

interface Asked {
  readonly register: Register;
  readonly release: Release;
  readonly day?: IsoDate;
}

export interface PastRelease {
  readonly digest: Digest;
  readonly lapsedAfter: IsoDate | null;
}

const PAST_RELEASES = new LRUCache<string, PastRelease, Asked>({
  maxSize: MOST_ROWS,
  sizeCalculation: ({ digest }) => digest.length + 1,
  ignoreFetchAbort: true,
  async fetchMethod(_key, _stale, { context: { register, release, day } }) {
    const index = await register.indexOf(release);
    const date = day ?? fullestDayOf(index);
    const dataset = await datasetOnDate(index, date);
    return { digest: digestOf(dataset, date), lapsedAfter: dataset.lapsedAfter };
  },
});

export const pastRelease = (register: Register, release: Release, day?: IsoDate): Promise<PastRelease> =>
  PAST_RELEASES.forceFetch(`${release.hash} ${day ?? `from ${release.effectiveFrom}`}`, {
    context: { register, release, day },
  });

/** Of several releases together, each on the given day or else on the fullest day of its first six months. */
export async function digestOfReleases(
  register: Register,
  releases: readonly Release[],
  on?: IsoDate,
): Promise<Digest> {
  const digests: Digest[] = [];
  // In turn, so that no more than one past release is in memory.
  for (const release of releases) digests.push((await pastRelease(register, release, on)).digest);
  return digests.flat();
}
