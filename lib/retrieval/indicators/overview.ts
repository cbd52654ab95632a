/** Process 4 of Table 2: monitoring the interoperability of the network. */
import type { DatasetInForce } from "../../network/in-force";
import type { Snapshot } from "../../snapshot/register";
import { citationOf, citedRelease, type Citation, type CitedRelease } from "../citation";
import { groupByBody, type Body } from "./bodies";
import { INDICATORS, type Indicator } from "./catalogue";
import { digestOf, type Digest } from "./counted";
import { figureOf, type Figure } from "./figures";
import { implausibleLengths, type ImplausibleLength } from "./implausible-lengths";
import { datasetsIn, partsIn, statesOf, type Scope } from "./scope";
import { totalsOf, type Totals } from "./totals";

export interface Overview extends Citation, Totals {
  readonly scope: Scope;
  readonly implausibleLengths: readonly ImplausibleLength[];
  /** Those that have something in the scope. */
  readonly releases: readonly CitedRelease[];
  readonly indicators: readonly Figure[];
}

const joinedDigest = ({ date }: Snapshot, datasets: readonly DatasetInForce[]): Digest =>
  datasets.flatMap((dataset) => digestOf(dataset, date));

export function overviewOf(snapshot: Snapshot, scope: Scope, indicators = INDICATORS): Overview {
  const datasets = datasetsIn(snapshot, scope);
  const digest = joinedDigest(snapshot, datasets);
  const contributes = (dataset: DatasetInForce): boolean =>
    digestOf(dataset, snapshot.date).some((counted) => partsIn(counted, scope));
  return {
    ...citationOf(snapshot),
    scope,
    ...totalsOf(digest, scope),
    implausibleLengths: implausibleLengths(snapshot, datasets, scope),
    releases: datasets.filter(contributes).map(citedRelease),
    indicators: indicators.map((indicator) => figureOf(indicator, digest, scope)),
  };
}

export interface Compared extends Body {
  readonly lineMetres: number;
  readonly lapsed: boolean;
  readonly indicators: readonly Figure[];
}

/** The states of the scope side by side, or the managers of its one state. The longest network first. */
export async function comparisonOf(
  snapshot: Snapshot,
  scope: Scope,
  indicators: readonly Indicator[] = INDICATORS,
): Promise<Compared[]> {
  const rows = datasetsIn(snapshot, scope).flatMap((dataset) =>
    digestOf(dataset, snapshot.date).flatMap((counted) => (partsIn(counted, scope) ? { dataset, counted } : [])),
  );
  const bodies = await groupByBody(snapshot, scope, rows, ({ dataset, counted }) => ({
    state: dataset.release.state,
    manager: counted.manager,
  }));
  return bodies
    .map(([body, own]): Compared => {
      const digest = own.map(({ counted }) => counted);
      return {
        ...body,
        lineMetres: digest.reduce((sum, { metres }) => sum + metres, 0),
        lapsed: own.some(({ dataset }) => dataset.lapsedAfter),
        indicators: indicators.map((indicator) => figureOf(indicator, digest, scope)),
      };
    })
    .sort((a, b) => b.lineMetres - a.lineMetres);
}

export interface ScopeChoices {
  readonly states: readonly string[];
  /** Of the scope's one state. */
  readonly managers: readonly Body[];
  /** Only those that some track states. */
  readonly tenClasses: readonly string[];
  readonly corridors: readonly string[];
}

export async function choicesOf(snapshot: Snapshot, { state }: Scope): Promise<ScopeChoices> {
  const { datasets } = snapshot.network;
  const parts = joinedDigest(snapshot, datasetsIn(snapshot, { state })).flatMap((counted) => counted.parts);
  return {
    states: [...new Set(datasets.map(({ release }) => release.state))],
    managers: statesOf({ state }).length === 1 ? await comparisonOf(snapshot, { state }, []) : [],
    tenClasses: [...new Set(parts.flatMap(({ ten }) => ten ?? []))],
    corridors: [...new Set(parts.flatMap(({ corridors }) => corridors ?? []))],
  };
}
