/** Articles 5 and 6, as far as they follow from the releases' own reports. Nothing here reads an element twice. */
import { punctualityOn, updatesOf, type Punctuality } from "../../management/updates";
import { groupBy } from "../../network/group-by";
import type { IsoDate } from "../../network/validity";
import type { Register, Snapshot } from "../../snapshot/register";
import type { Completeness } from "../../validation/report";
import { asOfQuerySchema, citationOf, citedRelease, type Citation, type CitedRelease } from "../citation";
import { coversState, datasetsIn, scopeSchema, type Scope } from "../indicators/scope";
import { evidenceIn, planOf, type Evidence, type StatePlan } from "./plans";
import { largestGapsIn, reportedCompleteness, type LargeGap } from "./reported";

/** The member states that have a railway. */
const MEMBER_STATES = "AT BE BG CZ DE DK EE EL ES FI FR HR HU IE IT LT LU LV NL PL PT RO SE SI SK".split(" ");

export const stateScopeSchema = scopeSchema.pick({ state: true });
export const monitoringQuerySchema = stateScopeSchema.extend(asOfQuerySchema.shape);

export interface Monitoring extends Citation, Pick<Scope, "state"> {
  readonly releases: readonly CitedRelease[];
  readonly completeness: Completeness;
  readonly largestGaps: readonly LargeGap[];
  readonly updates: readonly (Punctuality & { readonly lapsedAfter: IsoDate | null })[];
  /** Member states without a dataset. Empty where only some states were asked for. */
  readonly absentStates: readonly string[];
  readonly plans: readonly (StatePlan & { readonly evidence: Evidence })[];
}

export async function monitoringOf(
  { store }: Register,
  snapshot: Snapshot,
  scope: Pick<Scope, "state">,
): Promise<Monitoring> {
  const datasets = datasetsIn(snapshot, scope);
  const [releases, byState] = [datasets.map(citedRelease), groupBy(datasets, ({ release }) => release.state)];
  const current = datasets.map(({ release }) => release);
  const history = snapshot.history.filter(({ state }) => coversState(scope, state));
  return {
    ...citationOf(snapshot),
    state: scope.state,
    releases,
    completeness: await reportedCompleteness(snapshot, current),
    largestGaps: await largestGapsIn(snapshot, current),
    updates: punctualityOn(await updatesOf(store, history, snapshot.edition), snapshot.date).map((one) => ({
      ...one,
      lapsedAfter: releases.find(({ dataset }) => dataset === one.dataset)?.lapsedAfter ?? null,
    })),
    absentStates: scope.state ? [] : MEMBER_STATES.filter((state) => !byState.has(state)),
    plans: await Promise.all(
      Array.from(byState, async ([state, own]) => ({
        ...(await planOf(snapshot, state, snapshot.date)),
        evidence: evidenceIn(own),
      })),
    ),
  };
}
