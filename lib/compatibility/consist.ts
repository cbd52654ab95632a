import type { TrackInForce } from "../network/in-force";
import { remembered } from "../network/once";
import type { ComposedTrain } from "./composed-train";
import type { Train } from "./train";
import { forming, resultOf, type Formation } from "./vehicles/formation";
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
  const formationOf = forming(stated, leadingIndex(vehicles));
  const isConfigured = vehicles.some(({ configurations }) => configurations?.length);
  const byPlace = new Map<string, Map<Situation, Formation>>();
  const [byUnits, ids] = [new Map<string, Formation>(), new Map<Unit, number>()];

  function formationIn(state: string, situation: Situation): Formation {
    const units = placings.map((at) => at(state, situation));
    const key = units.map((unit) => remembered(ids, unit, () => ids.size)).join();
    return remembered(byUnits, key, () => formationOf(units));
  }

  const placed: Placed = (state, track) => {
    const situation = isConfigured && track ? situationOf(track) : ANYWHERE;
    const inState = remembered(byPlace, state, () => new Map<Situation, Formation>());
    return remembered(inState, situation, () => formationIn(state, situation));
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
