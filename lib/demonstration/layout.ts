import type { Position } from "../network/elements";
import type { IsoDate, Validity } from "../network/validity";
import type { Facts, Vocabulary } from "./facts";
import { kilometresBetween, rounded } from "./geometry";
import type { Equipment, Grade, StatePlan } from "./plan";
import { BORDERS } from "./states/borders";

/** One release of one state, in the making. */
export interface Setting {
  readonly state: StatePlan;
  readonly vocabulary: Vocabulary;
  readonly seed: number;
  readonly effectiveFrom: IsoDate;
  /** When the state's next release takes effect. */
  readonly replacedOn: IsoDate | undefined;
}

/** A line in one release. */
export interface Line {
  readonly name: string;
  readonly grade: Grade;
  /** As it is when the release takes effect. */
  readonly equipment: Equipment;
  readonly versions: readonly { readonly validity: Validity; readonly equipment: Equipment }[];
  readonly misstated?: Facts;
}

export interface Call {
  readonly line: Line;
  readonly kilometre: number;
}

/** A future operational point. It gathers its calls as the lines are laid. */
export interface Stop {
  readonly id: string;
  /** Its number within the state, or among the border points. */
  readonly serial: number;
  readonly name: string;
  readonly role: "town" | "border" | "village";
  readonly position: Position;
  readonly calls: Call[];
}

/** A future section of line. */
export interface Span {
  readonly line: Line;
  readonly from: Stop;
  readonly to: Stop;
  readonly startKilometre: number;
  readonly lengthKilometres: number;
  readonly tunnelMetres?: number;
}

export const stopId = (prefix: string, serial: number): string => `${prefix}DEMO${String(serial).padStart(3, "0")}`;

/** The state's towns and all border points, by name, with no calls yet. */
export function realStops(state: StatePlan): Map<string, Stop> {
  const listed = (places: StatePlan["towns"], prefix: string, role: Stop["role"]): [string, Stop][] =>
    Object.entries(places).map(([name, [latitude, longitude]], index) => [
      name,
      { id: stopId(prefix, index + 1), serial: index + 1, name, role, position: { latitude, longitude }, calls: [] },
    ]);
  return new Map([...listed(state.towns, state.code, "town"), ...listed(BORDERS, "EU", "border")]);
}

export function stopNamed(stops: ReadonlyMap<string, Stop>, name: string): Stop {
  const stop = stops.get(name);
  if (!stop) throw new RangeError(`The demonstration network has no "${name}" in this state.`);
  return stop;
}

/** Each item with the one after it. */
export const neighbours = <T>(items: readonly T[]): [T, T][] =>
  items.flatMap((item, index) => items.slice(index + 1, index + 2).map((next): [T, T] => [item, next]));

/** Lays the line on through the stops, from its kilometre at the first, and notes the call at each. */
export function lay(line: Line, stops: readonly Stop[]): Span[] {
  const winding = line.grade === "highSpeed" ? 1.05 : 1.14;
  return neighbours(stops).map(([from, to]) => {
    let start = from.calls.find((call) => call.line === line);
    if (!start) from.calls.push((start = { line, kilometre: 0 }));
    const lengthKilometres = rounded(Math.max(0.3, kilometresBetween(from.position, to.position) * winding), 2);
    to.calls.push({ line, kilometre: rounded(start.kilometre + lengthKilometres, 2) });
    return { line, from, to, startKilometre: start.kilometre, lengthKilometres };
  });
}
