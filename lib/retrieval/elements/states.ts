import type { DatasetInForce } from "../../network/in-force";
import type { StateSettings } from "../../network/state-settings";
import type { Snapshot } from "../../snapshot/register";
import type { Completeness, Report } from "../../validation/report";
import { lineMetres } from "./line";

/** Lengths and numbers are of what is valid on the date. Completeness is of the whole releases. */
export interface StateSummary {
  readonly state: string;
  readonly settings: StateSettings;
  readonly datasets: readonly { readonly dataset: DatasetInForce; readonly report: Report }[];
  readonly lineMetres: number;
  readonly sections: number;
  readonly points: number;
  readonly completeness: Completeness;
}

export async function summariseState(snapshot: Snapshot, state: string): Promise<StateSummary | null> {
  const own = snapshot.network.datasets.filter(({ release }) => release.state === state);
  if (own.length === 0) return null;
  const datasets = await Promise.all(
    own.map(async (dataset) => ({ dataset, report: (await snapshot.checkOf(dataset.release)).report })),
  );
  const sections = own.flatMap((dataset) => dataset.sections);
  const total = (part: keyof Completeness): number =>
    datasets.reduce((sum, { report }) => sum + report.completeness[part], 0);
  return {
    state,
    settings: await snapshot.settingsOf(state),
    datasets,
    lineMetres: lineMetres(sections),
    sections: sections.length,
    points: new Set(own.flatMap(({ points }) => points.map(({ stated }) => stated.id))).size,
    completeness: { required: total("required"), met: total("met") },
  };
}

export async function summariseStates(snapshot: Snapshot): Promise<StateSummary[]> {
  const states = new Set(snapshot.network.datasets.map(({ release }) => release.state));
  const summaries = await Promise.all(Array.from(states, (state) => summariseState(snapshot, state)));
  return summaries.filter((summary) => summary !== null);
}
