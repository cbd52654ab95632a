/** The four-monthly progress report of Article 6(2), made from the data. */
import { identify } from "../../catalogue/catalogue";
import { punctualityOn, updatesOf, type Punctuality, type Update } from "../../management/updates";
import { groupBy } from "../../network/group-by";
import type { Release } from "../../network/release";
import type { IsoDate } from "../../network/validity";
import type { Register, Snapshot } from "../../snapshot/register";
import type { Completeness } from "../../validation/report";
import { asOfQuerySchema, citationOf, type Citation } from "../citation";
import { digestOf, type Digest } from "../indicators/counted";
import { digestOfReleases } from "../indicators/past-digests";
import { coversState, datasetsIn, optionalField } from "../indicators/scope";
import { totalsOf, type Totals } from "../indicators/totals";
import { releasesOn } from "../indicators/trend";
import { numberOf, type ParameterCompleteness } from "./completeness";
import { reportedCompleteness, stateScopeSchema } from "./overview";
import { periodById, periodOf, periodSchema, type Period } from "./periods";
import { planOf, type StatePlan } from "./plans";

export const progressScopeSchema = stateScopeSchema.extend({ period: optionalField(periodSchema) });
export const progressQuerySchema = progressScopeSchema.extend(asOfQuerySchema.shape);

const GAPS_NAMED = 10;

/** What the register held on one day. */
export interface Holding extends Completeness, Pick<Totals, "lineMetres" | "electrifiedMetres" | "etcsMetres"> {
  readonly datasets: number;
}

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
  readonly releases: readonly (Pick<Release, "dataset" | "edition" | "effectiveFrom" | "counts"> & Completeness)[];
  readonly updates: readonly Punctuality[];
  readonly largestGaps: readonly (Pick<ParameterCompleteness, "number" | "name" | "element"> & { readonly missing: number })[];
  readonly plans: readonly StatePlan[];
}

async function holdingOn(register: Register, snapshot: Snapshot, history: readonly Release[], day: IsoDate): Promise<Holding> {
  const releases = releasesOn(history, day);
  const inSnapshot = (): Digest =>
    snapshot.network.datasets
      .filter(({ release }) => releases.some(({ edition }) => edition === release.edition))
      .flatMap((dataset) => digestOf(dataset, day));
  const digest = day === snapshot.date ? inSnapshot() : await digestOfReleases(register, releases, day);
  const { lineMetres, electrifiedMetres, etcsMetres } = totalsOf(digest, {});
  return { datasets: releases.length, lineMetres, electrifiedMetres, etcsMetres, ...(await reportedCompleteness(snapshot, releases)) };
}

async function largestGapsIn(snapshot: Snapshot, releases: readonly Release[]): Promise<ProgressReport["largestGaps"]> {
  const checks = await Promise.all(releases.map((release) => snapshot.checkOf(release)));
  const gaps = checks
    .flatMap(({ report }) => report.groups)
    .filter(({ severity, rule }) => severity === "gap" && rule !== "beyond-xml");
  return [...groupBy(gaps, ({ kind, parameter }) => (kind && parameter ? identify(kind, parameter)?.parameter : undefined))]
    .flatMap(([parameter, own]) => {
      const missing = own.reduce((sum, { count }) => sum + count, 0);
      return parameter ? { number: numberOf(parameter), name: parameter.name, element: parameter.element, missing } : [];
    })
    .sort((a, b) => b.missing - a.missing)
    .slice(0, GAPS_NAMED);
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
  const history = snapshot.history.filter(({ state, effectiveFrom }) => coversState(scope, state) && effectiveFrom <= until);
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
          const { dataset, edition, effectiveFrom, counts } = release;
          return { dataset, edition, effectiveFrom, counts, ...(await reportedCompleteness(snapshot, [release])) };
        }),
    ),
    updates: punctualityOn(updates, until),
    largestGaps: await largestGapsIn(snapshot, releasesOn(history, until)),
    plans: await Promise.all(byState.map(({ state }) => planOf(snapshot, state, until))),
  };
}
