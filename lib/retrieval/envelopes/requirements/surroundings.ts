/** Brakes, climate, tunnels and noise. */
import { parseDecimal, type Datum } from "../../../catalogue/datum";
import { FIRE_CATEGORIES, TEMPERATURE_RANGES } from "../../../compatibility/choices";
import { answerUnlessWaived } from "../../../compatibility/offers";
import { eddyCurrentBrake, magneticBrake } from "../../../compatibility/rules/braking";
import { severeClimate, temperature } from "../../../compatibility/rules/climate";
import { flangeLubrication, hotAxleBox, quietRoute } from "../../../compatibility/rules/safety";
import { fireQuestion } from "../../../compatibility/rules/tunnel-fire";
import { trainPhrases } from "../../../language/train-words";
import { onceEach } from "../../../network/once";
import { bound, choice, oneOf, switchable, yesOrNo } from "../declare";
import { anyOf, bestAt, demand, NOTHING, type Demand } from "../demand";
import type { Options, Requirement } from "../requirement";

/** The XML takes free text here. */
function acceleration(datum: Datum): number[] {
  const figure = datum.kind === "text" ? parseDecimal(datum.text) : datum.kind === "number" ? datum.number : undefined;
  return figure === undefined ? [] : [figure];
}

export const BRAKES: readonly Requirement[] = [
  bound("infrastructure", {
    id: "deceleration",
    rule: "deceleration",
    keys: ["maxDeceleration"],
    kind: "atMost",
    unit: "m/s²",
    field: "maxDeceleration",
    waivable: true,
  }),
  bound("controlCommand", {
    id: "brakingDistance",
    rule: "braking-distance",
    keys: ["maxBrakeDist"],
    kind: "atMost",
    unit: "m",
    field: "stoppingDistance",
    credible: 1,
  }),
  bound("infrastructure", {
    id: "acceleration",
    rule: "crossing-acceleration",
    keys: ["accelerationLevelCrossing"],
    kind: "atMost",
    unit: "m/s²",
    field: "maxAcceleration",
    waivable: true,
    figuresIn: acceleration,
    context: ["levelCrossing"],
    where: (read) => (values) => (answerUnlessWaived(values, "levelCrossing") === false ? NOTHING : read(values)),
  }),
  choice("infrastructure", {
    id: "eddyBrake",
    rule: eddyCurrentBrake,
    keys: ["eddyCurrentBrakes"],
    ...switchable("eddyBrake", "canBeIsolated"),
  }),
  choice("infrastructure", {
    id: "magneticBrake",
    rule: magneticBrake,
    keys: ["magneticBrakes"],
    ...switchable("magneticBrake", "canBeIsolated"),
  }),
];

/** The categories that do not fail. Where the check cannot pass even the highest, the demand stays open. */
const fireDemand = onceEach((question: ReturnType<typeof fireQuestion>): Demand => {
  const outcomes = FIRE_CATEGORIES.map((fireCategory) => question({ passengers: true, fireCategory }).outcome);
  const enough = FIRE_CATEGORIES.filter((_, index) => outcomes[index] !== "fail");
  const open = outcomes.at(-1) === "unknown";
  const asked = enough.length < FIRE_CATEGORIES.length ? anyOf(enough, enough.slice(0, 1)) : NOTHING;
  return demand({ ...asked, open });
});

const fireCategory: Options = {
  id: "fireCategory",
  rule: "tunnel-fire",
  keys: ["fireCategory", "tunnelFireCategory"],
  kind: "choice",
  options: FIRE_CATEGORIES,
  source: {
    over: "line",
    onTrack: ({ tunnels, values }) => fireDemand(fireQuestion(tunnels, values.infrastructure)),
    atPoint: ({ descriptions }) =>
      bestAt(
        descriptions
          .filter(({ tracks }) => tracks.some(({ tunnels }) => tunnels.length > 0))
          .flatMap(({ tracks }) => tracks.map(({ tunnels, values }) => fireDemand(fireQuestion(tunnels, values)))),
      ),
  },
  inWords: (category) => trainPhrases().option("fireCategory", category),
  toTrain: ([category]) => ({ fireCategory: category }),
};

export const SURROUNDINGS: readonly Requirement[] = [
  fireCategory,
  choice("infrastructure", {
    id: "temperature",
    rule: temperature,
    keys: ["temperatureRange"],
    ...oneOf("temperatureRange", TEMPERATURE_RANGES),
  }),
  choice("infrastructure", {
    id: "severeClimate",
    rule: severeClimate,
    keys: ["severeClimate"],
    ...yesOrNo("severeClimate"),
  }),
  bound("local", {
    id: "altitude",
    rule: "altitude",
    keys: ["maxAltitude"],
    kind: "atLeast",
    unit: "m",
    field: "maxAltitude",
    waivable: true,
  }),
  choice("infrastructure", {
    id: "flangeLubrication",
    rule: flangeLubrication,
    keys: ["flangeLubeForbidden", "flangeLubrication"],
    ...switchable("flangeLubrication", "canBeStopped"),
  }),
  choice("infrastructure", {
    id: "bearingMonitoring",
    rule: hotAxleBox,
    keys: ["habdExist"],
    context: ["habdTsiCompliant"],
    ...oneOf("bearingMonitoring", ["none", "detectable", "on-board"]),
  }),
  choice("infrastructure", {
    id: "quietWagons",
    rule: quietRoute,
    keys: ["quietRoute"],
    given: { freight: true },
    ...yesOrNo("quietWagons"),
  }),
];
