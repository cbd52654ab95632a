/** Process 4 of Table 2: monitoring the interoperability of the network. */
import { managerName } from "../../language/local-words";
import { groupBy } from "../../network/group-by";
import type { DatasetInForce } from "../../network/in-force";
import type { Snapshot } from "../../snapshot/register";
import { citationOf, citedRelease, type Citation, type CitedRelease } from "../citation";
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

/** A state, or one manager within it. */
export interface Body {
  readonly state: string;
  readonly manager?: string;
  /** Where the state's settings give the manager one. */
  readonly name?: string;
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
  const [state, otherState] = statesOf(scope);
  const settings = state && !otherState ? await snapshot.settingsOf(state) : null;
  const rows = datasetsIn(snapshot, scope).flatMap((dataset) =>
    digestOf(dataset, snapshot.date).flatMap((counted) => (partsIn(counted, scope) ? { dataset, counted } : [])),
  );
  return Array.from(
    groupBy(rows, ({ dataset, counted }) => (settings ? counted.manager : dataset.release.state)),
    ([code, own]): Compared => {
      const digest = own.map(({ counted }) => counted);
      return {
        state: own[0].dataset.release.state,
        ...(settings && { manager: code, name: managerName(settings, code) }),
        lineMetres: digest.reduce((sum, { metres }) => sum + metres, 0),
        lapsed: own.some(({ dataset }) => dataset.lapsedAfter),
        indicators: indicators.map((indicator) => figureOf(indicator, digest, scope)),
      };
    },
  ).sort((a, b) => b.lineMetres - a.lineMetres);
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
