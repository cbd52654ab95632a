/** Changes to a section's vehicles, after each of which positions, traction modes and the count still agree. */
import { FROM_HEAD, FROM_TAIL, modesOf, roleOf, type TractionRole } from "../../composition/codes";
import type { JourneySection, Locomotive, Unit, Wagon } from "../../composition/message";

type Positioned = { readonly position: number };

export const swapped = <Item>(items: readonly Item[], one: number, other: number): Item[] =>
  items.map((item, index) => items[index === one ? other : index === other ? one : index] ?? item);

/** A message may leave vehicles out, so the gaps between positions are kept. */
export const moved = <Item extends Positioned>(items: readonly Item[], from: number, to: number): Item[] =>
  swapped(items, from, to).map((item, index) => ({ ...item, position: items[index]?.position ?? item.position }));

export const without = <Item extends Positioned>(items: readonly Item[], removed: number): Item[] =>
  items.flatMap((item, index) =>
    index === removed ? [] : [{ ...item, position: item.position - Number(index > removed) }],
  );

export const appended = <Item extends Positioned>(items: readonly Item[], added: readonly Item[]): Item[] => [
  ...items,
  ...added.map((item, index) => ({ ...item, position: (items.at(-1)?.position ?? 0) + index + 1 })),
];

export const roleIn = ({ tractionMode: mode }: Locomotive | Unit): TractionRole | undefined => mode && roleOf(mode);

/** The dispatcher gives each unit its role, and the mode's second digit is counted from the head. */
function counted<Traction extends Locomotive | Unit>(traction: readonly Traction[]): Traction[] {
  const modes = modesOf(traction.map(roleIn));
  return traction.map((one, index) => ({ ...one, tractionMode: modes[index] }));
}

export const listedVehicles = ({ locomotives, wagons, units }: JourneySection): number =>
  locomotives.length + wagons.length + units.length;

type Lists = Partial<Pick<JourneySection, "locomotives" | "wagons" | "units">>;

/** A count that matched the list goes on matching it. Any other is the dispatcher's, and stays. */
export function withVehicles(section: JourneySection, lists: Lists): JourneySection {
  const changed = { ...section, ...lists };
  const inStep = (count?: number): number | undefined =>
    count === listedVehicles(section) ? listedVehicles(changed) : count;
  return {
    ...changed,
    locomotives: counted(changed.locomotives),
    units: counted(changed.units),
    numberOfUnits: inStep(section.numberOfUnits),
    train: { ...section.train, numberOfVehicles: inStep(section.train.numberOfVehicles) },
  };
}

/** Some receivers allow one placeholder for every position. */
function inOrder<Item extends Positioned>(items: readonly Item[]): Item[] {
  const sorted = items.toSorted((a, b) => a.position - b.position);
  return new Set(items.map(({ position }) => position)).size === items.length ? sorted : appended([], sorted);
}

/** The editor always lists a train from its head. */
export function fromHead(section: JourneySection): JourneySection {
  const ordered = {
    ...section,
    locomotives: section.locomotives.toSorted((a, b) => (a.tractionMode ?? "").localeCompare(b.tractionMode ?? "")),
    wagons: inOrder(section.wagons),
    units: inOrder(section.units),
  };
  if (section.direction !== FROM_TAIL) return ordered;
  const last = Math.max(section.numberOfUnits || 0, ordered.units.at(-1)?.position ?? 0);
  const units = ordered.units.map((unit) => ({ ...unit, position: last + 1 - unit.position })).reverse();
  return { ...ordered, units, direction: FROM_HEAD };
}

/** Numbers as they are pasted from a list: one to a line, or parted by commas, semicolons or tabs. */
export const vehicleNumbersIn = (text: string): string[] =>
  text
    .split(/[\n\t,;]|(?<=\d{12}) /)
    .map((number) => number.trim())
    .filter(Boolean);

/** What the next vehicle of the same kind starts with. A permit or a brake's state is one vehicle's own. */
export function bodyOf(vehicle: Partial<Wagon | Unit> = {}): Partial<Wagon & Unit> {
  const { lengthOverBuffersCm, axles, emptyWeightKg, loadWeightKg, maxSpeedKmh, loadingGauge } = vehicle;
  return { lengthOverBuffersCm, axles, emptyWeightKg, loadWeightKg, maxSpeedKmh, loadingGauge };
}
