/** Where the register is silent. There, no entry does not mean no change. */
import { brakeUseOn } from "./changes/brakes";
import { fallbackOn } from "./changes/fallback";
import { protectionOn } from "./changes/protection";
import { radioHoleOn, radioOn } from "./changes/radio";
import { separationsKnownOn } from "./changes/separations";
import { speedOn } from "./changes/speeds";
import { suppliesOn } from "./changes/supply";
import type { Entry } from "./entry";
import { throughout, type Place } from "./places";
import { runsOf, stretchesOf } from "./runs";
import { readingAt, type Reader, type Site } from "./sites";

export const TOPICS = [
  "protection",
  "supply",
  "separations",
  "magneticBrake",
  "eddyBrake",
  "regenerativeBrake",
  "radio",
  "coverage",
  "fallback",
  "speed",
  "tunnels",
] as const;

export type Topic = (typeof TOPICS)[number];

const READERS: Readonly<Record<Topic, Reader<unknown>>> = {
  protection: protectionOn,
  supply: suppliesOn,
  separations: separationsKnownOn,
  magneticBrake: brakeUseOn("magneticBrake"),
  eddyBrake: brakeUseOn("eddyBrake"),
  regenerativeBrake: brakeUseOn("regenerativeBrake"),
  radio: radioOn,
  coverage: radioHoleOn,
  fallback: fallbackOn,
  speed: (site) => speedOn(site).speed ?? undefined,
  tunnels: ({ track }) => (track ? true : undefined),
};

export interface Gap {
  readonly topic: Topic;
  readonly lengthMetres: number;
  readonly places: readonly Place[];
}

export function gapsOf(sites: readonly Site[]): Gap[] {
  return TOPICS.flatMap((topic) => {
    const places = runsOf(sites, READERS[topic]).flatMap((run) => (run.value === undefined ? throughout(run) : []));
    const lengthMetres = places.reduce((sum, { from, to }) => sum + to.metres - from.metres, 0);
    return places.length > 0 ? [{ topic, lengthMetres, places }] : [];
  });
}

/** The topics that arise nowhere on the route for this train, such as a brake that it does not have. */
export const topicsLeftOut = (sites: readonly Site[]): Topic[] =>
  TOPICS.filter((topic) => sites.length > 0 && sites.every((site) => READERS[topic](site) === null));

/** A change in these is too grave to be missed, so their gaps stand in the running order too. */
const GRAVE: readonly Topic[] = ["protection", "supply"];

/** What the running order says of these holds until it says otherwise, so it must say where their data ends. */
const LASTING: readonly Topic[] = ["magneticBrake", "eddyBrake", "regenerativeBrake", "radio", "fallback"];

export function gapEntries(sites: readonly Site[]): Entry[] {
  const firstKnown = new Map(LASTING.map((topic) => [topic, sites.find((site) => readingAt(site, READERS[topic]))]));
  return stretchesOf(sites, (site) => {
    // A link has no data at all, which the grave topics already say.
    const told = site.track ? LASTING.filter((topic) => (firstKnown.get(topic)?.from ?? Infinity) < site.from) : [];
    const topics = [...GRAVE, ...told].filter((topic) => readingAt(site, READERS[topic]) === undefined);
    return topics.length > 0 ? [topics] : [];
  }).map((run) => ({ kind: "no-data", place: throughout(run), rules: [], topics: run.value }));
}
