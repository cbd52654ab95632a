import { childrenOf, type AnyElement, type MacroElement } from "../../network/elements";
import { releaseOn } from "../../network/release";
import { DAY_MS, inForce, isoDate, type IsoDate } from "../../network/validity";
import { membersInForce } from "../../network/versions";
import type { Snapshot } from "../../snapshot/register";
import type { ReleaseIndex } from "../../snapshot/release-index";

/** A dated version that is in the release, but not in the answer. */
export interface OtherVersion {
  readonly dataset: string;
  /** From the section or point down to the element itself. */
  readonly lineage: Lineage;
  readonly element: AnyElement;
  /** The nearest date on which the register shows it, if there is one. */
  readonly date: IsoDate | null;
}

export type Lineage = readonly [MacroElement, ...AnyElement[]];

/** The release has it, for other dates. */
interface NotValid {
  readonly status: "not-valid";
  readonly name: string;
  readonly versions: readonly OtherVersion[];
}

export type Absence = NotValid | { readonly status: "unknown" };

/** What became of a question about one element. */
export type Lookup<Found> = { readonly status: "found"; readonly found: Found } | Absence;

const daysAround = (date: IsoDate): IsoDate[] =>
  [-1, 0, 1]
    .map((days) => new Date(Date.parse(date) + days * DAY_MS))
    .filter((day) => day.getUTCFullYear() >= 0 && day.getUTCFullYear() <= 9999)
    .map(isoDate);

const siblingsOf = (member: AnyElement, parent: AnyElement): Exclude<AnyElement, { kind: "section" }>[] =>
  childrenOf(parent)
    .filter((child) => child.kind !== "section")
    .filter((child) => child.kind === member.kind);

function holdsOn(date: IsoDate, versions: readonly MacroElement[], [top, ...members]: Lineage): boolean {
  return (
    inForce(versions, date).includes(top) &&
    members.every((member, depth) =>
      membersInForce(siblingsOf(member, members[depth - 1] ?? top), date).some((one) => one === member),
    )
  );
}

/**
 * A date within its validity is not enough: a later version can overtake it, another release can
 * speak for that date, and the dataset can have lapsed. So each day on which something changes is tried.
 */
export function otherVersion(
  snapshot: Snapshot,
  { release, calendar }: ReleaseIndex,
  versions: readonly MacroElement[],
  lineage: Lineage,
): OtherVersion {
  const releases = snapshot.history.filter(({ dataset }) => dataset === release.dataset);
  const [top, ...members] = lineage;
  const rivals = members.flatMap((member, depth) => siblingsOf(member, members[depth - 1] ?? top));
  const changes = new Set([
    ...[...versions, ...rivals].flatMap(({ validity }) => [validity.start, validity.end]),
    ...releases.map(({ effectiveFrom }) => effectiveFrom),
    calendar.lapsedAfter(snapshot.date),
  ]);
  const distance = (day: IsoDate): number => Math.abs(Date.parse(day) - Date.parse(snapshot.date));
  const date = [...changes]
    .flatMap((day) => (day ? daysAround(day) : []))
    .sort((a, b) => distance(a) - distance(b))
    .find(
      (day) =>
        releaseOn(releases, day)?.edition === release.edition &&
        calendar.lapsedAfter(day) === null &&
        holdsOn(day, versions, lineage),
    );
  return { dataset: release.dataset, lineage, element: members.at(-1) ?? top, date: date ?? null };
}

/** The versions of one point or section that are not among those shown. */
export function versionsBeside(
  snapshot: Snapshot,
  index: ReleaseIndex,
  versions: readonly MacroElement[],
  shown: readonly MacroElement[] = [],
): OtherVersion[] {
  return versions
    .filter((version) => !shown.includes(version))
    .map((version) => otherVersion(snapshot, index, versions, [version]));
}
