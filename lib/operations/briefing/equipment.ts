/** What a train has on board, whether it is described as a whole or by its vehicles. Undefined is "not stated". */
import type { ComposedTrain } from "../../compatibility/composed-train";
import type { Train, TrainField } from "../../compatibility/train";
import { situationOf } from "../../compatibility/vehicles/situation";
import { placing } from "../../compatibility/vehicles/unit";
import { leadingIndex, valuesOf } from "../../compatibility/vehicles/vehicle";
import type { TrackInForce } from "../../network/in-force";

export type Brake = "magneticBrake" | "eddyBrake" | "regenerativeBrake";

export interface Equipment {
  /** Each vehicle in each of its configurations, with the train's values in its gaps. */
  readonly variants: readonly Train[];
  /** False only where it is certain that nothing draws current. */
  readonly mayBeElectric: boolean;
  readonly supplies: readonly string[] | undefined;
  mayHave(brake: Brake): boolean;
  /** The protection and radio of the leading cab, as far as its configurations agree on them. */
  cab(state?: string, track?: TrackInForce | null): Train;
}

const CAB_FIELDS: readonly TrainField[] = [
  "etcsLevels",
  "etcsBaseline",
  "escTypes",
  "trainIntegrity",
  "etcsInfill",
  "classB",
  "gsmr",
  "classBRadios",
];

function agreedOn([first = {}, ...others]: readonly Train[]): Train {
  const isAgreed = (field: TrainField): boolean =>
    others.every((other) => JSON.stringify(other[field]) === JSON.stringify(first[field]));
  return valuesOf(first, CAB_FIELDS.filter(isAgreed));
}

/** As in the route check, a self-powered unit that names neither a supply nor a pantograph has none. */
const suppliesOf = ({ energySystems, selfPowered, pantographs }: Train): readonly string[] | undefined =>
  energySystems ?? (selfPowered && !pantographs?.length ? [] : undefined);

export function equipmentOf({ vehicles = [], ...train }: ComposedTrain): Equipment {
  const stated = valuesOf(train);
  const placings = (vehicles.length > 0 ? vehicles : [stated]).map(placing);
  const filled = (variants: readonly Train[]): Train[] => variants.map((variant) => ({ ...stated, ...variant }));
  const units = placings.map((at) => at());
  const variants = filled(units.flatMap((unit) => unit.variants));
  const working = filled(units.flatMap((unit) => (unit.working ? unit.variants : [])));
  const lists = working.map(suppliesOf);
  const supplies = lists.includes(undefined) ? undefined : [...new Set(lists.flatMap((list) => list ?? []))];
  const mayBeElectric = supplies?.length !== 0;
  const leading = placings[leadingIndex(vehicles)];
  return {
    variants,
    mayBeElectric,
    supplies,
    mayHave: (brake) =>
      brake === "regenerativeBrake"
        ? mayBeElectric && working.some((variant) => variant[brake]?.fitted !== false)
        : variants.some((variant) => variant[brake]?.fitted !== false),
    cab: (state, track) => agreedOn(filled(leading?.(state, track ? situationOf(track) : undefined).variants ?? [])),
  };
}
