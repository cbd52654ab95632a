import type { SectionInForce } from "../../network/in-force";
import type { PublishedSection } from "../../network/published";
import { inForce } from "../../network/validity";
import type { Snapshot } from "../../snapshot/register";
import type { ReleaseIndex } from "../../snapshot/release-index";
import { describe, indexOf, type Description } from "./description";
import { endsOf, neighboursAt, type Neighbour, type SectionEnd } from "./neighbours";
import { versionsBeside, type Absence, type Lookup, type OtherVersion } from "./other-dates";

export interface SectionView {
  readonly section: SectionInForce;
  readonly start: SectionEnd;
  readonly end: SectionEnd;
  /** More than one only where a file states the section twice. */
  readonly descriptions: readonly Description<PublishedSection>[];
  /** The other sections at each end, those on the same line first. */
  readonly onward: readonly { readonly end: SectionEnd; readonly neighbours: readonly Neighbour[] }[];
  readonly otherVersions: readonly OtherVersion[];
}

export const hasOutdatedParts = ({ hasOutdatedEnd, tracks }: SectionInForce): boolean =>
  hasOutdatedEnd || tracks.some(({ outdated }) => outdated);

/** For a section that is not in force, whose ends need not be either. */
export const nameInRelease = ({ points }: ReleaseIndex, { start, end }: PublishedSection): string =>
  [start, end].map((id) => points.get(id)?.[0].name || id).join(" – ");

export function sectionName({ releases }: Snapshot, id: string): string | undefined {
  const index = releases.find(({ sections }) => sections.has(id));
  const stated = index?.sections.get(id)?.[0];
  return index && stated && nameInRelease(index, stated);
}

function notInForce(snapshot: Snapshot, id: string): Absence {
  const index = snapshot.releases.find(({ sections }) => sections.has(id));
  const versions = index?.sections.get(id);
  if (!index || !versions) return { status: "unknown" };
  const name = nameInRelease(index, versions[0]);
  return { status: "not-valid", name, versions: versionsBeside(snapshot, index, versions) };
}

function onwardFrom(snapshot: Snapshot, section: SectionInForce, end: SectionEnd): Neighbour[] {
  const point = snapshot.network.point(end.id);
  const offLine = ({ section: other }: Neighbour): number => Number(other.stated.line !== section.stated.line);
  return (point ? neighboursAt(snapshot, point) : [])
    .filter((neighbour) => neighbour.section !== section)
    .sort((a, b) => offLine(a) - offLine(b));
}

export async function lookUpSection(snapshot: Snapshot, id: string): Promise<Lookup<SectionView>> {
  const section = snapshot.network.section(id);
  if (!section) return notInForce(snapshot, id);

  const { dataset } = section;
  const index = indexOf(snapshot, dataset);
  const versions = index.sections.get(id) ?? [section.stated];
  const shown = inForce(versions, dataset.shownOn);
  const descriptions = await Promise.all(shown.map((stated) => describe(snapshot, dataset, stated, versions)));
  const [start, end] = endsOf(snapshot, section);
  const onward = [start, end].map((one) => ({ end: one, neighbours: onwardFrom(snapshot, section, one) }));
  const otherVersions = [
    ...versionsBeside(snapshot, index, versions, shown),
    ...descriptions.flatMap(({ leftOut }) => leftOut),
  ];
  return { status: "found", found: { section, start, end, descriptions, onward, otherVersions } };
}
