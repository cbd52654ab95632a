/** What the train form needs to know of a composition. */
import type { ComposedTrain } from "../composed-train";
import { isUnstated, type TrainField } from "../train";
import { subjectOf, type Subject } from "./field-kinds";
import { isWorking, leadingIndex, valuesOf, type Vehicle, type VehicleType } from "./vehicle";
import { NOT_DERIVED } from "./whole-train";

const isConfigured = ({ configurations = [] }: VehicleType, field: TrainField): boolean =>
  configurations.some(({ values }) => values?.[field] !== undefined);

export const isSuggested = ({ suggestions = [] }: VehicleType, field: TrainField): boolean =>
  suggestions.some((suggestion) => suggestion.field === field);

/** The subjects on which no rule asks this vehicle. */
export const notAsked = (vehicles: readonly Vehicle[], index: number): Subject[] => [
  ...(vehicles[index]?.hauled ? (["energy"] as const) : []),
  ...(index === leadingIndex(vehicles) ? [] : (["protection", "radio"] as const)),
];

/** The vehicle that has a guess for the field, or a part of its value. Null if the whole train may as well state it. */
export function vehicleToAsk(vehicles: readonly Vehicle[], field: TrainField): number | null {
  const index = vehicles.findIndex(
    (vehicle, at) =>
      !notAsked(vehicles, at).includes(subjectOf(field)) &&
      (isSuggested(vehicle, field) || (vehicle[field] !== undefined && isUnstated(vehicle, field))),
  );
  return index < 0 ? null : index;
}

/** Whether a value stated for this vehicle could settle the field. */
export const canSettle = (vehicles: readonly Vehicle[], vehicle: Vehicle, field: TrainField): boolean =>
  isUnstated(vehicle, field) &&
  !isConfigured(vehicle, field) &&
  !(NOT_DERIVED.includes(field) && (vehicles.length > 1 || (vehicle.count ?? 1) > 1));

/** A train that was described as one becomes the first vehicle, so that its values do not stand in for the new one's. */
export function withVehicle({ name, vehicles = [], ...values }: ComposedTrain, added: Vehicle): ComposedTrain {
  if (vehicles.length > 0) return { name, ...values, vehicles: [...vehicles, added] };
  const described = valuesOf(values);
  return { name, vehicles: Object.keys(described).length > 0 ? [{ name, ...described }, added] : [added] };
}

export const lacksTraction = (vehicles: readonly Vehicle[]): boolean =>
  vehicles.length > 0 && !vehicles.some(isWorking);
