import type { ParameterKey } from "../../catalogue/catalogue";
import { saysNotElectrified } from "../../crosswalk/value-readings";
import { localWords, withLocalWords } from "../../language/local-words";
import { entryWords, stateWords } from "../../language/value-words";
import type { Entry } from "../../network/entries";
import type { SectionInForce } from "../../network/in-force";
import type { StateSettings } from "../../network/state-settings";
import { Values } from "../../network/values";

export const MAIN_VALUES = ["speed", "trackGauge", "energy", "load", "gauge", "etcs", "classB"] as const;

export type MainValue = (typeof MAIN_VALUES)[number];

const stated =
  (...keys: ParameterKey[]) =>
  (values: Values): Entry[] =>
    keys.flatMap((key) => values.entries(key));

const SOURCES: Readonly<Record<MainValue, (values: Values) => Entry[]>> = {
  speed: stated("maxSpeed"),
  trackGauge: stated("trackGauge"),
  energy: (values) => [
    ...values.entries("energySupply"),
    ...values.entries("contactLineSystem").filter(saysNotElectrified),
  ],
  load: stated("loadCapability"),
  gauge: stated("gauging", "interoperableGauge", "multinationalGauge", "nationalGauge"),
  etcs: stated("etcsLevel"),
  classB: (values) =>
    stated(values.state("classBProtection") === "absent" ? "classBInstalled" : "classBProtection")(values),
};

export interface Summed {
  readonly text: string;
  readonly usable: boolean;
}

function ofTrack(entries: readonly Entry[], settings?: StateSettings): Summed[] {
  if (entries.length === 0) return [{ text: stateWords("absent"), usable: false }];
  const telling = entries.filter(({ state }) => state !== "not-applicable");
  return (telling.length > 0 ? telling : entries).map((entry) => ({
    text: withLocalWords(entryWords(entry), settings && localWords(entry, settings)),
    usable: entry.datum !== null,
  }));
}

const valuesOf = ({ tracks }: SectionInForce): Values[] =>
  tracks.map(({ values }) => Values.join(Object.values(values)));

/** What the tracks say, each thing once. A track without a value says so, and does not hide behind its neighbour. */
export function mainValue(section: SectionInForce, name: MainValue, settings?: StateSettings): Summed[] {
  const all = valuesOf(section).flatMap((values) => ofTrack(SOURCES[name](values), settings));
  return [...new Map(all.map((summed) => [summed.text, summed])).values()];
}

export function highestSpeed(section: SectionInForce): number | null {
  const speeds = valuesOf(section).flatMap((values) => values.numbers("maxSpeed"));
  return speeds.length > 0 ? Math.max(...speeds) : null;
}
