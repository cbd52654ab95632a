import { hash } from "node:crypto";
import { LRUCache } from "lru-cache";
import { groupBy } from "../network/group-by";
import type { DatasetInForce } from "../network/in-force";
import { releaseOn, type Release } from "../network/release";
import type { StateSettings } from "../network/state-settings";
import { isoDate, type IsoDate } from "../network/validity";
import { Refusal } from "../network/refusal";
import { listReleases, newestEdition, readReleaseCheck, type ReleaseCheck } from "../store/releases";
import { readStateSettings } from "../store/state-settings";
import type { Store } from "../store/store";
import type { Calendar } from "./calendar";
import { datasetOnDate } from "./dataset-on-date";
import { Network } from "./network";
import { loadReleaseIndex, type ReleaseIndex } from "./release-index";
import { SharedParts } from "./shared-parts";

/** A citation. By default the newest edition, and today in UTC. */
export interface AsOf {
  readonly edition?: number;
  readonly date?: IsoDate;
}

/** The register at one edition and date. It never changes. */
export interface Snapshot {
  readonly edition: number;
  readonly date: IsoDate;
  /** The same for every edition and date that give the same network. */
  readonly fingerprint: string;
  readonly network: Network;
  /** The release of each dataset, whole. */
  readonly releases: readonly ReleaseIndex[];
  /** Every release of this edition, oldest first. */
  readonly history: readonly Release[];
  /** The demonstration network, whose values are invented. */
  readonly invented: boolean;
  checkOf(release: Release): Promise<ReleaseCheck>;
  /** As they are now. They change names and units on pages, never a value. */
  settingsOf(state: string): Promise<StateSettings>;
}

type Built = Pick<Snapshot, "network" | "releases">;

/** Heap use per element of a built network, measured on the national files. */
const BYTES_PER_ELEMENT = 1700;
const DEFAULT_CACHE_BYTES = 800 * 2 ** 20;

const bytesOf = (releases: readonly Release[]): number =>
  BYTES_PER_ELEMENT * releases.flatMap(({ counts }) => Object.values(counts)).reduce((sum, count) => sum + count, 1);

/**
 * Gives snapshots of one store. Only whole networks are cached, each counted at its full size.
 * Their parts are found again while any of them lives, so a publication rebuilds one dataset.
 */
export class Register {
  /** The demonstration network. */
  readonly invented: boolean;
  private history: readonly Release[] = [];
  private readonly calendars = new Map<number, Calendar>();
  private readonly indexes = new SharedParts<ReleaseIndex>();
  private readonly datasets = new SharedParts<DatasetInForce>();
  private readonly building = new SharedParts<Built>();
  private readonly checks = new LRUCache<number, ReleaseCheck>({
    max: 100,
    fetchMethod: (edition) => readReleaseCheck(this.store, edition),
    ignoreFetchAbort: true,
  });
  private readonly networks: LRUCache<string, Built>;

  constructor(
    readonly store: Store,
    options: { readonly invented?: boolean; readonly cacheBytes?: number } = {},
  ) {
    this.invented = options.invented ?? false;
    this.networks = new LRUCache({ maxSize: options.cacheBytes ?? DEFAULT_CACHE_BYTES });
  }

  /** Asks the store each time, so that another process's publication shows at the next request. */
  async newestEdition(): Promise<number> {
    const newest = await newestEdition(this.store);
    if (newest !== (this.history.at(-1)?.edition ?? 0)) this.history = await listReleases(this.store);
    return newest;
  }

  /** Every release, oldest first. */
  async releases(): Promise<readonly Release[]> {
    await this.newestEdition();
    return this.history;
  }

  /** A whole release, shared with the snapshots that hold it. */
  indexOf(release: Release): Promise<ReleaseIndex> {
    return this.indexes.get(String(release.edition), () => loadReleaseIndex(this.store, release));
  }

  async snapshot(asOf: AsOf = {}): Promise<Snapshot> {
    const newest = await this.newestEdition();
    const { edition = newest, date = isoDate(new Date()) } = asOf;
    if (edition > newest) throw new Refusal("unknown-edition", "edition", String(newest));

    const history = this.history.filter((release) => release.edition <= edition);
    const chosen = [...groupBy(history, (release) => release.dataset).values()]
      .flatMap((releases) => releaseOn(releases, date) ?? [])
      .sort((a, b) => (a.dataset < b.dataset ? -1 : 1));
    const unseen = chosen.filter((release) => !this.calendars.has(release.edition));
    const loaded = await this.indexesOf(unseen);

    const fingerprint = hash("sha256", chosen.map((release) => this.keyOf(release, date)).join(), "base64url").slice(
      0,
      22,
    );
    const built =
      this.networks.get(fingerprint) ?? (await this.building.get(fingerprint, () => this.build(chosen, date, loaded)));
    // A network larger than the whole cache still stays, alone.
    this.networks.set(fingerprint, built, { size: Math.min(bytesOf(chosen), this.networks.maxSize) });

    const checkOf = (release: Release): Promise<ReleaseCheck> => this.checks.forceFetch(release.edition);
    const settingsOf = (state: string): Promise<StateSettings> => readStateSettings(this.store, state);
    return { ...built, edition, date, fingerprint, history, invented: this.invented, checkOf, settingsOf };
  }

  private async indexesOf(releases: readonly Release[], loaded: readonly ReleaseIndex[] = []): Promise<ReleaseIndex[]> {
    const indexes: ReleaseIndex[] = [];
    for (const release of releases) {
      const index =
        loaded.find((candidate) => candidate.release.edition === release.edition) ?? (await this.indexOf(release));
      this.calendars.set(release.edition, index.calendar);
      indexes.push(index);
    }
    return indexes;
  }

  private async build(chosen: readonly Release[], date: IsoDate, loaded: readonly ReleaseIndex[]): Promise<Built> {
    const releases = await this.indexesOf(chosen, loaded);
    const datasets: DatasetInForce[] = [];
    for (const index of releases) {
      datasets.push(await this.datasets.get(this.keyOf(index.release, date), () => datasetOnDate(index, date)));
    }
    return { releases, network: new Network(datasets) };
  }

  private keyOf({ edition, hash }: Release, date: IsoDate): string {
    return [edition, hash, this.calendars.get(edition)?.periodOf(date)].join(":");
  }
}
