/** The changes to one train, with what each of them gains. */
import type { ComposedTrain } from "../../compatibility/composed-train";
import type { TrainField } from "../../compatibility/train";
import { groupBy } from "../../network/group-by";
import { changeWords } from "./change-words";
import type { Edit } from "./edit";
import { fewestChanges, type Solution } from "./fewest-changes";
import type { Place } from "./places";
import { isFail, isOwnPower, Trials, type Trial } from "./trials";

export interface Extent {
  readonly lengthMetres: number;
  readonly points: number;
}

export interface TrainChange {
  readonly field: TrainField;
  readonly message: string;
  /** What would fail without it, even with all the other changes. */
  readonly gains: Extent;
  /** What it opens without them. */
  readonly gainsAlone: Extent;
}

export interface TrainPlan {
  readonly train: ComposedTrain;
  readonly changes: readonly TrainChange[];
  readonly smallest: boolean;
  /** Places that do not fail, but have an open question that they had not before; and its rules. */
  readonly unsettled: readonly Place[];
  readonly unsettledRules: readonly string[];
  readonly stillFailing: readonly Place[];
}

export const extentOf = (places: readonly Place[]): Extent => ({
  lengthMetres: places.reduce((sum, { lengthMetres }) => sum + lengthMetres, 0),
  points: places.filter(({ isPoint }) => isPoint).length,
});

const failing = (places: readonly Place[], { assessor }: Trial): Place[] =>
  places.filter((place) => isFail(place.judge(assessor)));

const openRules = (place: Place, { assessor }: Trial): string[] =>
  place.judge(assessor).results.flatMap(({ outcome, rule }) => (outcome === "unknown" ? rule : []));

async function planOf(trials: Trials, places: readonly Place[], { edits, smallest }: Solution): Promise<TrainPlan> {
  const [before, after] = [await trials.of([]), await trials.of(edits)];
  const stillFailing = failing(places, after);
  const open = places.filter((place) => !stillFailing.includes(place));
  const opened = failing(open, before);
  const changes: TrainChange[] = [];
  for (const [key, own] of groupBy(edits, (edit) => edit.key)) {
    const without = await trials.of(edits.filter((edit) => edit.key !== key));
    const despite = failing(opened, await trials.of(own));
    changes.push({
      field: own[0].field,
      message: changeWords(before.train, own),
      gains: extentOf(failing(open, without)),
      gainsAlone: extentOf(opened.filter((place) => !despite.includes(place))),
    });
  }
  const newlyOpen = open.map((place) => {
    const known = openRules(place, before);
    return openRules(place, after).filter((rule) => !known.includes(rule));
  });
  return {
    train: after.train,
    smallest,
    stillFailing,
    changes: changes.sort((a, b) => b.gains.lengthMetres - a.gains.lengthMetres),
    unsettled: open.filter((_, index) => newlyOpen[index]?.length),
    unsettledRules: [...new Set(newlyOpen.flat())],
  };
}

/** Own power mends every fail of the energy supply at one stroke, so a plan that needs it comes with one that does not. */
export async function plansFor(train: ComposedTrain, places: readonly Place[]): Promise<[TrainPlan, TrainPlan | null]> {
  const trials = new Trials(train);
  const best = await fewestChanges(trials, places, () => true);
  const plan = await planOf(trials, places, best);
  if (!best.edits.some(isOwnPower)) return [plan, null];
  const staysElectric = (edit: Edit): boolean => !isOwnPower(edit);
  const other = await planOf(trials, places, await fewestChanges(trials, places, staysElectric));
  return [plan, other.stillFailing.every((place) => plan.stillFailing.includes(place)) ? other : null];
}
