import type { ComposedTrain } from "../../compatibility/composed-train";
import type { Values, Vehicle } from "../../compatibility/vehicles/vehicle";
import { listOf, term } from "../../language/local";
import { trainPhrases } from "../../language/train-words";
import { words } from "../../language/words";
import { withEdits, type Edit } from "./edit";

const distinctList = (items: readonly string[]): string => listOf(new Set(items));

const layersOf = (vehicle: Vehicle): Values[] => [
  vehicle,
  ...[...(vehicle.configurations ?? []), ...(vehicle.restrictions ?? [])].map(({ values = {} }) => values),
];

const allLayers = (train: ComposedTrain): Values[] => [train, ...(train.vehicles ?? []).flatMap(layersOf)];

function whatChanges(train: ComposedTrain, changed: ComposedTrain, edits: readonly [Edit, ...Edit[]]): string {
  const [{ field, item, pantograph, fewer }] = edits;
  const label = words(`train.field.${field}`);
  if (fewer) {
    const [before = 1, after = 1] = [train, changed].map(({ vehicles }) => vehicles?.[fewer.vehicle]?.count);
    return words("reach.openings.change.fewer", { before, after });
  }
  if (pantograph) {
    const { head, strip = "", metal } = pantograph;
    const kind = metal === undefined ? (strip ? "pantographAndStrip" : "pantograph") : "pantographAndMetal";
    const voltages = distinctList(edits.map((edit) => term(String(edit.item))));
    return words(`reach.openings.change.${kind}`, { head, strip, metal: metal ?? 0, voltages });
  }
  if (item !== undefined)
    return words("reach.openings.change.add", { label, item: trainPhrases().option(field, item) });
  if (field === "selfPowered") return words("reach.openings.change.ownPower");

  const [old, fresh] = [train, changed].map((one) => allLayers(one).map((layer) => trainPhrases().value(layer, field)));
  const differing = (values: readonly string[] = []): string =>
    distinctList(values.filter((_, index) => old?.[index] !== fresh?.[index]));
  return words("reach.openings.change.set", { label, before: differing(old), after: differing(fresh) });
}

/** One change in a phrase, with the vehicles that it touches if the train has several. */
export function changeWords(train: ComposedTrain, edits: readonly [Edit, ...Edit[]]): string {
  const changed = withEdits(train, edits);
  const touched = (train.vehicles ?? []).flatMap((vehicle, index) =>
    JSON.stringify(vehicle) === JSON.stringify(changed.vehicles?.[index]) ? [] : trainPhrases().vehicle(vehicle, index),
  );
  const change = whatChanges(train, changed, edits);
  return touched.length > 0 && train.vehicles?.length !== 1
    ? words("reach.openings.change.onVehicles", { change, vehicles: distinctList(touched) })
    : change;
}
