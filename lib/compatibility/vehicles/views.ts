/** A train of several vehicles as the rules see it: as several plain trains. */
import { isUnstated, type TrainField } from "../train";
import { distinct } from "./configurations";
import type { Unit } from "./unit";
import { TRAIN_FIELDS, valuesOf, type Values } from "./vehicle";
import { highestSpeed, inCommon, ofTheTrain } from "./whole-train";

const NO_TRACTION: Values = {
  selfPowered: false,
  energySystems: [],
  pantographs: [],
  regenerativeBrake: { fitted: false },
};
const NO_LOAD: Values = { swapBodyProfile: "none", semiTrailerProfile: "none" };

interface View {
  /** What the vehicle itself does not state. */
  readonly lacking: readonly TrainField[];
  /** With the train's values in its gaps, at the train's lowest and highest speed. */
  readonly own: readonly Values[];
  /** The same with the train's values on top. */
  readonly overall: readonly Values[];
}

export interface SeenUnit {
  readonly name: string;
  readonly working: boolean;
  readonly selfPowered: boolean | undefined;
  /** One for each variant. */
  readonly views: readonly View[];
}

export function seenUnits(stated: Values, units: readonly Unit[]): SeenUnit[] {
  const whole = ofTheTrain(stated, units);
  const wholes = distinct([whole, { ...whole, maxSpeed: highestSpeed(stated, units) }]);
  const together = { ...stated, ...valuesOf(inCommon(stated, units)) };
  return units.map(({ name, working, variants }) => {
    const inTrain = (values: Values): Values[] =>
      wholes.map((train) => ({ ...values, ...(!working && NO_TRACTION), ...train }));
    const views = variants.map((variant) => {
      const values = { ...stated, ...(variant.freight === false && NO_LOAD), ...variant };
      const lacking = TRAIN_FIELDS.filter((field) => isUnstated(variant, field));
      return { lacking, own: inTrain(values), overall: inTrain({ ...values, ...together }) };
    });
    const powers = [...new Set(variants.map(({ selfPowered }) => selfPowered ?? stated.selfPowered))];
    return { name, working, views, selfPowered: powers.length === 1 ? powers[0] : undefined };
  });
}

/** With the fields that one rule reads. Views that differ only in others become one. */
export function narrowedTo(unit: SeenUnit, fields: readonly TrainField[]): SeenUnit {
  const narrowed = (all: readonly Values[]): Values[] => distinct(all.map((values) => valuesOf(values, fields)));
  const views = unit.views.map((view) => {
    const [own, overall] = [narrowed(view.own), narrowed(view.overall)];
    const isTheSame = JSON.stringify(own) === JSON.stringify(overall);
    return { lacking: view.lacking.filter((field) => fields.includes(field)), own, overall: isTheSame ? [] : overall };
  });
  return { ...unit, views: distinct(views) };
}
