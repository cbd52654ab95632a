/** What a track has of each thing that can call for a transition, read as the route check reads it. */
import { LOWER_GAUGES } from "../../compatibility/choices";
import { listed, stated, type Listed } from "../../compatibility/offers";
import { classBOf } from "../../compatibility/rules/class-b";
import { etcsOf, levelNames } from "../../compatibility/rules/etcs";
import { isInside } from "../../compatibility/rules/gauge";
import { covers } from "../../compatibility/rules/load";
import { nameOfSupply, suppliesOf } from "../../compatibility/supplies";
import type { Values } from "../../network/values";

export interface Equipment extends Listed {
  /** Whether it is certain that the track does not offer this. One half of a list can be complete without the other. */
  readonly lacks: (label: string) => boolean;
}

export const NOT_ELECTRIFIED = "not electrified";
export const GSM_R = "GSM-R";

const UNKNOWN: Listed = { labels: [], complete: false };

const plain = ({ labels, complete }: Listed = UNKNOWN): Equipment => ({
  labels,
  complete,
  lacks: (label) => complete && !labels.includes(label),
});

/** Keeps the largest: a track with gauge GC offers GB whether it lists it or not. */
function ordered({ labels, complete }: Listed, contains: (outer: string, inner: string) => boolean): Equipment {
  return {
    labels: labels.filter((label) => !labels.some((other) => other !== label && contains(other, label))),
    complete,
    lacks: (label) => complete && !labels.some((own) => own === label || contains(own, label)),
  };
}

function classAAndB(classA: Listed, classB: Listed, isClassA: (label: string) => boolean): Equipment {
  return {
    labels: [...classA.labels, ...classB.labels],
    complete: classA.complete && classB.complete,
    lacks: (label) => plain(isClassA(label) ? classA : classB).lacks(label),
  };
}

export function energyOf(track: Values): Equipment {
  const supplies = suppliesOf(track);
  const labels = supplies.flatMap((supply) => nameOfSupply(supply) ?? []);
  const equipment = plain({ labels, complete: labels.length === supplies.length });
  const electrified = supplies.every(({ contact }) => contact !== undefined && contact !== "none");
  return { ...equipment, lacks: (label) => (label === NOT_ELECTRIFIED && electrified) || equipment.lacks(label) };
}

export function headsOf(track: Values): Equipment {
  const inXml = stated(track, "tsiPantographHeads", "otherPantographHeads").length > 0;
  const xmlKeys = inXml ? (["tsiPantographHeads", "otherPantographHeads"] as const) : [];
  const heads = listed(track, ...stated(track, "pantographHeads"), ...xmlKeys);
  // Table 1 writes "(type 2)" where the XML writes "(Type2)".
  return plain(heads && { ...heads, labels: heads.labels.map((head) => head.replace(/\(type ?/i, "(Type ")) });
}

export function protectionOf(track: Values): Equipment {
  const { installations, open } = etcsOf(track);
  const { labels, complete } = classBOf(track).systems ?? UNKNOWN;
  return classAAndB(
    { labels: levelNames(installations.map(({ level }) => level)), complete: !open },
    // Table 1 tells the German LZB from the Austrian. The XML has one code for both, so neither rules the other out.
    { labels, complete: complete && !labels.some((label) => /^LZB (DE|AT)$/.test(label)) },
    (label) => label.startsWith("ETCS"),
  );
}

export function radioOf(track: Values): Equipment {
  const versions = listed(track, "gsmrVersion") ?? UNKNOWN;
  const hasGsmr = versions.labels.length > 0;
  // The 2014 form answers only yes or no.
  const answers = track.answers("classBRadio");
  const none = track.state("classBRadio") === "not-applicable" || (answers.length > 0 && !answers.includes(true));
  return classAAndB(
    { labels: hasGsmr ? [GSM_R] : [], complete: hasGsmr || versions.complete },
    listed(track, "classBRadio") ?? { labels: [], complete: none },
    (label) => label === GSM_R,
  );
}

export function trackGaugesOf(track: Values): Equipment {
  const { labels, complete } = listed(track, "trackGauge") ?? UNKNOWN;
  return plain({ labels: labels.map((gauge) => `${gauge} mm`), complete });
}

export function loadingGaugesOf(track: Values): Equipment {
  const keys = stated(track, "gauging", "interoperableGauge", "multinationalGauge", "nationalGauge");
  // Table 1 takes multinational and national gauges as free text.
  const named = keys
    .flatMap((key) => track.entries(key))
    .flatMap(({ datum }) => (datum?.kind === "choice" ? datum.label : datum?.kind === "text" ? datum.text : []))
    .flatMap((text) => text.split(/\s*[,;]\s*/));
  const labels = [...new Set(named)].filter((label) => ![...LOWER_GAUGES, "none", "other"].includes(label));
  const allGiven = keys.every((key) => track.isComplete(key) || track.state(key) === "not-applicable");
  const complete = allGiven && labels.length > 0 && !named.includes("other");
  return ordered({ labels, complete }, (outer, inner) => isInside(inner, outer));
}

export function lineCategoriesOf(track: Values): Equipment {
  const pairs = track
    .entries("loadCapability")
    .filter(({ state }) => state !== "not-applicable")
    .map(({ datum, besideZero }) => datum ?? besideZero);
  const labels = pairs.flatMap((pair) => (pair?.kind === "choice" ? pair.label : []));
  const complete = labels.length > 0 && labels.length === pairs.length;
  return ordered({ labels: [...new Set(labels)], complete }, (outer, inner) => covers(outer, inner) === "yes");
}
