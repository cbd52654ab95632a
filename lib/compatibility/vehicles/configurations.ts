/** Which of a vehicle's configurations may hold at a place. One is ruled out only where the register is certain. */
import { namesEtcs, systemsMeantBy } from "./protection-names";
import type { Protection, Situation } from "./situation";
import { isWorking, valuesOf, type Configuration, type Values, type Vehicle } from "./vehicle";

const PARTS = ["trackGauge", "voltage", "protection"] as const;

/** Of each part, those that the vehicle may be using. `sure` tells that the track has them. */
interface Narrowed<Part> {
  readonly parts: readonly Part[];
  readonly sure: boolean;
}

export interface InUse {
  readonly trackGauge: Narrowed<number>;
  readonly voltage: Narrowed<string>;
  readonly protection: Narrowed<string>;
}

export const distinct = <Item>(items: readonly Item[]): Item[] => [
  ...new Map(items.map((item) => [JSON.stringify(item), item])).values(),
];

const stated = <Part>(parts: readonly (Part | undefined)[]): Part[] =>
  [...new Set(parts)].filter((part) => part !== undefined);

function narrow<Part>(own: readonly Part[], offered: readonly Part[] | null): Narrowed<Part> {
  const shared = own.filter((part) => offered?.includes(part));
  return shared.length > 0 ? { parts: shared, sure: true } : { parts: own, sure: false };
}

interface NamedProtection {
  readonly name: string;
  readonly etcs: boolean;
  readonly family: readonly string[];
}

function narrowProtection(
  own: readonly NamedProtection[],
  { classB }: Vehicle,
  track: Protection | null,
): Narrowed<string> {
  const any = { parts: own.map(({ name }) => name), sure: false };
  if (!track) return any;
  const mayRunUnder = track.classB.filter((system) => classB?.includes(system) ?? true);
  if (mayRunUnder.some((system) => !own.some(({ family }) => family.includes(system)))) return any;
  const found = own.filter(
    ({ etcs, family }) => (etcs && track.etcs) || family.some((one) => track.classB.includes(one)),
  );
  const unread = own.filter(({ etcs, family }) => !etcs && family.length === 0);
  return found.length > 0 ? { parts: [...found, ...unread].map(({ name }) => name), sure: unread.length === 0 } : any;
}

export function narrowing(vehicle: Vehicle): (situation: Situation) => InUse {
  const { configurations = [], wheelsetGauges = [], energySystems = [] } = vehicle;
  const working = isWorking(vehicle);
  const ownGauges = stated([...configurations.map(({ trackGauge }) => trackGauge), ...wheelsetGauges]);
  const ownVoltages = stated([...configurations.map(({ voltage }) => voltage), ...energySystems]);
  const ownProtection = stated(configurations.map(({ protection }) => protection)).map((name) => ({
    name,
    etcs: namesEtcs(name),
    family: systemsMeantBy(name).family,
  }));
  return ({ trackGauges, voltages, protection }) => ({
    trackGauge: narrow(ownGauges, trackGauges),
    voltage: narrow(ownVoltages, working ? voltages : null),
    protection: narrowProtection(ownProtection, vehicle, working ? protection : null),
  });
}

export const agree = (a: Configuration, b: Configuration): boolean =>
  PARTS.every((part) => a[part] === undefined || b[part] === undefined || a[part] === b[part]);

const mayHold = (configuration: Configuration, inUse: InUse): boolean =>
  PARTS.every(
    (part) => configuration[part] === undefined || inUse[part].parts.some((one) => one === configuration[part]),
  );

export const merged = (layers: readonly Values[]): Values =>
  layers.reduce<Values>((all, layer) => Object.assign(all, layer), {});

/** Every set of values that the vehicle may have. No configuration lends its value to another. */
export function variantsOf(vehicle: Vehicle, inUse: InUse): Values[] {
  const possible = (vehicle.configurations ?? [])
    .filter((configuration) => mayHold(configuration, inUse))
    .map((configuration) => ({ ...configuration, values: valuesOf(configuration.values ?? {}) }));
  const cases: Configuration[] = [
    ...possible,
    ...inUse.trackGauge.parts.map((trackGauge) => ({ trackGauge })),
    ...inUse.voltage.parts.map((voltage) => ({ voltage })),
  ];
  const own = valuesOf(vehicle);
  const variants = cases.map((one) =>
    valuesOf({
      ...own,
      ...merged(possible.filter((other) => agree(one, other)).map(({ values }) => values)),
      ...one.values,
    }),
  );
  return variants.length > 0 ? distinct(variants) : [own];
}

/** A voltage and a protection system that the track has, and that the type has only apart. */
export function unconfigured({ configurations = [] }: Vehicle, inUse: InUse): string | undefined {
  const whole = configurations.filter(({ voltage, protection }) => voltage !== undefined && protection !== undefined);
  if (whole.length === 0 || !inUse.voltage.sure || !inUse.protection.sure) return undefined;
  const possible = whole.filter((configuration) => mayHold(configuration, inUse));
  return inUse.voltage.parts
    .flatMap((voltage) => inUse.protection.parts.map((protection) => ({ voltage, protection })))
    .filter((pair) => !possible.some((configuration) => agree(pair, configuration)))
    .map(({ voltage, protection }) => `${voltage} / ${protection}`)[0];
}
