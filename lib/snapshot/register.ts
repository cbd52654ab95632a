import { LRUCache } from "lru-cache";
import { groupBy } from "../network/group-by";
import { releaseOn, type Release } from "../network/release";
import type { StateSettings } from "../network/state-settings";
import { isoDate, type IsoDate } from "../network/validity";
import { Refusal } from "../network/refusal";
import { readReleaseCheck, type ReleaseCheck } from "../store/release-check";
import { listReleases, newestEdition } from "../store/releases";
import { readStateSettings } from "../store/state-settings";
import type { Store } from "../store/store";
import { NetworkCache, type BuiltNetwork } from "./network-cache";
import { releaseLoader, type ReleaseIndex } from "./release-index";

/** A citation. By default the newest edition, and today in UTC. */
export interface AsOf {
  readonly edition?: number;
  readonly date?: IsoDate;
}

/** The register at one edition and date. It never changes. */
export interface Snapshot extends BuiltNetwork {
  readonly edition: number;
  readonly date: IsoDate;
  /** Every release of this edition, oldest first. */
  readonly history: readonly Release[];
  /** The demonstration network, whose values are invented. */
  readonly invented: boolean;
  checkOf(release: Release): Promise<ReleaseCheck>;
  /** As they are now. They change names and units on pages, never a value. */
  settingsOf(state: string): Promise<StateSettings>;
}

interface Options {
  readonly invented?: boolean;
  /** While it says so, only the network that was last asked for is kept. */
  readonly isMemoryShort?: () => boolean;
}

/** Gives snapshots of one store. */
export class Register {
  /** The demonstration network. */
  readonly invented: boolean;
  private history: readonly Release[] = [];
  private readonly networks: NetworkCache;
  private readonly checks = new LRUCache<number, ReleaseCheck>({
    max: 100,
    fetchMethod: (edition) => readReleaseCheck(this.store, edition),
    ignoreFetchAbort: true,
  });

  constructor(
    readonly store: Store,
    { invented = false, isMemoryShort = () => false }: Options = {},
  ) {
    this.invented = invented;
    this.networks = new NetworkCache(releaseLoader(store), isMemoryShort);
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
    return this.networks.indexOf(release);
  }

  async snapshot(asOf: AsOf = {}): Promise<Snapshot> {
    const newest = await this.newestEdition();
    const { edition = newest, date = isoDate(new Date()) } = asOf;
    if (edition > newest) throw new Refusal("unknown-edition", "edition", String(newest));

    const history = this.history.filter((release) => release.edition <= edition);
    const chosen = [...groupBy(history, (release) => release.dataset).values()]
      .flatMap((releases) => releaseOn(releases, date) ?? [])
      .sort((a, b) => (a.dataset < b.dataset ? -1 : 1));
    const built = await this.networks.get(chosen, date);
    const checkOf = (release: Release): Promise<ReleaseCheck> => this.checks.forceFetch(release.edition);
    const settingsOf = (state: string): Promise<StateSettings> => readStateSettings(this.store, state);
    return { ...built, edition, date, history, invented: this.invented, checkOf, settingsOf };
  }
}
