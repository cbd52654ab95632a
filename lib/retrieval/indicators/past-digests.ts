/** A past release is loaded once, reduced to its digest, and let go. */
import { LRUCache } from "lru-cache";
import type { Release } from "../../network/release";
import { lengthMetres } from "../../network/sections";
import type { IsoDate } from "../../network/validity";
import { datasetOnDate } from "../../snapshot/dataset-on-date";
import type { Register } from "../../snapshot/register";
import type { ReleaseIndex } from "../../snapshot/release-index";
import { digestOf, type Digest } from "./counted";

/** A row takes some 200 bytes. */
const MOST_ROWS = 400_000;

/** The day by which half of the length has begun. A file can be published before its content is valid. */
function firstDayOf({ sections }: ReleaseIndex): IsoDate {
  const starts = Array.from(sections.values(), (versions) => ({
    start: versions.map(({ validity }) => validity.start ?? "").reduce((a, b) => (a < b ? a : b)),
    metres: lengthMetres(versions[0]),
  })).sort((a, b) => a.start.localeCompare(b.start));
  const half = starts.reduce((sum, { metres }) => sum + metres, 0) / 2;
  let begun = 0;
  return starts.find(({ metres }) => (begun += metres) >= half)?.start ?? "";
}

interface Asked {
  readonly register: Register;
  readonly release: Release;
  readonly day: IsoDate;
}

const DIGESTS = new LRUCache<string, Digest, Asked>({
  maxSize: MOST_ROWS,
  sizeCalculation: (digest) => digest.length + 1,
  ignoreFetchAbort: true,
  async fetchMethod(_key, _stale, { context: { register, release, day } }) {
    const index = await register.indexOf(release);
    const firstDay = firstDayOf(index);
    const date = firstDay > day ? firstDay : day;
    return digestOf(await datasetOnDate(index, date), date);
  },
});

/** Of several releases together, each on the given day or else on the day on which it took effect. */
export async function digestOfReleases(register: Register, releases: readonly Release[], on?: IsoDate): Promise<Digest> {
  const digests: Digest[] = [];
  // In turn, so that no more than one past release is in memory.
  for (const release of releases) {
    const day = on ?? release.effectiveFrom;
    digests.push(await DIGESTS.forceFetch(`${release.hash} ${day}`, { context: { register, release, day } }));
  }
  return digests.flat();
}
