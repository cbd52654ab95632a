import type { ComposedTrain } from "../../compatibility/composed-train";
import type { TrainField } from "../../compatibility/train";
import { isWorking, leadingIndex, type Values, type Vehicle } from "../../compatibility/vehicles/vehicle";
import { subjectOf } from "../../compatibility/vehicles/field-kinds";

export type Item = string | number;

/** A demand on a train, such as "a curve radius of at most 120 m". A value that meets it already stays as it is. */
export interface Edit {
  /** Edits with one key count as one change: a second, stricter limit on the same value, say. */
  readonly key: string;
  readonly field: TrainField;
  /** What it adds to a list. For a pantograph, the voltage. */
  readonly item?: Item;
  readonly pantograph?: { readonly head: string; readonly strip?: string; readonly metal?: number };
  /** The new value, or undefined to leave it. A value that is not stated is never made up. */
  readonly valueFor: (values: Values) => Values[TrainField] | readonly Item[];
  /** Instead: the number of one of the train's vehicles is cut down. */
  readonly fewer?: { readonly vehicle: number; readonly count: number };
}

function edited<Layer extends Values>(layer: Layer, { field, valueFor }: Edit): Layer {
  const value = valueFor(layer);
  return value === undefined ? layer : { ...layer, [field]: value };
}

/** Protection and radio are the leading cab's, and traction is for those that work. */
function concerns({ field }: Edit, vehicle: Vehicle, leads: boolean): boolean {
  const subject = subjectOf(field);
  if (subject === "protection" || subject === "radio") return leads;
  return subject !== "energy" || isWorking(vehicle);
}

function editedVehicle(vehicle: Vehicle, edit: Edit): Vehicle {
  const within = <Holder extends { readonly values?: Values }>(holder: Holder): Holder =>
    holder.values ? { ...holder, values: edited(holder.values, edit) } : holder;
  const { configurations, restrictions } = vehicle;
  return {
    ...edited(vehicle, edit),
    ...(configurations && { configurations: configurations.map(within) }),
    ...(restrictions && { restrictions: restrictions.map(within) }),
  };
}

/** Wherever the value is stated: for the train, a vehicle, a configuration or a state. */
function withEdit(train: ComposedTrain, edit: Edit): ComposedTrain {
  const { vehicles } = train;
  const { fewer } = edit;
  if (!vehicles) return edited(train, edit);
  return {
    ...edited(train, edit),
    vehicles: vehicles.map((vehicle, index) => {
      if (fewer?.vehicle === index) return { ...vehicle, count: Math.min(fewer.count, vehicle.count ?? 1) };
      return concerns(edit, vehicle, index === leadingIndex(vehicles)) ? editedVehicle(vehicle, edit) : vehicle;
    }),
  };
}

export const withEdits = (train: ComposedTrain, edits: readonly Edit[]): ComposedTrain => edits.reduce(withEdit, train);

export const changeCount = (edits: readonly Edit[]): number => new Set(edits.map(({ key }) => key)).size;
