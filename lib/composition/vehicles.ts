import { FROM_TAIL, IN_TRAINSETS, isTrainset, roleOf, type TractionMode, type TractionRole } from "./codes";
import type { SectionDraft } from "./draft";
import type { JourneySection, Locomotive, Unit, Wagon } from "./message";

export type PlacedVehicle =
  | { readonly kind: "locomotive"; readonly vehicle: Locomotive }
  | { readonly kind: "wagon"; readonly vehicle: Wagon }
  | { readonly kind: "unit"; readonly vehicle: Unit };

const BEHIND_ALL_WAGONS = 1000;

/** On the scale of the wagons' positions. One in the middle that does not say where is put halfway. */
function placeOf({ tractionMode, afterWagon }: Locomotive, wagons: readonly Wagon[]): number {
  const role = tractionMode ? roleOf(tractionMode) : afterWagon ? "middle" : "head";
  const positions = wagons.map(({ position }) => position).sort((a, b) => a - b);
  const halfway = positions[Math.ceil(positions.length / 2) - 1] ?? 0;
  const places: Record<TractionRole, number> = {
    head: 0,
    middle: (afterWagon ?? halfway) + 0.5,
    rear: BEHIND_ALL_WAGONS,
    banking: BEHIND_ALL_WAGONS + 1,
    bankingUncoupled: BEHIND_ALL_WAGONS + 2,
  };
  return places[role] + Number(tractionMode?.[1] ?? 9) / 100;
}

/** The vehicles that a section lists, from head to tail. */
export function vehiclesInOrder({ locomotives, wagons, units, direction }: JourneySection): PlacedVehicle[] {
  const sense = direction === FROM_TAIL ? -1 : 1;
  const placed: (readonly [number, PlacedVehicle])[] = [
    ...locomotives.map((vehicle) => [placeOf(vehicle, wagons), { kind: "locomotive", vehicle }] as const),
    ...wagons.map((vehicle) => [vehicle.position, { kind: "wagon", vehicle }] as const),
    ...units.map((vehicle) => [sense * vehicle.position, { kind: "unit", vehicle }] as const),
  ];
  return placed.sort(([a], [b]) => a - b).map(([, vehicle]) => vehicle);
}

/** Of each traction unit, with its field within the section. A unit that is not powered has no mode to state. */
export const tractionModesOf = ({ locomotives, units }: SectionDraft): { field: string; mode?: TractionMode }[] => [
  ...locomotives.map(({ tractionMode }, index) => ({ field: `locomotives.${index}.tractionMode`, mode: tractionMode })),
  ...units.flatMap(({ tractionMode, powered }, index) =>
    (powered ?? tractionMode) ? [{ field: `units.${index}.tractionMode`, mode: tractionMode }] : [],
  ),
];

/** Only where the message shows it: it lists traction units, all with their mode, and none at the head. */
export function isPushed(section: SectionDraft): boolean {
  const modes = tractionModesOf(section);
  return modes.length > 0 && modes.every(({ mode }) => mode && roleOf(mode) !== "head");
}

/** Where the message does not say, any data of a traction unit tells. */
export const isPowered = ({ powered, tractionMode, tractionType, locoType }: Unit): boolean =>
  powered ?? (tractionMode ?? tractionType ?? locoType) !== undefined;

/** A European vehicle number as it is painted: 31 84 4950 001-2. Any other text stays as it is. */
export const asPainted = (number: string): string =>
  number.replace(/^(\d\d)(\d\d)(\d{4})(\d{3})(\d)$/, "$1 $2 $3 $4-$5");

export const isOutOfGauge = (body: Wagon | Unit): boolean =>
  Boolean(body.exceptionalProfile ?? body.exceptionalPermit ?? body.exceptionalPermitIssuer ?? body.restriction);

/** Whether the train or any vehicle is reported as out of gauge. False does not prove that none is. */
export const hasExceptionalGauging = ({ train, wagons, units }: JourneySection): boolean =>
  train.exceptionalGauging === true || [...wagons, ...units].some(isOutOfGauge);

/** Generous for a locomotive, a coach or an articulated wagon. */
const LONGEST_VEHICLE_METRES = 60;

/** Whether the train is too long for its count of vehicles, so that it has others. A trainset may have any length. */
export function isUndercounted({ train, locomotives, wagons, units, unitKind, numberOfUnits }: SectionDraft): boolean {
  const count = numberOfUnits || train.numberOfVehicles;
  const hasTrainset =
    unitKind === IN_TRAINSETS || [...locomotives, ...units].some(({ tractionType }) => isTrainset(tractionType));
  if (!count || hasTrainset) return false;
  const lengths = [...wagons, ...units].flatMap(({ lengthOverBuffersCm }) => lengthOverBuffersCm ?? []);
  const excess = lengths.reduce((sum, centimetres) => sum + Math.max(0, centimetres / 100 - LONGEST_VEHICLE_METRES), 0);
  return (train.lengthMetres ?? 0) > count * LONGEST_VEHICLE_METRES + excess;
}
