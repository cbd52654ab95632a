/** Which changes of a value take something from trains. Where no order is known, a loss is assumed. */
import type { ParameterKey } from "../catalogue/catalogue";
import type { Datum } from "../catalogue/datum";
import { isInside } from "../compatibility/rules/gauge";
import { covers } from "../compatibility/rules/load";
import { entryOf, type Entry } from "../network/entries";
import type { Restriction, ValueDifference } from "./changes";

type Choice = Pick<Extract<Datum, { kind: "choice" }>, "label" | "figure">;
type Worsens = (before: readonly Datum[], after: readonly Datum[]) => boolean;

function numbersIn(data: readonly Datum[], place: number): number[] {
  return data.flatMap((datum) => {
    if (datum.kind === "numbers") return datum.numbers[place] ?? [];
    return datum.kind === "number" ? datum.number : [];
  });
}

/** Of several figures, the lowest or the highest has fallen. A vertical radius has two places: crest and hollow. */
const lowers: Worsens = (before, after) =>
  [0, 1].some((place) => {
    const [had, has] = [numbersIn(before, place), numbersIn(after, place)];
    return had.length > 0 && has.length > 0 && [Math.min, Math.max].some((pick) => pick(...has) < pick(...had));
  });

/** These labels say that nothing is there. "N" is also the ETCS level of a track without ETCS. */
const NOTHING = ["none", "n", "not electrified"];

function choicesIn(data: readonly Datum[]): Choice[] {
  return data.flatMap((datum) => {
    if (datum.kind === "text") return datum.text.split(/\s*[,;]\s*/).map((label) => ({ label }));
    return datum.kind === "choice" ? [datum] : [];
  });
}

type Serves = (offered: Choice, had: Choice) => boolean;

/** Something was offered for which nothing now serves. */
const loses =
  (serves: Serves = (offered, had) => offered.label === had.label): Worsens =>
  (before, after) =>
    choicesIn(before).some(
      (had) => !NOTHING.includes(had.label.toLowerCase()) && !choicesIn(after).some((offered) => serves(offered, had)),
    );

const losesLoad = loses(
  (offered, had) =>
    (offered.label === had.label || covers(offered.label, had.label) === "yes") &&
    (offered.figure ?? 0) >= (had.figure ?? 0),
);

/** "other" names no gauge, so no train loses it while the track has one. */
const losesGauge = loses(
  (offered, had) => [offered.label, "other"].includes(had.label) || isInside(had.label, offered.label),
);

const losesBrake = loses(
  (offered, had) => [had.label, "allowed"].includes(offered.label) || had.label === "not allowed",
);

const labelsIn = (data: readonly Datum[]): string[] => choicesIn(data).map(({ label }) => label);

const losesDirection: Worsens = (before, after) => before.length > 0 && !labelsIn(after).includes("B");

/** The labels run from the mildest demand to the strictest. */
function rises(...labels: string[]): Worsens {
  const strictest = (data: readonly Datum[]): number =>
    Math.max(0, ...labelsIn(data).map((label) => labels.indexOf(label)));
  return (before, after) => strictest(after) > strictest(before);
}

const WATCHED: Partial<Record<ParameterKey, readonly [Restriction, Worsens]>> = {
  maxSpeed: ["lower-speed", lowers],
  loadCapability: ["lower-load", losesLoad],
  gauging: ["smaller-gauge", losesGauge],
  interoperableGauge: ["smaller-gauge", losesGauge],
  multinationalGauge: ["smaller-gauge", losesGauge],
  nationalGauge: ["smaller-gauge", losesGauge],
  trackGauge: ["lost-system", loses()],
  contactLineSystem: ["lost-system", loses()],
  energySupply: ["lost-system", loses()],
  pantographHeads: ["lost-system", loses()],
  tsiPantographHeads: ["lost-system", loses()],
  otherPantographHeads: ["lost-system", loses()],
  stripMaterial: ["lost-system", loses()],
  etcsLevel: ["lost-system", loses()],
  classBProtection: ["lost-system", loses()],
  runningDirection: ["lost-direction", losesDirection],
  minHorizontalRadius: ["smaller-radius", lowers],
  sidingMinHorizontalRadius: ["smaller-radius", lowers],
  minVerticalRadius: ["smaller-radius", lowers],
  platformLength: ["shorter", lowers],
  sidingLength: ["shorter", lowers],
  cantDeficiency: ["lower-limit", lowers],
  maxDeceleration: ["lower-limit", lowers],
  maxTrainCurrent: ["lower-limit", lowers],
  maxStandstillCurrent: ["lower-limit", lowers],
  fireCategory: ["stricter-demand", rises("none", "A", "B")],
  tunnelFireCategory: ["stricter-demand", rises("none", "A", "B")],
  magneticBrakes: ["stricter-demand", losesBrake],
  eddyCurrentBrakes: ["stricter-demand", losesBrake],
};

/** The value itself, and those that it has at places along the track. */
function dataOf({ datum, parameter, statement: { id, locationPoints = [] } }: Entry): Datum[] {
  if (!datum || !parameter) return [];
  const along = locationPoints.map(({ value }) => entryOf(parameter.element, { id, applicable: "Y", value }));
  return [datum, ...along.flatMap((entry) => entry.datum ?? [])];
}

const isOpen = ({ datum, state }: Entry): boolean => datum === null && state !== "not-applicable";

const isKnown = (entries: readonly Entry[]): boolean => entries.length > 0 && !entries.some(isOpen);

export function restrictionIn({ parameter, before, after, regrouped }: ValueDifference): Restriction | null {
  if (!parameter || regrouped) return null;
  const [had, has] = [before.flatMap(dataOf), after.flatMap(dataOf)];
  const [restriction, worsens] = WATCHED[parameter.key] ?? [];
  if (has.length === 0 && !isKnown(after))
    return had.length > 0 || (restriction && isKnown(before)) ? "now-unknown" : null;
  if (restriction && worsens?.(had, has)) return restriction;
  const deniedOutright = parameter.alwaysApplies && had.length > 0 && has.length === 0;
  return deniedOutright || (restriction && isKnown(before) && !isKnown(after)) ? "now-unknown" : null;
}
