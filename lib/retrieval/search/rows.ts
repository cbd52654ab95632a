import { PARENT_KINDS, type ElementKind } from "../../catalogue/element-kinds";
import type { TrackBlocks } from "../../network/blocks";
import { childrenOf, type AnyElement } from "../../network/elements";
import type { DatasetInForce, PointInForce, SectionInForce } from "../../network/in-force";
import { onceEach } from "../../network/once";
import { inForce, type IsoDate } from "../../network/validity";
import type { Values } from "../../network/values";
import { membersInForce, tracksShown } from "../../network/versions";
import type { Snapshot } from "../../snapshot/register";

export type Searched = Pick<Snapshot, "network" | "releases" | "date" | "checkOf">;

/** An element in force. */
export interface Row {
  readonly element: AnyElement;
  readonly dataset: DatasetInForce;
  readonly parent: Row | null;
  /** The section or the point that it is, or belongs to. */
  readonly top: SectionInForce | PointInForce;
  /** A section's track only. */
  readonly blocks?: TrackBlocks<Values>;
  /** A point only, where several datasets describe it: all the descriptions. */
  readonly descriptions?: readonly Row[];
}

/** Sections and points stand in the order of the network's edges and nodes. */
export interface Level {
  readonly rows: readonly Row[];
  /** For each row, its parent's place in the level above. */
  readonly parents: Int32Array;
}

export const isSection = (top: Row["top"]): top is SectionInForce => "stated" in top;

type Member = Extract<AnyElement, { id: unknown }>;

const NO_PARENTS = new Int32Array();

function pointRow(point: PointInForce): Row {
  const rowOf = ({ stated, dataset }: PointInForce["descriptions"][0]): Row => ({
    element: stated,
    dataset,
    parent: null,
    top: point,
  });
  const first = rowOf(point.descriptions[0]);
  return point.descriptions.length > 1 ? { ...first, descriptions: point.descriptions.map(rowOf) } : first;
}

/** In the order of the section's tracks in force. A file can state a section twice, with different tracks. */
function trackRows({ releases }: Searched, parent: Row, section: SectionInForce, date: IsoDate): Row[] {
  const { dataset } = section;
  const versions = releases.find(({ release }) => release === dataset.release)?.sections.get(section.id);
  return inForce(versions ?? [section.stated], date)
    .flatMap(({ tracks }) => tracksShown(tracks, date))
    .map((element, index) => ({ element, dataset, parent, top: section, blocks: section.tracks[index]?.values }));
}

function childRows(searched: Searched, parent: Row, kind: ElementKind): Row[] {
  const { dataset, top } = parent;
  const date = dataset.lapsedAfter ?? searched.date;
  if (kind === "section-track" && isSection(top)) return trackRows(searched, parent, top, date);
  const members = childrenOf(parent.element).filter((child): child is Member => child.kind === kind);
  if (members.length === 0) return [];
  const shown = kind === "point-track" ? tracksShown(members, date) : membersInForce(members, date);
  return shown.map((element) => ({ element, dataset, parent, top }));
}

function buildLevel(searched: Searched, kind: ElementKind): Level {
  const { sections, points } = searched.network;
  const above = PARENT_KINDS[kind];
  if (kind === "point") return { rows: points.map(pointRow), parents: NO_PARENTS };
  if (!above) {
    const rows = sections.map((top) => ({ element: top.stated, dataset: top.dataset, parent: null, top }));
    return { rows, parents: NO_PARENTS };
  }
  const rows: Row[] = [];
  const parents: number[] = [];
  for (const [index, row] of levelOf(searched, above).rows.entries())
    for (const parent of row.descriptions ?? [row])
      for (const child of childRows(searched, parent, kind)) {
        rows.push(child);
        parents.push(index);
      }
  return { rows, parents: Int32Array.from(parents) };
}

const levelsOn = onceEach<Searched["network"], Partial<Record<ElementKind, Level>>>(() => ({}));

/** Every element of one kind. Dates that share a network have the same elements in force. */
export function levelOf(searched: Searched, kind: ElementKind): Level {
  return (levelsOn(searched.network)[kind] ??= buildLevel(searched, kind));
}
