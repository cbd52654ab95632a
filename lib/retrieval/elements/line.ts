import { groupBy } from "../../network/group-by";
import type { DatasetInForce, SectionInForce } from "../../network/in-force";
import type { Snapshot } from "../../snapshot/register";
import { indexOf } from "./description";
import { endsOf, type SectionEnd } from "./neighbours";
import { versionsBeside, type Lookup } from "./other-dates";
import { nameInRelease } from "./section";

/** A section in the direction in which the line is listed. */
export interface Leg {
  readonly section: SectionInForce;
  readonly from: SectionEnd;
  readonly to: SectionEnd;
}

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

const kilometreOf = ({ kilometre }: SectionEnd): number => kilometre ?? Number.MAX_SAFE_INTEGER;

/** Follows the sections from point to point, because kilometres can jump or start again. They only choose the way. */
export function alongTheLine(snapshot: Snapshot, sections: readonly SectionInForce[]): Leg[][] {
  const legs = sections
    .flatMap((section): Leg[] => {
      const [start, end] = endsOf(snapshot, section);
      return [
        { section, from: start, to: end },
        { section, from: end, to: start },
      ];
    })
    .sort((a, b) => kilometreOf(a.from) - kilometreOf(b.from) || kilometreOf(a.to) - kilometreOf(b.to));
  const leaving = groupBy(legs, (leg) => leg.from.id);
  const waiting = new Set(sections);
  const isWaiting = (leg: Leg): boolean => waiting.has(leg.section);
  const openAt = ({ id }: SectionEnd): Leg[] => leaving.get(id)?.filter(isWaiting) ?? [];
  const nextStart = (): Leg | undefined =>
    legs.find((leg) => isWaiting(leg) && openAt(leg.from).length % 2 === 1) ?? legs.find(isWaiting);

  const stretches: Leg[][] = [];
  for (let first = nextStart(); first; first = nextStart()) {
    const stretch: Leg[] = [];
    for (let leg: Leg | undefined = first; leg; leg = openAt(leg.to)[0]) {
      stretch.push(leg);
      waiting.delete(leg.section);
    }
    stretches.push(stretch);
  }
  return stretches;
}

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
  const stretches = alongTheLine(snapshot, sections);
  return { status: "found", found: { dataset, name, lengthMetres: lineMetres(sections), stretches, notValid } };
}
