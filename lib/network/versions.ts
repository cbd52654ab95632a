import type { Element } from "./elements";
import { groupBy } from "./group-by";
import { inForce, isValidOn, nearestInTime, type IsoDate } from "./validity";

/** Anything beneath a point or a section. One without an id has no other version. */
type Member = Pick<Element, "validity"> & { readonly id: string | null };

const byIdentity = <T extends Member>(members: readonly T[]): T[][] => [
  ...groupBy(members, (member) => member.id ?? member).values(),
];

/** So many are compared in pairs sooner than they are grouped. */
const FEW = 30;

function hasOneVersionEach(members: readonly Member[]): boolean {
  for (let one = 1; one < members.length; one++)
    for (let other = 0; other < one; other++) if (members[one]?.id === members[other]?.id) return false;
  return true;
}

/** Of a parent's tracks, tunnels, platforms or sidings, those in force on the date. */
export function membersInForce<T extends Member>(members: readonly T[], date: IsoDate): T[] {
  if (members.length < 2 || (members.length <= FEW && hasOneVersionEach(members)))
    return members.filter(({ validity }) => isValidOn(validity, date));
  return byIdentity(members).flatMap((versions) => inForce(versions, date));
}

/** Of those that have no version in force, the versions nearest in time. */
export function membersOutdated<T extends Member>(members: readonly T[], date: IsoDate): T[] {
  return byIdentity(members)
    .filter((versions) => inForce(versions, date).length === 0)
    .flatMap((versions) => nearestInTime(versions, date));
}

/** A valid section keeps its tracks when none of them is valid. */
export function tracksShown<T extends Member>(tracks: readonly T[], date: IsoDate): T[] {
  const valid = membersInForce(tracks, date);
  return valid.length > 0 ? valid : byIdentity(tracks).flatMap((versions) => nearestInTime(versions, date));
}
