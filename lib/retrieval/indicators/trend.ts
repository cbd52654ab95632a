import { groupBy } from "../../network/group-by";
import { releaseOn, type Release } from "../../network/release";
import type { IsoDate } from "../../network/validity";
import type { Register, Snapshot } from "../../snapshot/register";
import type { Indicator } from "./catalogue";
import { digestOf, type Digest } from "./counted";
import { figureOf, type Figure } from "./figures";
import { digestOfReleases } from "./past-digests";
import { coversState, datasetsIn, type Scope } from "./scope";

const MOST_PAST_STEPS = 16;

export interface TrendStep {
  readonly date: IsoDate;
  /** How many datasets had been published. Where it grows, so does the network that is counted. */
  readonly datasets: number;
  readonly figure: Figure;
}

/** Each dataset's release on a day. Unlike a snapshot, it leaves out the datasets that came later. */
export const releasesOn = (history: readonly Release[], day: IsoDate): Release[] =>
  Array.from(groupBy(history, ({ dataset }) => dataset).values())
    .flatMap((releases) => releaseOn(releases, day) ?? [])
    .filter(({ effectiveFrom }) => effectiveFrom <= day);

/** Evenly spread, with the first and the last. */
function thinned(days: readonly IsoDate[]): IsoDate[] {
  const stride = Math.max(1, (days.length - 1) / (MOST_PAST_STEPS - 1));
  const kept = new Set(Array.from({ length: MOST_PAST_STEPS }, (_, step) => Math.round(step * stride)));
  return days.filter((_, index) => kept.has(index));
}

/** A step for each day on which a release took effect, and a last one for the snapshot's own date. */
export async function trendOf(
  register: Register,
  snapshot: Snapshot,
  indicator: Indicator,
  scope: Scope,
): Promise<TrendStep[]> {
  const step = (date: IsoDate, datasets: number, digest: Digest): TrendStep => ({
    date,
    datasets,
    figure: figureOf(indicator, digest, scope),
  });
  const current = datasetsIn(snapshot, scope);
  const history = snapshot.history.filter(
    ({ state, effectiveFrom }) => coversState(scope, state) && effectiveFrom <= snapshot.date,
  );
  const days = [...new Set(history.map(({ effectiveFrom }) => effectiveFrom))].sort();

  const steps: TrendStep[] = [];
  for (const day of days.length > 1 ? thinned(days.filter((one) => one < snapshot.date)) : []) {
    const releases = releasesOn(history, day);
    steps.push(step(day, releases.length, await digestOfReleases(register, releases)));
  }
  const digest = current.flatMap((dataset) => digestOf(dataset, snapshot.date));
  return [...steps, step(snapshot.date, current.length, digest)];
}
