import { foldLabel } from "../../../catalogue/code-list";
import { parseDecimal } from "../../../catalogue/datum";
import { CONTACT_STRIPS, PANTOGRAPH_HEADS, VOLTAGES } from "../../../compatibility/choices";
import { words } from "../../../language/words";
import type { Values } from "../../../network/values";
import { headsOf } from "../../interfaces/equipment";
import { bound } from "../declare";
import { anyOf, demand, NO_DATA, together, type Demand } from "../demand";
import { quantityWords } from "../figures";
import { onBlock, type Bound, type Options, type Reader, type Requirement } from "../requirement";
import { SUPPLY, WIRE } from "./supply";

const HEAD_KEYS = ["tsiPantographHeads", "otherPantographHeads", "pantographHeads"] as const;

const heads: Reader = (values) => {
  const stated = headsOf(values).labels.map(foldLabel);
  return anyOf(PANTOGRAPH_HEADS.filter((head) => stated.includes(foldLabel(head))));
};

const pantographHead: Options = {
  id: "pantographHead",
  rule: "pantograph-head",
  keys: HEAD_KEYS,
  kind: "systems",
  source: onBlock("energy", [...HEAD_KEYS, ...SUPPLY], WIRE.where(heads)),
  toTrain(chosen, { energySystems = [] }) {
    const systems = energySystems.filter((system) => VOLTAGES.includes(system));
    return { pantographs: chosen.map((head) => ({ systems, head })) };
  },
};

const strips: Reader = (values) =>
  anyOf(values.labels("stripMaterial").filter((label) => CONTACT_STRIPS.includes(label)));

/** The strip must be on an accepted head, so each head comes with each strip. */
const contactStrip: Options = {
  id: "contactStrip",
  rule: "contact-strip",
  keys: ["stripMaterial"],
  kind: "systems",
  source: onBlock("energy", ["stripMaterial", ...SUPPLY], WIRE.where(strips)),
  toTrain: (chosen, { pantographs }) =>
    pantographs && chosen.length > 0
      ? { pantographs: pantographs.flatMap((pantograph) => chosen.map((strip) => ({ ...pantograph, strip }))) }
      : {},
};

const metal: Reader = (values) => {
  const figures = values
    .entries("stripMaterial")
    .flatMap(({ datum }) => (datum?.kind === "choice" ? (datum.figure ?? []) : []));
  return demand({ figures, open: !values.isComplete("stripMaterial") });
};

const stripMetal: Bound = {
  id: "stripMetal",
  rule: "contact-strip",
  keys: ["stripMaterial"],
  kind: "atMost",
  unit: "%",
  source: onBlock("energy", ["stripMaterial", ...SUPPLY], WIRE.where(metal)),
  toTrain: (figure, { pantographs }) => ({
    pantographs: pantographs?.map((one) =>
      one.strip?.includes("carbon") && one.strip !== "plain carbon" ? { ...one, metal: figure } : one,
    ),
  }),
};

const HIGHEST_WIRE_METRES = 7;

/** The check believes no wire above that, nor a lowest height above the highest. */
const hangsRight =
  (read: Reader): Reader =>
  (values) => {
    const [asked, lows, highs] = [read(values), values.numbers("minWireHeight"), values.numbers("maxWireHeight")];
    const [low, high] = [Math.min(...lows), Math.max(...highs)];
    if (asked.figures.length > 0 && lows.length > 0 && highs.length > 0 && low > high)
      return demand({ setApart: [words("design.crossed", { low, high })] });
    const doubted = asked.figures.filter((height) => height > HIGHEST_WIRE_METRES);
    return doubted.length > 0 ? demand({ setApart: doubted.map((height) => quantityWords(height, "m")) }) : asked;
  };

const wire = (end: "low" | "high", terms: Pick<Bound, "id" | "kind" | "keys">): Bound => ({
  ...bound("energy", {
    ...terms,
    rule: "wire-height",
    unit: "m",
    context: [...SUPPLY, end === "low" ? "maxWireHeight" : "minWireHeight"],
    where: (read) => WIRE.where(hangsRight(read)),
  }),
  toTrain: (height, { pantographRange }) => ({ pantographRange: { ...pantographRange, [end]: height } }),
});

/** Count, metres and km/h. Any arrangement for two or more will do, so the closest counts. */
const spacings: Reader = (values) => {
  const metres = values
    .entries("raisedPantographs")
    .flatMap(({ datum }) => (datum?.kind === "numbers" && (datum.numbers[0] ?? 0) > 1 ? (datum.numbers[1] ?? []) : []));
  return metres.length > 0 ? demand({ figures: [Math.min(...metres)] }) : NO_DATA;
};

const spacing: Bound = {
  id: "spacing",
  rule: "pantograph-spacing",
  keys: ["raisedPantographs"],
  kind: "atLeast",
  unit: "m",
  source: onBlock("energy", ["raisedPantographs", ...SUPPLY], WIRE.where(spacings)),
  toTrain: (metres) => ({ spacing: metres }),
};

/** In newtons, by fives. A formula or prose is a document to read, and so no data. */
const FORCES = Array.from({ length: 80 }, (_, index) => String(5 * (index + 1)));

function forces(values: Values): Demand {
  const asked = values.entries("contactForce").flatMap(({ datum, state, statement }) => {
    if (state === "not-applicable") return [];
    const ends = (datum && /^([\d.,]+)\s*N?\s*[-–]\s*([\d.,]+)\s*N?$/.exec(statement.value?.trim() ?? "")) ?? [];
    const [low = NaN, high = NaN] = ends.slice(1).map(parseDecimal);
    return anyOf(
      FORCES.filter((force) => low <= Number(force) && Number(force) <= high),
      [`${low}–${quantityWords(high, "N")}`],
    );
  });
  return together(asked);
}

const contactForce: Options = {
  id: "contactForce",
  rule: "contact-force",
  keys: ["contactForce"],
  kind: "choice",
  options: FORCES,
  source: onBlock("energy", ["contactForce", ...SUPPLY], WIRE.where(forces)),
  inWords: (force) => quantityWords(Number(force), "N"),
  toTrain: ([force]) => ({ contactForce: Number(force) }),
};

export const PANTOGRAPH: readonly Requirement[] = [
  pantographHead,
  contactStrip,
  stripMetal,
  wire("low", { id: "wireLow", kind: "atMost", keys: ["minWireHeight"] }),
  wire("high", { id: "wireHigh", kind: "atLeast", keys: ["maxWireHeight"] }),
  spacing,
  contactForce,
];
