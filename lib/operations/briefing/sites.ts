import type { ComposedTrain } from "../../compatibility/composed-train";
import { otherReadings } from "../../compatibility/other-readings";
import type { Train } from "../../compatibility/train";
import { remembered } from "../../network/once";
import { Values } from "../../network/values";
import type { Manager } from "../../retrieval/open-questions/addressees";
import { passagesOf, type Passage } from "../../retrieval/routes/passage";
import type { Trace } from "../../retrieval/routes/trace";
import { equipmentOf, type Equipment } from "./equipment";

/** One section of the route: the track that the check chose there, and the train as it runs on it. */
export interface Site extends Passage {
  /** Empty on a link. */
  readonly values: Values;
  /** These, and what else they may mean where they contradict themselves. */
  readonly readings: readonly Values[];
  readonly manager: Manager;
  readonly equipment: Equipment;
  readonly cab: Train;
}

export function sitesOf(trace: Trace): Site[] {
  const equipments = new Map<ComposedTrain | null, Equipment>();
  return passagesOf(trace).map((passage) => {
    const { track, step } = passage;
    const { state } = step.section.dataset.release;
    const equipment = remembered(equipments, step.train, () => equipmentOf(step.train ?? {}));
    const values = Values.join(track ? Object.values(track.values) : []);
    return {
      ...passage,
      values,
      readings: [values, ...otherReadings(values).rivals],
      manager: { state, code: step.section.stated.manager },
      equipment,
      cab: equipment.cab(state, track),
    };
  });
}

/** Undefined where the register does not say, and null where the matter does not arise for this train. */
export type Reading<Value> = Value | null | undefined;

export type Reader<Value> = (site: Site) => Reading<Value>;

export const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** A code that its own label contradicts, or two vocabularies that disagree, say nothing. */
export function readingAt<Value>(site: Site, read: Reader<Value>): Reading<Value> {
  const value = read(site);
  const rivals = site.readings.slice(1);
  return rivals.every((values) => isSame(read({ ...site, values }), value)) ? value : undefined;
}
