import { childrenOf, type AnyElement } from "../../network/elements";
import { groupBy } from "../../network/group-by";
import type { DatasetInForce } from "../../network/in-force";
import type { Release } from "../../network/release";
import type { StateSettings } from "../../network/state-settings";
import { foldName } from "../../snapshot/place-index";
import type { Snapshot } from "../../snapshot/register";
import type { Completeness, Report } from "../../validation/report";
import { causesIn, type Cause } from "./causes";
import { indexOf } from "./description";
import { lineMetres } from "./line";
import { byName } from "./neighbours";
import { longestOf, stretchesOf } from "./stretches";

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

export interface Manager {
  readonly code: string;
  /** Zero for one that has only tracks, platforms or sidings in points. */
  readonly lineMetres: number;
}

export interface DatasetView {
  readonly lineMetres: number;
  /** Newest first. */
  readonly history: readonly Release[];
  readonly managers: readonly Manager[];
  readonly causes: readonly Cause[];
}

const managersIn = (element: AnyElement): string[] => [
  ...("manager" in element ? [element.manager] : []),
  ...childrenOf(element).flatMap(managersIn),
];

export function viewDataset(snapshot: Snapshot, dataset: DatasetInForce, report: Report): DatasetView {
  const sections = groupBy(dataset.sections, ({ stated }) => stated.manager);
  const codes = new Set([...dataset.sections, ...dataset.points].flatMap(({ stated }) => managersIn(stated)));
  return {
    lineMetres: lineMetres(dataset.sections),
    history: snapshot.history.filter((release) => release.dataset === dataset.release.dataset).reverse(),
    managers: Array.from(codes, (code) => ({ code, lineMetres: lineMetres(sections.get(code) ?? []) }))
      .filter(({ code }) => code !== "")
      .sort((a, b) => b.lineMetres - a.lineMetres || byName(a.code, b.code)),
    causes: causesIn(report, indexOf(snapshot, dataset)),
  };
}

export interface LineSummary {
  readonly dataset: string;
  readonly name: string;
  /** The names of the points on it. */
  readonly places: readonly string[];
  /** The ends of its longest stretch. */
  readonly from: string;
  readonly to: string;
  readonly sections: number;
  readonly lineMetres: number;
}

export function linesOf(snapshot: Snapshot, dataset: DatasetInForce): LineSummary[] {
  return Array.from(
    groupBy(dataset.sections, ({ stated }) => stated.line),
    ([name, sections]) => {
      const stretches = stretchesOf(snapshot, sections);
      const longest = longestOf(stretches);
      return {
        dataset: dataset.release.dataset,
        name,
        places: stretches.flat().flatMap(({ from, to }) => [from.name, to.name]),
        from: longest[0]?.from.name ?? "",
        to: longest.at(-1)?.to.name ?? "",
        sections: sections.length,
        lineMetres: lineMetres(sections),
      };
    },
  ).sort((a, b) => byName(a.name, b.name));
}

export function filterLines(lines: readonly LineSummary[], text: string): LineSummary[] {
  const wanted = foldName(text);
  return lines.filter(({ name, places }) => [name, ...places].some((one) => foldName(one).includes(wanted)));
}
