import type { PointById } from "../../crosswalk/reading";
import { childrenOf, type AnyElement, type MacroElement } from "../../network/elements";
import type { DatasetInForce } from "../../network/in-force";
import type { StateSettings } from "../../network/state-settings";
import { isValidOn, type IsoDate } from "../../network/validity";
import { membersOutdated, membersInForce, tracksShown } from "../../network/versions";
import type { Snapshot } from "../../snapshot/register";
import type { ReleaseIndex } from "../../snapshot/release-index";
import { severityOf, type Finding } from "../../validation/findings";
import { inspect, type Inspection } from "../../validation/inspect";
import { otherVersion, type Lineage, type OtherVersion } from "./other-dates";

/** An element as it is shown on a date, with all that is shown beneath it. */
export interface Shown {
  readonly element: AnyElement;
  readonly parent: AnyElement | null;
  readonly inspection: Inspection;
  /** Outside its validity, and shown all the same. */
  readonly outdated: boolean;
  readonly settings: StateSettings;
  readonly members: readonly Shown[];
}

/** One dataset's account of a section or a point. */
export interface Description<Top extends MacroElement = MacroElement> extends Shown {
  readonly element: Top;
  readonly dataset: DatasetInForce;
  /** The tracks, tunnels, platforms and sidings that hold on other dates. */
  readonly leftOut: readonly OtherVersion[];
}

export function indexOf({ releases }: Snapshot, { release }: DatasetInForce): ReleaseIndex {
  const index = releases.find((candidate) => candidate.release.edition === release.edition);
  if (!index) throw new Error(`The release of ${release.dataset} is not in this snapshot.`);
  return index;
}

/** Finds a point as this dataset describes it: across a border, the other state has other kilometres. */
export function pointsOf({ network }: Snapshot, dataset: DatasetInForce): PointById {
  return (id) => {
    const own = network.point(id)?.descriptions.filter((description) => description.dataset === dataset) ?? [];
    return own[0] && { ...own[0].stated, railwayLocations: own.flatMap(({ stated }) => stated.railwayLocations) };
  };
}

/** The same choice as a route check makes, so that a page never hides what a verdict rests on. */
export function membersShown(element: AnyElement, date: IsoDate): readonly AnyElement[] {
  switch (element.kind) {
    case "section":
      return tracksShown(element.tracks, date);
    case "point":
      return [...tracksShown(element.tracks, date), ...membersInForce(element.sidings, date)];
    case "section-track":
      return [...membersInForce(element.tunnels, date), ...membersOutdated(element.tunnels, date)];
    case "point-track":
      return [
        ...membersInForce(element.tunnels, date),
        ...membersOutdated(element.tunnels, date),
        ...membersInForce(element.platforms, date),
      ];
    case "siding":
      return membersInForce(element.tunnels, date);
    default:
      return [];
  }
}

export async function describe<Top extends MacroElement>(
  snapshot: Snapshot,
  dataset: DatasetInForce,
  top: Top,
  versions: readonly Top[],
): Promise<Description<Top>> {
  const date = dataset.lapsedAfter ?? snapshot.date;
  const { policy } = await snapshot.checkOf(dataset.release);
  const settings = await snapshot.settingsOf(dataset.release.state);
  const pointById = pointsOf(snapshot, dataset);
  const inspections = inspect(top, { state: dataset.release.state, policy, today: date, pointById });
  const leftOut: OtherVersion[] = [];

  function show(element: AnyElement, lineage: Lineage): Shown {
    const inspection = inspections.get(element);
    if (!inspection) throw new Error(`A ${element.kind} was not inspected.`);
    const members = membersShown(element, date);
    for (const child of childrenOf(element).filter((one) => !members.includes(one)))
      leftOut.push(otherVersion(snapshot, indexOf(snapshot, dataset), versions, [...lineage, child]));
    return {
      element,
      parent: lineage.at(-2) ?? null,
      inspection,
      settings,
      outdated: !isValidOn(element.validity, date),
      members: members.map((member) => show(member, [...lineage, member])),
    };
  }
  return { ...show(top, [top]), element: top, dataset, leftOut };
}

/** The element, and all beneath it. */
export const everything = (shown: Shown): Shown[] => [shown, ...shown.members.flatMap(everything)];

export const findingsOf = ({ inspection }: Shown): Finding[] => [
  ...inspection.findings,
  ...inspection.rows.flatMap((row) => row.findings),
];

export interface FindingCounts {
  /** Without `gapsBeyondXml`. */
  readonly gaps: number;
  readonly gapsBeyondXml: number;
  readonly warnings: number;
}

export function countFindings(descriptions: readonly Shown[]): FindingCounts {
  const findings = descriptions.flatMap(everything).flatMap(findingsOf);
  const gaps = findings.filter(({ rule }) => severityOf(rule) === "gap");
  const gapsBeyondXml = gaps.filter(({ rule }) => rule === "beyond-xml").length;
  return { gaps: gaps.length - gapsBeyondXml, gapsBeyondXml, warnings: findings.length - gaps.length };
}
