/** A train while it is being filled, and the few ways in which a step may change it. */
import type { TrainField } from "../../../compatibility/train";
import { TRAIN_FIELDS, valuesOf, type Values, type Vehicle } from "../../../compatibility/vehicles/vehicle";
import type { JourneySection } from "../../../composition/message";
import type { Inquiry } from "../inquiry";
import type { Car } from "../lineup";

/** Where a value of the whole train comes from. */
export type Source = "message" | "lowest" | "confirmed" | "messageAndType";

/** Why a value of a vehicle type is not used. */
export type Withheld =
  | "exceptionalGauging"
  | "gaugeDiffers"
  | "heavierThanType"
  | "limitedSupervision"
  | "otherRadio"
  | "protectionOpen";

export interface Member {
  /** Null for what the message counts or implies, but does not describe. */
  readonly car: Car | null;
  readonly vehicle: Vehicle;
  /** The name of the company's vehicle type. */
  readonly type: string | null;
  /** No vehicle of its own: it carries the category that the loads prove. */
  readonly standsForLoads?: true;
}

export interface Draft {
  readonly values: Values;
  readonly sources: Readonly<Partial<Record<TrainField, Source>>>;
  readonly members: readonly Member[];
  readonly withheld: readonly Withheld[];
}

export type Step = (draft: Draft, section: JourneySection, inquiry: Inquiry) => Draft;

export function stating(draft: Draft, source: Source, values: Values): Draft {
  const fields = TRAIN_FIELDS.filter((field) => values[field] !== undefined);
  return {
    ...draft,
    values: { ...draft.values, ...valuesOf(values) },
    sources: { ...draft.sources, ...Object.fromEntries(fields.map((field) => [field, source])) },
  };
}

/** Every value that the vehicle has for the field, in any configuration or state. */
export const statedBy = <Field extends TrainField>(vehicle: Vehicle, field: Field): NonNullable<Values[Field]>[] =>
  [{ values: vehicle }, ...(vehicle.configurations ?? []), ...(vehicle.restrictions ?? [])]
    .map(({ values }): Values[Field] => values?.[field])
    .filter((value) => value !== undefined);

export const states = (vehicle: Vehicle, field: TrainField): boolean => statedBy(vehicle, field).length > 0;

/** The field is unknown for this vehicle, in every configuration and state. */
export function without(vehicle: Vehicle, field: TrainField): Vehicle {
  const cleared = <Part extends { values?: Values }>(part: Part): Part =>
    part.values ? { ...part, values: valuesOf({ ...part.values, [field]: undefined }) } : part;
  const { configurations, restrictions } = vehicle;
  return {
    ...vehicle,
    [field]: undefined,
    ...(configurations && { configurations: configurations.map(cleared) }),
    ...(restrictions && { restrictions: restrictions.map(cleared) }),
  };
}

export const changing = (draft: Draft, change: (member: Member) => Vehicle): Draft => ({
  ...draft,
  members: draft.members.map((member) => ({ ...member, vehicle: change(member) })),
});

/** Where the message casts doubt on a type's value, that value must not let the train pass. */
export function withholding(
  draft: Draft,
  why: Withheld,
  field: TrainField,
  concerns: (member: Member) => boolean = () => true,
): Draft {
  if (!draft.members.some(concerns)) return draft;
  const changed = changing(draft, (member) => (concerns(member) ? without(member.vehicle, field) : member.vehicle));
  const values = valuesOf({ ...draft.values, [field]: undefined });
  return { ...changed, values, withheld: [...new Set([...draft.withheld, why])] };
}

export const leadingVehicle = ({ members }: Draft): Vehicle =>
  members.find(({ vehicle }) => vehicle.leading)?.vehicle ?? {};
