import { hash } from "node:crypto";
import { LRUCache } from "lru-cache";
import type { DatasetInForce } from "../network/in-force";
import type { Release } from "../network/release";
import type { IsoDate } from "../network/validity";
import type { Calendar } from "./calendar";
import { datasetOnDate } from "./dataset-on-date";
import { Network } from "./network";
import type { ReleaseIndex } from "./release-index";
import { SharedParts } from "./shared-parts";

export interface BuiltNetwork {
  /** The same for every edition and date that give the same network. */
  readonly fingerprint: string;
  readonly network: Network;
  /** The release of each dataset, whole. */
  readonly releases: readonly ReleaseIndex[];
}

const MOST_NETWORKS = 12;

/**
 * Builds and keeps whole networks. Their parts are found again while any of them lives, so a publication rebuilds one
 * dataset. What is derived from a network hangs on it and grows with use, so its size is never estimated: the cache
 * asks whether memory is short.
 */
export class NetworkCache {
  private readonly networks = new LRUCache<string, BuiltNetwork>({ max: MOST_NETWORKS });
  private readonly calendars = new Map<number, Calendar>();
  private readonly indexes = new SharedParts<ReleaseIndex>();
  private readonly datasets = new SharedParts<DatasetInForce>();
  private lastBuild: Promise<unknown> = Promise.resolve();
  private newestBuilt = 0;

  constructor(
    private readonly load: (release: Release) => Promise<ReleaseIndex>,
    private readonly isMemoryShort: () => boolean,
  ) {}

  async get(releases: readonly Release[], date: IsoDate): Promise<BuiltNetwork> {
    const built = this.known(releases, date) ?? (await this.inTurn(() => this.build(releases, date)));
    this.makeRoom();
    this.networks.set(built.fingerprint, built);
    return built;
  }

  indexOf(release: Release): Promise<ReleaseIndex> {
    return this.indexes.get(String(release.edition), () => this.load(release));
  }

  private known(releases: readonly Release[], date: IsoDate): BuiltNetwork | undefined {
    return this.networks.get(this.fingerprintOf(releases, date));
  }

  /** One build at a time, or many dates asked at once would all be in memory together. */
  private inTurn(build: () => Promise<BuiltNetwork>): Promise<BuiltNetwork> {
    const building = this.lastBuild.then(build);
    // It keeps neither the network nor the failure.
    this.lastBuild = building.then(
      () => null,
      () => null,
    );
    return building;
  }

  private async build(releases: readonly Release[], date: IsoDate): Promise<BuiltNetwork> {
    const builtMeanwhile = this.known(releases, date);
    if (builtMeanwhile) return builtMeanwhile;

    // Taken first, so that making room does not cost what is needed again.
    const alive = releases.map(({ edition }) => this.indexes.peek(String(edition)));
    const indexes: ReleaseIndex[] = [];
    const datasets: DatasetInForce[] = [];
    for (const [place, release] of releases.entries()) {
      this.makeRoom();
      const index = alive[place] ?? (await this.indexOf(release));
      this.calendars.set(release.edition, index.calendar);
      indexes.push(index);
      datasets.push(await this.datasets.get(this.keyOf(release, date), () => datasetOnDate(index, date)));
    }
    const built = {
      fingerprint: this.fingerprintOf(releases, date),
      network: new Network(datasets),
      releases: indexes,
    };
    this.dropReplacedBy(releases);
    this.networks.set(built.fingerprint, built);
    return built;
  }

  /** What a publication replaces is seldom asked for again, and would lengthen every collection of garbage. */
  private dropReplacedBy(releases: readonly Release[]): void {
    const renewed = new Set(releases.filter(({ edition }) => edition > this.newestBuilt).map(({ dataset }) => dataset));
    this.newestBuilt = Math.max(this.newestBuilt, ...releases.map(({ edition }) => edition));
    for (const kept of [...this.networks.values()])
      if (kept.releases.some(({ release }) => renewed.has(release.dataset))) this.networks.delete(kept.fingerprint);
  }

  private makeRoom(): void {
    if (this.isMemoryShort()) this.networks.clear();
  }

  private fingerprintOf(releases: readonly Release[], date: IsoDate): string {
    return hash("sha256", releases.map((release) => this.keyOf(release, date)).join(), "base64url").slice(0, 22);
  }

  /** A release that was never loaded has no calendar yet, and so a key that nothing is kept under. */
  private keyOf({ edition, hash }: Release, date: IsoDate): string {
    return [edition, hash, this.calendars.get(edition)?.periodOf(date)].join(":");
  }
}
