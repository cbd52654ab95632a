import { FROM_HEAD, FROM_TAIL, modesOf, roleOf, type TractionMode, type TractionRole } from "./codes";
import type { JourneySection, Locomotive, Unit } from "./message";
import { vehiclesInOrder } from "./vehicles";

/** A banking engine that was not coupled has no role that follows from the old one: the sender must say. */
const AFTER_REVERSAL: Readonly<Record<TractionRole, TractionRole | undefined>> = {
  head: "rear",
  middle: "middle",
  rear: "head",
  banking: "head",
  bankingUncoupled: undefined,
};

/** The units are given from the new head. */
function newModes(traction: readonly (Locomotive | Unit)[]): Map<Locomotive | Unit, TractionMode | undefined> {
  const roles = traction.map(({ tractionMode: mode }) => mode && AFTER_REVERSAL[roleOf(mode)]);
  const modes = modesOf(roles);
  return new Map(traction.map((vehicle, index) => [vehicle, modes[index]]));
}

/**
 * The same train after it has changed direction (DB InfraGO's description of the messages, 4.1 and 4.4.4):
 * modes 21, 51, 52 become 11, 12, 21. The section's ends stay, for the caller to set.
 */
export function reversed(section: JourneySection): JourneySection {
  const fromNewHead = vehiclesInOrder(section).reverse();
  const modes = newModes(fromNewHead.flatMap((placed) => (placed.kind === "wagon" ? [] : [placed.vehicle])));
  const lastWagon = Math.max(0, ...section.wagons.map(({ position }) => position));
  const turned = (locomotive: Locomotive): Locomotive => {
    const { afterWagon = lastWagon } = locomotive;
    return {
      ...locomotive,
      tractionMode: modes.get(locomotive),
      afterWagon: afterWagon < lastWagon ? lastWagon - afterWagon : undefined,
    };
  };
  return {
    ...section,
    locomotives: fromNewHead.flatMap(({ kind, vehicle }) => (kind === "locomotive" ? [turned(vehicle)] : [])),
    wagons: fromNewHead.flatMap(({ kind, vehicle }) =>
      kind === "wagon" ? [{ ...vehicle, position: lastWagon + 1 - vehicle.position }] : [],
    ),
    // Units keep their positions, and are counted from the other end.
    units: section.units.map((unit) => ({ ...unit, tractionMode: modes.get(unit) })),
    ...(section.units.length > 0 && { direction: section.direction === FROM_TAIL ? FROM_HEAD : FROM_TAIL }),
  };
}
