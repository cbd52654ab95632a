import type { Release } from "../../network/release";
import type { IsoDate } from "../../network/validity";
import type { Register, Snapshot } from "../../snapshot/register";
import type { Completeness } from "../../validation/report";
import { digestOf, type Digest } from "../indicators/counted";
import { digestOfReleases, pastRelease } from "../indicators/past-digests";
import { totalsOf, type Totals } from "../indicators/totals";
import { releasesOn } from "../indicators/trend";
import { reportedCompleteness } from "./reported";

/** What the register held on one day. */
export interface Holding extends Completeness, Pick<Totals, "lineMetres" | "electrifiedMetres" | "etcsMetres"> {
  readonly datasets: number;
}

export async function holdingOn(
  register: Register,
  snapshot: Snapshot,
  history: readonly Release[],
  day: IsoDate,
): Promise<Holding> {
  const releases = releasesOn(history, day);
  const inSnapshot = (): Digest =>
    snapshot.network.datasets
      .filter(({ release }) => releases.some(({ edition }) => edition === release.edition))
      .flatMap((dataset) => digestOf(dataset, day));
  const digest = day === snapshot.date ? inSnapshot() : await digestOfReleases(register, releases, day);
  const { lineMetres, electrifiedMetres, etcsMetres } = totalsOf(digest, {});
  return {
    datasets: releases.length,
    lineMetres,
    electrifiedMetres,
    etcsMetres,
    ...(await reportedCompleteness(snapshot, releases)),
  };
}

/** By dataset, its last valid day if it had lapsed by then. */
export async function lapsesOn(
  register: Register,
  snapshot: Snapshot,
  history: readonly Release[],
  day: IsoDate,
): Promise<Map<string, IsoDate | null>> {
  const lapses = new Map<string, IsoDate | null>();
  for (const release of releasesOn(history, day)) {
    const loaded = snapshot.releases.find((index) => index.release.edition === release.edition);
    lapses.set(
      release.dataset,
      loaded ? loaded.calendar.lapsedAfter(day) : (await pastRelease(register, release, day)).lapsedAfter,
    );
  }
  return lapses;
}
