/** The vehicles of either kind of message in one form, from head to tail. The browser loads this file too. */
import { FROM_TAIL, roleOf, type TractionRole, type TractionType } from "../../composition/codes";
import type { JourneySection, Locomotive, Unit, Wagon } from "../../composition/message";

export interface Series {
  /** The number of the state of registration, such as 80. */
  readonly country: string;
  readonly series: string;
  readonly serial?: string;
}

export interface Car {
  readonly kind: "locomotive" | "trainset" | "wagon" | "coach";
  readonly working: boolean;
  readonly role?: TractionRole;
  readonly tractionType?: TractionType;
  readonly number?: string;
  /** Of a wagon or a coach, the four digits of its number that tell its kind. */
  readonly series?: Series;
  readonly typeName?: string;
  readonly lengthMetres?: number;
  readonly axles?: number;
  /** With its load, where that is stated. */
  readonly tonnes?: number;
  readonly maxSpeedKmh?: number;
  readonly gauge?: string;
  readonly exceptionalGauging?: boolean;
}

/** A European vehicle number has two digits for its kind, two for the state, four for the series and three more. */
function seriesIn(number = ""): Series | undefined {
  const [, country, series, serial] = /^\d\d(\d\d)(\d{4})(\d{3})\d$/.exec(number) ?? [];
  return country && series ? { country, series, serial } : undefined;
}

function tractionOf({ locoType, tractionMode, tractionType }: Locomotive | Unit, number?: string): Partial<Car> {
  const stated = locoType && { country: locoType.countryCode, series: locoType.series, serial: locoType.serial };
  return { number, tractionType, role: tractionMode && roleOf(tractionMode), series: stated ?? seriesIn(number) };
}

function bodyOf(body: Wagon | Unit): Partial<Car> {
  const { axles, maxSpeedKmh, lengthOverBuffersCm, emptyWeightKg, loadWeightKg, loadingGauge } = body;
  return {
    ...{ axles, maxSpeedKmh, gauge: loadingGauge },
    lengthMetres: lengthOverBuffersCm && lengthOverBuffersCm / 100,
    tonnes: ((emptyWeightKg ?? 0) + (loadWeightKg ?? 0)) / 1000 || undefined,
    exceptionalGauging: Boolean(body.exceptionalProfile ?? body.exceptionalPermit ?? body.exceptionalPermitIssuer),
  };
}

const isTrainset = (type?: TractionType): boolean => type?.[1] === "2";

function freightCars({ locomotives, wagons }: JourneySection): Car[] {
  const last = Math.max(0, ...wagons.map(({ position }) => position));
  const placeOf = ({ tractionMode, afterWagon }: Locomotive): number => {
    const role = tractionMode ? roleOf(tractionMode) : "head";
    if (role === "middle") return (afterWagon ?? Math.floor(last / 2)) + 0.5;
    return { head: 0, rear: last + 1, banking: last + 2, bankingUncoupled: last + 3 }[role];
  };
  const placed = [
    ...locomotives.map((one): [number, Car] => [
      placeOf(one),
      { kind: isTrainset(one.tractionType) ? "trainset" : "locomotive", working: true, ...tractionOf(one, one.number) },
    ]),
    ...wagons.map((one): [number, Car] => [
      one.position,
      { kind: "wagon", working: false, number: one.number, series: seriesIn(one.number), ...bodyOf(one) },
    ]),
  ];
  return placed.sort(([a], [b]) => a - b).map(([, car]) => car);
}

export const countsTrainsets = ({ unitKind }: JourneySection): boolean => unitKind === "2";

function passengerCars(section: JourneySection): Car[] {
  const cars = section.units
    .toSorted((a, b) => a.position - b.position)
    .map((unit): Car => {
      const working = unit.powered ?? (unit.tractionMode ?? unit.locoType ?? unit.tractionType) !== undefined;
      const single = working || unit.locoType ? "locomotive" : "coach";
      return {
        kind: countsTrainsets(section) || isTrainset(unit.tractionType) ? "trainset" : single,
        working,
        typeName: unit.hauledType,
        ...tractionOf(unit, unit.vehicleNumbers[0]),
        ...bodyOf(unit),
      };
    });
  return section.direction === FROM_TAIL ? cars.reverse() : cars;
}

/** A section does not carry its message's kind, but only a passenger message has these. */
export const isOfPassengerMessage = ({ units, unitKind, numberOfUnits, direction, train }: JourneySection): boolean =>
  units.length > 0 || (unitKind ?? numberOfUnits ?? direction ?? train.pushPull ?? train.tilting) !== undefined;

export interface Lineup {
  readonly cars: readonly Car[];
  /** How many more vehicles the message counts than it describes. Null where it does not count them. */
  readonly undescribed: number | null;
}

export function lineupOf(section: JourneySection): Lineup {
  const cars = [...freightCars(section), ...passengerCars(section)];
  const count = section.numberOfUnits || section.train.numberOfVehicles;
  return { cars, undescribed: count ? Math.max(0, count - cars.length) : null };
}
