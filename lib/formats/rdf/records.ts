/** Values that the XML writes as one text, and the ontology as a node with a property for each part. */
import type { CodeList } from "../../catalogue/code-list";
import type { RdfRecord } from "../../catalogue/declaration";
import { energySupplySystems } from "../../catalogue/lists/energy";
import { loadCapabilityLineCategories } from "../../catalogue/lists/infrastructure";
import {
  frenchTrainDetectionSystemLimitationNumbers,
  minAxleLoadVehicleCategories,
} from "../../catalogue/lists/train-detection";
import { era } from "./names";
import { readAnswer, readConcept, readNumber, writeAnswer, writeConcept, writeNumber } from "./simple-values";
import { literal, node, truth, type Pair, type Term, type Written } from "./terms";

type Range = "integer" | "double" | "boolean" | "string" | CodeList;

/** `words` introduce the part in the XML. Parts without them go by their order. */
type Part = readonly [property: string, range: Range, words?: string];

const RECORDS: Readonly<Record<RdfRecord, readonly Part[]>> = {
  LoadCapability: [
    ["loadCapabilityLineCategory", loadCapabilityLineCategories],
    ["loadCapabilitySpeed", "integer"],
  ],
  RaisedPantographsDistanceAndSpeed: [
    ["raisedPantographsNumber", "integer"],
    ["raisedPantographsDistance", "integer"],
    ["raisedPantographsSpeed", "integer"],
  ],
  MinimumVerticalRadius: [
    ["minimumVerticalRadiusCrest", "integer"],
    ["minimumVerticalRadiusHollow", "integer"],
  ],
  MinAxleLoadVehicleCategory: [
    ["minAxleLoad", "double"],
    ["minAxleLoadVehicleCategory", minAxleLoadVehicleCategories],
  ],
  MaximumMagneticField: [
    ["maximumMagneticFieldDirectionX", "integer"],
    ["maximumMagneticFieldDirectionY", "integer"],
    ["maximumMagneticFieldDirectionZ", "integer"],
  ],
  MinVehicleImpedance: [
    ["minVehicleImpedanceVoltages", energySupplySystems],
    ["minVehicleInputCapacitance", "double"],
    ["minVehicleInputImpedance", "double"],
  ],
  FrenchTrainDetectionSystemLimitation: [
    ["frenchTrainDetectionSystemLimitationNumber", frenchTrainDetectionSystemLimitationNumbers],
  ],
  PrimaryLocation: [["primaryLocationCode", "string"]],
  PhaseInfo: [
    ["phaseInfoDistanceType", "string", "distance type"],
    ["phaseInfoLength", "integer", "length"],
    ["phaseInfoSwitchOffBreaker", "boolean", "switch off breaker"],
    ["phaseInfoPantographLowered", "boolean", "lower pantograph"],
    // The ontology has a boolean here, but the shapes, by which a delivery is judged, have a string.
    ["phaseInfoChangeSupplySystem", "string", "change supply system"],
    ["phaseInfoKm", "double", "km"],
  ],
  SystemSeparationInfo: [
    ["systemSeparationInfoLength", "integer", "length"],
    ["systemSeparationInfoSwitchOffBreaker", "boolean", "switch off breaker"],
    ["systemSeparationInfoPantographLowered", "boolean", "lower pantograph"],
    ["systemSeparationInfoChangeSupplySystem", "string", "change supply system"],
    ["systemSeparationInfoKm", "double", "km"],
  ],
};

/** The XML says "not applicable" where there is no limitation, so one that it gives always applies. */
const LIMITATION_APPLIES = "era:frenchTrainDetectionSystemLimitationApplicable";

export const isRecord = (range: string): range is RdfRecord => range in RECORDS;

function writePart(text: string, range: Range): Written {
  if (typeof range === "object") return writeConcept(range, text);
  if (range === "boolean") return writeAnswer(text);
  return range === "string" ? literal(text) : writeNumber(text, range);
}

function readPart(term: Term, range: Range): string {
  if (typeof range === "object") return readConcept(range, term);
  if (range === "boolean") return readAnswer(term);
  return range === "string" ? term.text : readNumber(term);
}

function textsOf(text: string, parts: readonly Part[]): (string | undefined)[] {
  if (parts.some(([, , words]) => words)) {
    const phrases = text.split(/\s+\+\s+/);
    return parts.map(([, , words = ""]) =>
      phrases.find((phrase) => phrase.toLowerCase().startsWith(`${words} `))?.slice(words.length + 1),
    );
  }
  const texts = parts.length === 1 ? [text] : text.split(/[\s+]+/).filter(Boolean);
  return texts.length === parts.length ? texts : [];
}

/** A text in which the parts cannot be told stays a string. */
export function writeRecord(type: RdfRecord, text: string): Written {
  const texts = textsOf(text, RECORDS[type]);
  const pairs = RECORDS[type].flatMap(([property, range], index): Pair[] => {
    const part = texts[index]?.trim();
    return part ? [[era(property), writePart(part, range)]] : [];
  });
  if (pairs.length === 0) return literal(text);
  if (type === "FrenchTrainDetectionSystemLimitation") pairs.push([LIMITATION_APPLIES, truth(true)]);
  return node(era(type), pairs);
}

/** Null for a limitation that says that it does not apply. A part too few or too many makes a malformed value. */
export function readRecord(type: RdfRecord, term: Term): string | null {
  if (term.get(LIMITATION_APPLIES).some((answer) => readAnswer(answer) === "N")) return null;
  const parts = RECORDS[type];
  const texts = parts.flatMap(([property, range, words]) =>
    term.get(era(property)).map((part) => (words ? `${words} ${readPart(part, range)}` : readPart(part, range))),
  );
  if (texts.length > 0) return texts.join(parts.some(([, , words]) => words) ? " + " : " ");
  return type === "LoadCapability" ? formerLoadCapability(term) : term.text;
}

/** Before version 3.1 each pair of category and speed was a concept, such as `D4-100`. */
function formerLoadCapability({ text }: Term): string {
  const [, category = "", speed = ""] = /\/load-capabilities\/rinf\/(\w+)-(\d+)$/.exec(text) ?? [];
  const code = loadCapabilityLineCategories.byLabel(category)?.code;
  return code ? `${code} ${speed}` : text;
}
