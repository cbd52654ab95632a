import type { TrackInForce } from "../network/in-force";
import type { ComposedTrain } from "./composed-train";
import type { Train } from "./train";
import { resultOf, VehicleFormation, type Formation } from "./vehicles/formation";
import { ANYWHERE, situationOf, type Situation } from "./vehicles/situation";
import { placing, type Unit } from "./vehicles/unit";
import { leadingIndex, valuesOf } from "./vehicles/vehicle";
import { inCommon, ofTheTrain } from "./vehicles/whole-train";

export type { Formation };

type Placed = (state: string, track?: TrackInForce) => Formation;

function formationsOf({ vehicles = [], ...train }: ComposedTrain): [Train, Placed] {
  if (vehicles.length === 0) {
    const formation: Formation = { judge: (rule, question) => resultOf(rule, question, train), results: [] };
    return [train, () => formation];
  }
  const [stated, placings] = [valuesOf(train), vehicles.map(placing)];
  const isConfigured = vehicles.some(({ configurations }) => configurations?.length);
  const byPlace = new Map<string, Map<Situation, Formation>>();
  const byUnits = new Map<string, Formation>();
  const ids = new Map<Unit, number>();

  function formationIn(state: string, situation: Situation): Formation {
    const units = placings.map((at) => at(state, situation));
    for (const unit of units) if (!ids.has(unit)) ids.set(unit, ids.size);
    const key = units.map((unit) => ids.get(unit)).join();
    const formation = byUnits.get(key) ?? new VehicleFormation(stated, units, leadingIndex(vehicles));
    byUnits.set(key, formation);
    return formation;
  }

  const placed: Placed = (state, track) => {
    const situation = isConfigured && track ? situationOf(track) : ANYWHERE;
    let inState = byPlace.get(state);
    if (!inState) byPlace.set(state, (inState = new Map<Situation, Formation>()));
    let formation = inState.get(situation);
    if (!formation) inState.set(situation, (formation = formationIn(state, situation)));
    return formation;
  };
  const anywhere = placings.map((at) => at());
  return [{ ...train, ...valuesOf({ ...inCommon(stated, anywhere), ...ofTheTrain(stated, anywhere) }) }, placed];
}

export class Consist {
  /** The values of the train as a whole, in its least favourable configuration. */
  readonly whole: Train;
  /** Places at which the train is the same share one formation, and so its answers. At a point there is no track. */
  readonly at: Placed;

  constructor(train: ComposedTrain) {
    [this.whole, this.at] = formationsOf(train);
  }
}
