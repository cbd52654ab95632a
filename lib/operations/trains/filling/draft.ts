/** A train while it is being filled, and the few ways in which a step may change it. */
import type { TrainField } from "../../../compatibility/train";
import { TRAIN_FIELDS, valuesOf, type Values, type Vehicle } from "../../../compatibility/vehicles/vehicle";
import type { JourneySection } from "../../../composition/message";
import type { Inquiry } from "../inquiry";
import type { Car } from "../lineup";

/** Where a value comes from, unless it is a vehicle type's. */
export type Source = "message" | "lowest" | "vehicleLengths" | "confirmed" | "messageAndType" | "wagonData" | "loads";
export type Sources = Readonly<Partial<Record<TrainField, Source>>>;

/** Why a value of a vehicle type is not used. */
export type Withheld =
  | "exceptionalGauging"
  | "gaugeDiffers"
  | "heavierThanType"
  | "limitedSupervision"
  | "notTilting"
  | "otherRadio"
  | "pushed"
  | "protectionOpen"
  | "wagonSpeed";

export interface Member {
  /** Null for what the message counts or implies, but does not describe. */
  readonly car: Car | null;
  readonly vehicle: Vehicle;
  /** The name of the company's vehicle type. */
  readonly type: string | null;
  readonly sources?: Sources;
}

export interface Draft {
  readonly values: Values;
  readonly sources: Sources;
  readonly members: readonly Member[];
  readonly withheld: readonly Withheld[];
}

export type Step = (draft: Draft, section: JourneySection, inquiry: Inquiry) => Draft;

const fieldsIn = (values: Values): TrainField[] => TRAIN_FIELDS.filter((field) => values[field] !== undefined);

const sourced = (source: Source, values: Values): Sources =>
  Object.fromEntries(fieldsIn(values).map((field) => [field, source]));

export const stating = (draft: Draft, source: Source, values: Values): Draft => ({
  ...draft,
  values: { ...draft.values, ...valuesOf(values) },
  sources: { ...draft.sources, ...sourced(source, values) },
});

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

/** Gives each vehicle the values for it, in place of any that its type has. */
export const statingForEach = (draft: Draft, source: Source, valuesFor: (member: Member) => Values): Draft => ({
  ...draft,
  members: draft.members.map((member) => {
    const values = valuesOf(valuesFor(member));
    const vehicle = { ...fieldsIn(values).reduce(without, member.vehicle), ...values };
    return { ...member, vehicle, sources: { ...member.sources, ...sourced(source, values) } };
  }),
});

/** Where the message casts doubt on a type's value, that value must not let the train pass. */
export function withholding(
  draft: Draft,
  why: Withheld,
  field: TrainField,
  concerns: (member: Member) => boolean = () => true,
): Draft {
  if (!draft.members.some(concerns)) return draft;
  const members = draft.members.map((member) =>
    concerns(member) ? { ...member, vehicle: without(member.vehicle, field) } : member,
  );
  const values = valuesOf({ ...draft.values, [field]: undefined });
  return { ...draft, members, values, withheld: [...new Set([...draft.withheld, why])] };
}

export const leadingVehicle = ({ members }: Draft): Vehicle =>
  members.find(({ vehicle }) => vehicle.leading)?.vehicle ?? {};
