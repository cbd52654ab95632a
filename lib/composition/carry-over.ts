// DB InfraGO's description of the messages, chapter 6: optional data that is omitted keeps its last value.
import { isStated, valueAt } from "./fields";
import type { JourneySection, Unit } from "./message";
import { hasExceptionalGauging } from "./vehicles";

const LIGHT_ENGINE = "3";

/** Another count of vehicles shows that the old list of wagons is out of date. */
const mayHaveSameWagons = ({ train }: JourneySection, earlier: JourneySection): boolean =>
  train.trainType !== LIGHT_ENGINE &&
  (train.numberOfVehicles ?? earlier.train.numberOfVehicles) === earlier.train.numberOfVehicles;

const namesOf = ({ vehicleNumbers, trainsetId }: Unit): string => [...vehicleNumbers, trainsetId ?? ""].join("");

/** In the same place, and not named as another. After a reversal, its role tells whether the places were counted anew. */
function sameUnit(unit: Unit, section: JourneySection, earlier: JourneySection): Unit | undefined {
  if (section.numberOfUnits !== earlier.numberOfUnits) return undefined;
  const isTurned = section.direction !== earlier.direction;
  return earlier.units.find(
    (other) =>
      other.position === unit.position &&
      other.powered === unit.powered &&
      (isTurned || other.tractionMode === unit.tractionMode) &&
      ["", namesOf(other)].includes(namesOf(unit)),
  );
}

/** The last values of a stretch of several sections are those that held on all of it. Out of gauge on a part is enough. */
export function sharedBy(sections: readonly JourneySection[]): JourneySection | undefined {
  const [first, ...others] = sections;
  if (!first || others.length === 0) return first;
  const isShared = (field: string): boolean =>
    others.every((other) => JSON.stringify(valueAt(other, field)) === JSON.stringify(valueAt(first, field)));
  const shared = Object.fromEntries(Object.entries(first.train).filter(([key]) => isShared(`train.${key}`)));
  const outOfGauge = sections.some(hasExceptionalGauging) && { exceptionalGauging: true };
  return {
    ...first,
    train: { protectionSystems: [], radioSystems: [], ...shared, ...outOfGauge },
    locomotives: isShared("locomotives") ? first.locomotives : [],
    wagons: isShared("wagons") ? first.wagons : [],
    units: isShared("units") ? first.units : first.units.map(({ position }) => ({ position, vehicleNumbers: [] })),
  };
}

/** `carriedOver` has fields within the section: train.brakingRatio, locomotives, wagons, units.0.locoType. */
export function withCarriedOver(
  section: JourneySection,
  earlier: JourneySection,
): { section: JourneySection; carriedOver: string[] } {
  const carriedOver: string[] = [];
  const isOfOtherKind = section.units.length > 0 !== earlier.units.length > 0;
  if (isOfOtherKind) return { section, carriedOver };
  function filled<Values extends object>(scope: string, values: Values, last: Partial<Values> = {}): Values {
    const kept = Object.entries(last).filter(([key, value]) => isStated(value) && !isStated(valueAt(values, key)));
    carriedOver.push(...kept.map(([key]) => scope + key));
    return { ...values, ...Object.fromEntries(kept) };
  }
  // A train that omits its protection systems is pushed, and has none at its head.
  const train = filled("train.", section.train, { ...earlier.train, protectionSystems: [] });
  const vehicles = filled("", section, {
    locomotives: earlier.locomotives,
    wagons: mayHaveSameWagons(section, earlier) ? earlier.wagons : [],
  });
  const units = section.units.map((unit, index) => filled(`units.${index}.`, unit, sameUnit(unit, section, earlier)));
  return { section: { ...vehicles, train, units }, carriedOver };
}
