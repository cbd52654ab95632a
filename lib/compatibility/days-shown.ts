/** Which of a point's tracks, platforms and sidings count on the date. */
import type { Element } from "../network/elements";
import type { DatasetInForce } from "../network/in-force";
import { overlap } from "../network/validity";
import { membersInForce } from "../network/versions";
import { onceEach } from "./sharing";

/** A dataset does not say for which date it is shown, but all that is in force in it is valid then. */
const daysShown = onceEach(({ sections, points }: DatasetInForce) => {
  const days = { start: "0000-01-01", end: "9999-12-31" };
  for (const { stated } of [...sections, ...points.filter(({ outdated }) => !outdated)]) {
    const { start, end } = stated.validity;
    if (start !== null && start > days.start) days.start = start;
    if (end !== null && end < days.end) days.end = end;
  }
  return days;
});

type Member = Pick<Element, "validity"> & { readonly id: string | null };

/** Those that may be in force. One that is not certain to be never passes. */
export function membersShown<T extends Member>(
  members: readonly T[],
  dataset: DatasetInForce,
): { readonly member: T; readonly certain: boolean }[] {
  if (members.every(({ validity }) => validity.start === null && validity.end === null))
    return members.map((member) => ({ member, certain: true }));
  const days = daysShown(dataset);
  const [first, last] = [membersInForce(members, days.start), membersInForce(members, days.end)];
  const beginsMeanwhile = ({ validity: { start } }: T): boolean => start !== null && start > days.start;
  return members
    .filter((member) => overlap(member.validity, days))
    .filter((member) => first.includes(member) || last.includes(member) || beginsMeanwhile(member))
    .map((member) => ({ member, certain: first.includes(member) && last.includes(member) }));
}
