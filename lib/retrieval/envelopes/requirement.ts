import type { ParameterKey } from "../../catalogue/catalogue";
import type { ElementKind } from "../../catalogue/element-kinds";
import { otherReadings } from "../../compatibility/other-readings";
import type { Train } from "../../compatibility/train";
import type { Subject } from "../../compatibility/vehicles/field-kinds";
import { perLanguage } from "../../language/language";
import type { messages } from "../../language/messages";
import type { Entry } from "../../network/entries";
import type { PointInForce, TrackInForce } from "../../network/in-force";
import { onceEach, remembered } from "../../network/once";
import { Values } from "../../network/values";
import { demand, together, type Demand } from "./demand";

export type RequirementId = keyof typeof messages.design.name;

export type Reader = (values: Values) => Demand;

/** What the shares are of: the length of line, or a number of elements. */
export type Source =
  | {
      readonly over: "line";
      readonly onTrack: (track: TrackInForce, state: string) => Demand;
      /** Where the check also asks the tracks within a point. */
      readonly atPoint?: (point: PointInForce) => Demand;
    }
  | { readonly over: Extract<ElementKind, "platform" | "siding" | "point-tunnel">; readonly onElement: Reader };

export interface Named {
  readonly id: RequirementId;
  /** The rule of the route check that makes the comparison. */
  readonly rule: string;
  /** The parameters that it reads. The first names it. */
  readonly keys: readonly [ParameterKey, ...ParameterKey[]];
}

export interface Bound extends Named {
  readonly kind: "atMost" | "atLeast";
  readonly source: Source;
  readonly unit: string;
  /** Absent where it informs the designer and is no value of the vehicle. */
  readonly toTrain?: (figure: number, train: Train) => Train;
}

export interface Options extends Named {
  /** A vehicle has one value of a choice, and any number of systems. */
  readonly kind: "choice" | "systems";
  readonly source: Source;
  /** For a choice: all of them, the one that a designer would rather have first. */
  readonly options?: readonly string[];
  readonly inWords?: (option: string) => string;
  readonly toTrain?: (options: readonly string[], train: Train) => Train;
}

export type Requirement = Bound | Options;

export const isBound = (requirement: Requirement): requirement is Bound => "unit" in requirement;

export type BySubject = readonly (readonly [Subject, readonly Requirement[]])[];

/** One list for each block, with a place for each reader: a weak map for each reader would be sixty times the entries. */
const readingsOf = perLanguage(() => onceEach<Values, (Demand | undefined)[]>(() => []));
let readers = 0;

/** What was read from one run of entries, and the runs that go on from it. */
interface Known {
  demand?: Demand;
  longer?: WeakMap<Entry, Known>;
}

/** The block with nothing but these parameters, so that a reader cannot depend on any other. */
export function only(keys: readonly ParameterKey[], block: Values): Values {
  const entries: Entry[] = [];
  for (const key of keys) for (const entry of block.entries(key)) entries.push(entry);
  return Values.ofEntries(entries);
}

/** Reads each distinct statement of the parameters once: equal statements share an entry. Demands hold words, so in each language. */
export function once(keys: readonly ParameterKey[], read: Reader): Reader {
  const [place, root] = [readers++, perLanguage((): Known => ({}))];
  const readAnew: Reader = (block) => {
    let known = root();
    for (const key of keys)
      for (const entry of block.entries(key)) known = remembered((known.longer ??= new WeakMap()), entry, () => ({}));
    return (known.demand ??= read(only(keys, block)));
  };
  return (block) => (readingsOf()(block)[place] ??= readAnew(block));
}

/** As in the check, a value at one place along the track counts too, and a label that contradicts its code leaves it open. */
export const inEveryReading =
  (read: Reader): Reader =>
  (values) => {
    const [byCode, { rivals, alongTrack }] = [read(values), otherReadings(values)];
    if (rivals.length + alongTrack.length === 0) return byCode;
    const disputed = rivals.map(read).filter((rival) => rival !== byCode);
    return together([byCode, ...alongTrack.map(read), ...disputed.map((rival) => demand({ ...rival, open: true }))]);
  };

export function onBlock(block: keyof TrackInForce["values"], keys: readonly ParameterKey[], read: Reader): Source {
  const reader = once(keys, inEveryReading(read));
  return { over: "line", onTrack: ({ values }) => reader(values[block]) };
}
