/** The four-monthly progress report of Article 6(2), made from the data. */
import { punctualityOn, updatesOf, type Update } from "../../management/updates";
import type { Release } from "../../network/release";
import type { IsoDate } from "../../network/validity";
import type { Register, Snapshot } from "../../snapshot/register";
import type { Completeness } from "../../validation/report";
import { asOfQuerySchema, citationOf, type Citation } from "../citation";
import { coversState, datasetsIn, optionalField } from "../indicators/scope";
import { releasesOn } from "../indicators/trend";
import { holdingOn, lapsesOn, type Holding } from "./holdings";
import { stateScopeSchema, type Monitoring } from "./overview";
import { periodById, periodOf, periodSchema, type Period } from "./periods";
import { planOf, type StatePlan } from "./plans";
import { largestGapsIn, reportedCompleteness, type LargeGap } from "./reported";

export const progressScopeSchema = stateScopeSchema.extend({ period: optionalField(periodSchema) });
export const progressQuerySchema = progressScopeSchema.extend(asOfQuerySchema.shape);

export interface Progress {
  readonly before: Holding;
  readonly after: Holding;
  readonly releases: number;
  readonly confirmations: number;
  readonly lateDatasets: number;
}

export interface ProgressReport extends Citation {
  readonly state?: string;
  readonly period: Period;
  /** The period's last day, or the date if that comes sooner. */
  readonly until: IsoDate;
  readonly total: Progress;
  readonly states: readonly (Progress & { readonly state: string })[];
  readonly releases: readonly (Pick<Release, "state" | "dataset" | "edition" | "effectiveFrom" | "counts"> &
    Completeness)[];
  readonly updates: Monitoring["updates"];
  readonly largestGaps: readonly LargeGap[];
  readonly plans: readonly StatePlan[];
}

export async function progressOf(
  register: Register,
  snapshot: Snapshot,
  scope: { readonly state?: string; readonly period?: string },
): Promise<ProgressReport> {
  const period = scope.period ? periodById(scope.period) : periodOf(snapshot.date);
  const until = period.to < snapshot.date ? period.to : snapshot.date;
  const within = (day: IsoDate): boolean => period.from <= day && day <= until;
  const states = new Set(datasetsIn(snapshot, scope).map(({ release }) => release.state));
  const history = snapshot.history.filter(
    ({ state, effectiveFrom }) => coversState(scope, state) && effectiveFrom <= until,
  );
  const updates = await updatesOf(register.store, history, snapshot.edition);

  const progressIn = async (releases: readonly Release[], own: readonly Update[]): Promise<Progress> => ({
    before: await holdingOn(register, snapshot, releases, period.dayBefore < until ? period.dayBefore : until),
    after: await holdingOn(register, snapshot, releases, until),
    releases: releases.filter(({ effectiveFrom }) => within(effectiveFrom)).length,
    confirmations: own.filter(({ confirmed, day }) => confirmed && within(day)).length,
    lateDatasets: punctualityOn(own, until).filter(({ daysLate }) => daysLate > 0).length,
  });
  const byState: ProgressReport["states"][number][] = [];
  for (const state of states) {
    const releases = history.filter((release) => release.state === state);
    const own = updates.filter((update) => update.state === state);
    if (releases.length > 0) byState.push({ state, ...(await progressIn(releases, own)) });
  }

  const lapses = await lapsesOn(register, snapshot, history, until);
  return {
    ...citationOf(snapshot),
    state: scope.state,
    period,
    until,
    total: await progressIn(history, updates),
    states: byState,
    releases: await Promise.all(
      history
        .filter(({ effectiveFrom }) => within(effectiveFrom))
        .map(async (release) => {
          const { state, dataset, edition, effectiveFrom, counts } = release;
          return {
            state,
            dataset,
            edition,
            effectiveFrom,
            counts,
            ...(await reportedCompleteness(snapshot, [release])),
          };
        }),
    ),
    updates: punctualityOn(updates, until).map((one) => ({ ...one, lapsedAfter: lapses.get(one.dataset) ?? null })),
    largestGaps: await largestGapsIn(snapshot, releasesOn(history, until)),
    plans: await Promise.all(byState.map(({ state }) => planOf(snapshot, state, until))),
  };
}
