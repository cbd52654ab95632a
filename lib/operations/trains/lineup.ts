/** The vehicles of either kind of message in one form, from head to tail. The browser loads this file too. */
import { IN_TRAINSETS, isTrainset, roleOf, type TractionRole, type TractionType } from "../../composition/codes";
import type { JourneySection, Locomotive, Unit, Wagon } from "../../composition/message";
import {
  asPainted,
  isOutOfGauge,
  isPowered,
  isUndercounted,
  vehiclesInOrder,
  type PlacedVehicle,
} from "../../composition/vehicles";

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
    axles,
    maxSpeedKmh,
    gauge: loadingGauge,
    lengthMetres: lengthOverBuffersCm && lengthOverBuffersCm / 100,
    tonnes: ((emptyWeightKg ?? 0) + (loadWeightKg ?? 0)) / 1000 || undefined,
    exceptionalGauging: isOutOfGauge(body),
  };
}

export const countsTrainsets = ({ unitKind }: JourneySection): boolean => unitKind === IN_TRAINSETS;

function carOf({ kind, vehicle }: PlacedVehicle, section: JourneySection): Car {
  if (kind === "wagon")
    return { kind, working: false, number: vehicle.number, series: seriesIn(vehicle.number), ...bodyOf(vehicle) };
  const inTrainset = countsTrainsets(section) || isTrainset(vehicle.tractionType);
  if (kind === "locomotive")
    return { kind: inTrainset ? "trainset" : kind, working: true, ...tractionOf(vehicle, vehicle.number) };
  const working = isPowered(vehicle);
  const single = working || vehicle.locoType ? "locomotive" : "coach";
  return {
    kind: inTrainset ? "trainset" : single,
    working,
    typeName: vehicle.hauledType,
    ...tractionOf(vehicle, vehicle.vehicleNumbers[0]),
    ...bodyOf(vehicle),
  };
}

/** A section does not carry its message's kind, but only a passenger message has these. */
export const isOfPassengerMessage = ({ units, unitKind, numberOfUnits, direction, train }: JourneySection): boolean =>
  units.length > 0 || (unitKind ?? numberOfUnits ?? direction ?? train.pushPull ?? train.tilting) !== undefined;

export interface Lineup {
  readonly cars: readonly Car[];
  /** How many more vehicles the message counts than it describes. Null where it has no count that can be true. */
  readonly undescribed: number | null;
}

/** Whether the train is too long to consist of the vehicles that it describes, or of one where it describes none. */
export const isLongerThanListed = (section: JourneySection): boolean =>
  isUndercounted({ ...section, numberOfUnits: vehiclesInOrder(section).length || 1 });

export function lineupOf(section: JourneySection): Lineup {
  const cars = vehiclesInOrder(section).map((vehicle) => carOf(vehicle, section));
  const count = section.numberOfUnits || section.train.numberOfVehicles;
  if (!count || isUndercounted(section)) return { cars, undescribed: null };
  return { cars, undescribed: Math.max(0, count - cars.length) };
}

/** Without a number, the series. */
export const numberText = (car: Car): string | undefined =>
  car.number === undefined ? seriesText(car) : asPainted(car.number);

/** Such as 80 0193-001. */
const seriesText = ({ series, typeName }: Car): string | undefined =>
  series ? [`${series.country} ${series.series}`, ...(series.serial ? [series.serial] : [])].join("-") : typeName;
