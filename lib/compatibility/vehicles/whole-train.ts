/**
 * The values of a train that follow from its vehicles. Each is missing if one vehicle's is, unless it is
 * stated for the train, and a stated value never hides a worse one.
 */
import type { TrainField } from "../train";
import type { Values } from "./vehicle";

/** These do not follow from several vehicles' own values, so a train of several must state them. */
export const NOT_DERIVED: readonly TrainField[] = ["maxGradient", "stoppingDistance", "spacing"];

export interface Member {
  readonly count: number;
  readonly working: boolean;
  /** Every set of values that it may have here. */
  readonly variants: readonly Values[];
}

type Amount = { [Field in keyof Values]-?: Values[Field] extends number | undefined ? Field : never }[keyof Values];
type Worse<Value> = (a: Value, b: Value) => Value;

const lower: Worse<number> = (a, b) => Math.min(a, b);
const higher: Worse<number> = (a, b) => Math.max(a, b);
const both: Worse<boolean> = (a, b) => a && b;
const shared: Worse<number[]> = (a, b) => a.filter((item) => b.includes(item));

function worst<Value>(
  stated: Value | undefined,
  all: readonly (Value | undefined)[],
  worse: Worse<Value>,
): Value | undefined {
  const known: Value[] = [stated, ...all].filter((value) => value !== undefined);
  return known.length === 0 || (stated === undefined && all.includes(undefined)) ? undefined : known.reduce(worse);
}

const each = <Field extends keyof Values>(members: readonly Member[], field: Field): Values[Field][] =>
  members.flatMap(({ variants }) => variants.map((variant) => variant[field]));

const unitsIn = (members: readonly Member[]): number => members.reduce((units, { count }) => units + count, 0);

function sum(stated: Values, members: readonly Member[], field: Amount, worse = higher): number | undefined {
  if (stated[field] === undefined && each(members, field).includes(undefined)) return undefined;
  const total = members.reduce((soFar, member) => {
    const known = each([member], field).filter((value) => value !== undefined);
    return soFar + member.count * (known.length > 0 ? known.reduce(worse) : 0);
  }, 0);
  return Math.max(stated[field] ?? 0, Math.round(total * 1000) / 1000);
}

/** For the fields that are not derived: a unit that runs alone is the train. */
const ofOneUnit = (
  stated: Values,
  members: readonly Member[],
  field: Amount,
  worse: Worse<number>,
): number | undefined =>
  worst(stated[field], unitsIn(members) > 1 ? [...each(members, field), undefined] : each(members, field), worse);

const isWagon = (stated: Values, { working, variants }: Member): boolean =>
  variants.some(
    ({ freight, passengers }) => freight ?? (!working && (stated.freight ?? !(passengers ?? stated.passengers))),
  );

/** Yes if any vehicle says so. */
function any(stated: boolean | undefined, all: readonly (boolean | undefined)[]): boolean | undefined {
  return all.includes(true) ? true : worst(stated, all, (a, b) => a || b);
}

/** What belongs to the train, and means nothing else for one of its vehicles. A missing value is an undefined member. */
export function ofTheTrain(stated: Values, members: readonly Member[]): Values {
  const working = members.filter((member) => member.working);
  const electric = working.filter(({ variants }) => variants.some(({ energySystems }) => energySystems?.length !== 0));
  const wagons = members.filter((member) => isWagon(stated, member));
  const coaches = members.filter(({ variants }) => variants.some(({ passengers }) => passengers !== false));
  return {
    passengers: any(stated.passengers, each(members, "passengers")),
    freight: wagons.length > 0 || any(stated.freight, each(members, "freight")),
    length: sum(stated, members, "length"),
    // The vehicles' own distances add up to less than the train's, which is the safe side.
    firstToLastAxle:
      unitsIn(members) > 1
        ? (stated.firstToLastAxle ?? sum({}, members, "firstToLastAxle", lower))
        : worst(stated.firstToLastAxle, each(members, "firstToLastAxle"), lower),
    maxSpeed: worst(stated.maxSpeed, each(members, "maxSpeed"), lower),
    maxAcceleration: worst(stated.maxAcceleration, each(working, "maxAcceleration"), higher),
    maxGradient: ofOneUnit(stated, members, "maxGradient", lower),
    stoppingDistance: ofOneUnit(stated, members, "stoppingDistance", higher),
    maxCurrent: sum(stated, electric, "maxCurrent"),
    canLimitCurrent: worst(stated.canLimitCurrent, each(electric, "canLimitCurrent"), both),
    raisedPantographs: sum(stated, electric, "raisedPantographs"),
    spacing: ofOneUnit(stated, electric, "spacing", lower),
    quietWagons: worst(stated.quietWagons, each(wagons.length > 0 ? wagons : members, "quietWagons"), both),
    platformHeights: worst(stated.platformHeights, each(coaches, "platformHeights"), shared),
  };
}

/** What all vehicles can do together. One track or siding must suit them all. */
export const inCommon = (stated: Values, members: readonly Member[]): Values => ({
  wheelsetGauges: worst(stated.wheelsetGauges, each(members, "wheelsetGauges"), shared),
  minCurveRadius: worst(stated.minCurveRadius, each(members, "minCurveRadius"), higher),
  minVerticalRadius: worst(stated.minVerticalRadius, each(members, "minVerticalRadius"), higher),
  parkingGradient: worst(stated.parkingGradient, each(members, "parkingGradient"), lower),
});

/** The speed of the train if each vehicle runs in its fastest configuration. A bridge must bear that too. */
export const highestSpeed = (stated: Values, members: readonly Member[]): number | undefined =>
  worst(
    stated.maxSpeed,
    members.map((member) => worst(undefined, each([member], "maxSpeed"), higher)),
    lower,
  );
