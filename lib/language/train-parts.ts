import type { ComposedTrain } from "../compatibility/composed-train";
import { FIELDS_IN_ORDER } from "../compatibility/vehicles/field-kinds";
import {
  isWorking,
  leadingIndex,
  type Restriction,
  type Values,
  type VehicleType,
} from "../compatibility/vehicles/vehicle";
import type { TrainPhrases } from "./train-phrases";

export interface TrainRow {
  readonly label: string;
  readonly value: string;
}

/** The train's own values, or one vehicle's. A train without vehicles has one part, without a title. */
export interface TrainPart {
  readonly title: string | null;
  readonly rows: readonly TrainRow[];
}

const valueRows = (say: TrainPhrases, values: Values): TrainRow[] =>
  FIELDS_IN_ORDER.filter((field) => values[field] !== undefined).map((field) => ({
    label: say.t(`field.${field}`),
    value: say.value(values, field),
  }));

const configurationRows = (say: TrainPhrases, { configurations = [] }: VehicleType): TrainRow[] =>
  configurations
    .map((configuration) => ({ label: say.configuration(configuration), value: say.values(configuration.values) }))
    .filter(({ value }) => value !== "");

export const restrictionRow = (say: TrainPhrases, { state, values, text }: Restriction): TrainRow => ({
  label: say.t("restrictions.label", { state: say.state(state) }),
  value: [say.values(values), text].filter(Boolean).join("\n"),
});

function vehicleRows(say: TrainPhrases, vehicle: VehicleType): TrainRow[] {
  const { t } = say;
  return [
    ...(vehicle.typeId ? [{ label: t("facts.typeId"), value: vehicle.typeId }] : []),
    ...valueRows(say, vehicle),
    ...configurationRows(say, vehicle).map(({ label, value }) => ({
      label: t("configurations.label", { configuration: label }),
      value,
    })),
    ...(vehicle.restrictions ?? []).map((restriction) => restrictionRow(say, restriction)),
    ...(vehicle.suggestions ?? []).map(({ field, original }) => ({
      label: t(`field.${field}`),
      value: t("value.unconfirmed", { original }),
    })),
  ];
}

/** All that is stated, and nothing of what is not. */
export function trainParts(say: TrainPhrases, train: ComposedTrain): TrainPart[] {
  const { t } = say;
  const { vehicles = [] } = train;
  const own = valueRows(say, train);
  if (vehicles.length === 0) return [{ title: null, rows: own }];
  const parts = vehicles.map((vehicle, index) => {
    const role = { leading: String(index === leadingIndex(vehicles)), working: String(isWorking(vehicle)) };
    return {
      title: t("composition.counted", { count: vehicle.count ?? 1, name: say.vehicle(vehicle, index) }),
      rows: [{ label: t("facts.role"), value: t("composition.role", role) }, ...vehicleRows(say, vehicle)],
    };
  });
  return own.length > 0 ? [{ title: t("composition.whole"), rows: own }, ...parts] : parts;
}
