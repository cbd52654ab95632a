import { identify } from "../../catalogue/catalogue";
import { groupBy } from "../../network/group-by";
import type { Release } from "../../network/release";
import type { IsoDate } from "../../network/validity";
import type { Register, Snapshot } from "../../snapshot/register";
import type { Completeness } from "../../validation/report";
import { digestOf, type Digest } from "../indicators/counted";
import { digestOfReleases, pastRelease } from "../indicators/past-digests";
import { totalsOf, type Totals } from "../indicators/totals";
import { releasesOn } from "../indicators/trend";
import { numberOf, type ParameterCompleteness } from "./completeness";
import { reportedCompleteness } from "./overview";

const GAPS_NAMED = 10;

/** What the register held on one day. */
export interface Holding extends Completeness, Pick<Totals, "lineMetres" | "electrifiedMetres" | "etcsMetres"> {
  readonly datasets: number;
}

export interface LargeGap extends Pick<ParameterCompleteness, "number" | "name" | "element"> {
  readonly missing: number;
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

export async function largestGapsIn(snapshot: Snapshot, releases: readonly Release[]): Promise<LargeGap[]> {
  const checks = await Promise.all(releases.map((release) => snapshot.checkOf(release)));
  const gaps = checks
    .flatMap(({ report }) => report.groups)
    .filter(({ severity, rule }) => severity === "gap" && rule !== "beyond-xml");
  return [
    ...groupBy(gaps, ({ kind, parameter }) => (kind && parameter ? identify(kind, parameter)?.parameter : undefined)),
  ]
    .flatMap(([parameter, own]) => {
      const missing = own.reduce((sum, { count }) => sum + count, 0);
      return parameter
        ? { number: numberOf(parameter), name: parameter.name, element: parameter.element, missing }
        : [];
    })
    .sort((a, b) => b.missing - a.missing)
    .slice(0, GAPS_NAMED);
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
