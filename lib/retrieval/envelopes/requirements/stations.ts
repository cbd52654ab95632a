/** Platforms, sidings and the tunnels of points. Their shares are by number. */
import type { Datum } from "../../../catalogue/datum";
import { answerUnlessWaived, listed } from "../../../compatibility/offers";
import { trainPhrases } from "../../../language/train-words";
import { toFigure } from "../declare";
import { anyOf, demand, everyOf, NO_DATA } from "../demand";
import { figuresOf, quantityWords, type Terms } from "../figures";
import { once, type Bound, type Reader, type Requirement } from "../requirement";

function limit(over: "platform" | "siding", terms: Terms & Pick<Bound, "id" | "toTrain">): Bound {
  const { id, kind, keys, unit, toTrain } = terms;
  return { id, kind, keys, unit, toTrain, rule: over, source: { over, onElement: once(keys, figuresOf(terms)) } };
}

const heightWords = (height: string): string => quantityWords(Number(height), "mm");

/** The list has a range too, which says no one height. */
const heights: Reader = (values) => {
  const { labels = [], complete = false } = listed(values, "platformHeight") ?? {};
  const known = labels.filter((label) => Number(label) > 0);
  return demand({ ...everyOf(known, complete && known.length === labels.length), says: known.map(heightWords) });
};

const diesel: Reader = (values) => {
  const allowed = values.state("dieselAllowed") === "not-applicable" || answerUnlessWaived(values, "dieselAllowed");
  if (allowed === undefined) return NO_DATA;
  return anyOf(allowed ? ["Y", "N"] : ["N"], [trainPhrases().option("selfPowered", allowed)]);
};

/** The XML gives crest and hollow. */
function radii(datum: Datum): readonly number[] {
  if (datum.kind === "number") return [datum.number];
  return datum.kind === "numbers" ? datum.numbers : [];
}

// A train need not fit every platform and siding, so their lengths and curves stay out of the vehicle.
export const STATIONS: readonly Requirement[] = [
  {
    id: "platformHeight",
    rule: "platform",
    keys: ["platformHeight"],
    kind: "systems",
    source: { over: "platform", onElement: once(["platformHeight"], heights) },
    inWords: heightWords,
    toTrain: (chosen) => ({ platformHeights: chosen.map(Number) }),
  },
  limit("platform", { id: "platformLength", keys: ["platformLength"], kind: "atMost", unit: "m" }),
  limit("siding", { id: "sidingLength", keys: ["sidingLength"], kind: "atMost", unit: "m" }),
  limit("siding", { id: "sidingRadius", keys: ["sidingMinHorizontalRadius"], kind: "atMost", unit: "m", credible: 10 }),
  limit("siding", {
    id: "verticalRadius",
    keys: ["minVerticalRadius"],
    kind: "atMost",
    unit: "m",
    credible: 10,
    figuresIn: radii,
    toTrain: toFigure("atMost", "minVerticalRadius"),
  }),
  limit("siding", {
    id: "parkingGradient",
    keys: ["stablingGradient"],
    kind: "atLeast",
    unit: "mm/m",
    figuresIn: (datum) => (datum.kind === "number" ? [Math.abs(datum.number)] : []),
    toTrain: toFigure("atLeast", "parkingGradient"),
  }),
  {
    id: "tunnelDiesel",
    rule: "tunnel-diesel",
    keys: ["dieselAllowed"],
    kind: "choice",
    options: ["Y", "N"],
    source: { over: "point-tunnel", onElement: once(["dieselAllowed"], diesel) },
    inWords: (option) => trainPhrases().option("selfPowered", option === "Y"),
  },
];
