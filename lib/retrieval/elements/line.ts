import type { DatasetInForce, SectionInForce } from "../../network/in-force";
import type { Snapshot } from "../../snapshot/register";
import { indexOf } from "./description";
import { versionsBeside, type Lookup } from "./other-dates";
import { nameInRelease } from "./section";
import { stretchesOf, type Leg } from "./stretches";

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
