import { compareNames } from "../../language/local";
import { groupBy } from "../../network/group-by";
import type { DatasetInForce, SectionInForce } from "../../network/in-force";
import { foldName } from "../../snapshot/place-index";
import type { Snapshot } from "../../snapshot/register";
import { indexOf } from "./description";
import { versionsBeside, type Lookup } from "./other-dates";
import { nameInRelease } from "./section";
import { longestOf, stretchesOf, type Leg } from "./stretches";

export interface LineView {
  readonly dataset: DatasetInForce;
  readonly name: string;
  readonly lengthMetres: number;
  /** Runs of sections that follow on from one another. A line with a branch or a break has several. */
  readonly stretches: readonly (readonly Leg[])[];
  readonly notValid: readonly { readonly id: string; readonly name: string }[];
}

/** Links join the parts of one node, and are no length of line. */
export const lineMetres = (sections: readonly SectionInForce[]): number =>
  sections.reduce((sum, section) => sum + (section.link ? 0 : section.lengthMetres), 0);

export function lookUpLine(snapshot: Snapshot, datasetId: string, name: string): Lookup<LineView> {
  const dataset = snapshot.network.datasets.find(({ release }) => release.dataset === datasetId);
  if (!dataset) return { status: "unknown" };
  const index = indexOf(snapshot, dataset);
  const sections = dataset.sections.filter(({ stated }) => stated.line === name);
  const others = [...index.sections].filter(([id, [{ line }]]) => line === name && !snapshot.network.section(id));

  if (sections.length === 0) {
    const versions = others.flatMap(([, dated]) => versionsBeside(snapshot, index, dated));
    return versions.length > 0 ? { status: "not-valid", name, versions } : { status: "unknown" };
  }
  const notValid = others.map(([id, [stated]]) => ({ id, name: nameInRelease(index, stated) }));
  const stretches = stretchesOf(snapshot, sections);
  return { status: "found", found: { dataset, name, lengthMetres: lineMetres(sections), stretches, notValid } };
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

export function summariseLines(snapshot: Snapshot, dataset: DatasetInForce): LineSummary[] {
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
  ).sort((a, b) => compareNames(a.name, b.name));
}

export function filterLines(lines: readonly LineSummary[], text: string): LineSummary[] {
  const wanted = foldName(text);
  return lines.filter(({ name, places }) => [name, ...places].some((one) => foldName(one).includes(wanted)));
}
