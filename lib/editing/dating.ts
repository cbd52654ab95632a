import { firstDayOf } from "../comparison/periods";
import type { AnyElement } from "../network/elements";
import { addDays, hasEnded, type IsoDate } from "../network/validity";

/** What is left of a version that ends on this day at the latest. */
export function until<Version extends AnyElement>(version: Version, lastDay: IsoDate): Version[] {
  const { start, end } = version.validity;
  if (start !== null && start > lastDay) return [];
  return [end !== null && end <= lastDay ? version : { ...version, validity: { start, end: lastDay } }];
}

/** What is left of a version that begins on this day at the earliest. */
export function since<Version extends AnyElement>(version: Version, firstDay: IsoDate): Version[] {
  const { validity } = version;
  if (hasEnded(validity, firstDay)) return [];
  return [firstDayOf(validity) >= firstDay ? version : { ...version, validity: { ...validity, start: firstDay } }];
}

/** The old version ends on the day before, and the changed one follows it. */
export function changeFrom(
  version: AnyElement,
  from: IsoDate | undefined,
  change: (version: AnyElement) => AnyElement,
): AnyElement[] {
  const changed = change(version);
  return !from || changed === version ? [changed] : [...until(version, addDays(from, -1)), ...since(changed, from)];
}
