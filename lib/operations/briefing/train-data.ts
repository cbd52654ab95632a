/** The data that rule 6.4.1 has the train preparer enter or confirm. Null is "to be stated". */
import type { ComposedTrain } from "../../compatibility/composed-train";
import { Consist } from "../../compatibility/consist";
import { covers } from "../../compatibility/rules/load";
import type { Train } from "../../compatibility/train";
import type { BrakePosition } from "../../composition/braking";
import { equipmentOf } from "./equipment";
import type { Particulars } from "./request";
import { isSame } from "./sites";
import { trainCategory, type TrainCategory } from "./train-category";

/** The checked train's own value, one that follows from its vehicles, or one stated for this run. */
export type Source = "train" | "vehicles" | "run";

export type Sourced<Value> = { readonly value: Value; readonly source: Source } | null;

export interface TrainData {
  readonly category: TrainCategory;
  readonly cantDeficiencyMillimetres: Sourced<number>;
  readonly lengthMetres: Sourced<number>;
  readonly brakePosition: Sourced<BrakePosition>;
  readonly brakePercentage: Sourced<number>;
  /** In km/h. */
  readonly maxSpeed: Sourced<number>;
  readonly axleLoadCategory: Sourced<string>;
  /** No description of a train holds it. */
  readonly airtight: null;
  /** The national systems on board. Each may ask for data of its own. */
  readonly nationalSystems: Sourced<readonly string[]>;
  readonly trainNumber: Sourced<string>;
}

const sourced = <Value>(value: Value | undefined, source: Source): Sourced<Value> =>
  value === undefined ? null : { value, source };

/** Undefined if a vehicle lacks it. */
function ofEach<Field extends keyof Train>(
  all: readonly Train[],
  field: Field,
): NonNullable<Train[Field]>[] | undefined {
  const values = all.map((one) => one[field]).filter((value) => value !== undefined);
  return values.length === all.length ? values : undefined;
}

/** The one that covers all others. D2 and C4 together have none. */
const heaviest = (categories: readonly string[]): string | undefined =>
  categories.find((one) => categories.every((other) => one === other || covers(one, other) === "yes"));

function tiltingOf(variants: readonly Train[]): boolean | undefined {
  if (variants.some(({ tilting }) => tilting === false)) return false;
  return ofEach(variants, "tilting") && true;
}

export function trainDataOf(train: ComposedTrain, run: Particulars): TrainData {
  const { whole } = new Consist(train);
  const equipment = equipmentOf(train);
  const { variants } = equipment;
  const ofTrain = <Value>(value: Value | undefined, stated: unknown): Sourced<Value> =>
    sourced(value, isSame(value, stated) ? "train" : "vehicles");

  const [deficiencies, categories] = [ofEach(variants, "cantDeficiency"), ofEach(variants, "lineCategory")];
  const limits = [train, ...variants].flatMap(({ cantDeficiency }) => cantDeficiency ?? []);
  const own = Math.min(...limits);
  // What was stated for the run never lifts the train above a limit that it was checked with.
  const cantDeficiency =
    run.cantDeficiency !== undefined && run.cantDeficiency <= own
      ? sourced(run.cantDeficiency, "run")
      : ofTrain(deficiencies || run.cantDeficiency !== undefined ? own : undefined, train.cantDeficiency);

  return {
    category: trainCategory(
      { ...whole, tilting: tiltingOf(variants), cantDeficiency: cantDeficiency?.value },
      run.brakePosition,
    ),
    cantDeficiencyMillimetres: cantDeficiency,
    lengthMetres: ofTrain(whole.length, train.length),
    brakePosition: sourced(run.brakePosition, "run"),
    brakePercentage: sourced(run.brakePercentage, "run"),
    maxSpeed: ofTrain(whole.maxSpeed, train.maxSpeed),
    axleLoadCategory: ofTrain(categories && heaviest(categories.concat(train.lineCategory ?? [])), train.lineCategory),
    airtight: null,
    nationalSystems: ofTrain(equipment.cab().classB, train.classB),
    trainNumber: sourced(run.trainNumber, "run"),
  };
}
