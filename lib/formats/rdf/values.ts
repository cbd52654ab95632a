/** One value of a parameter, between the XML's text and the object of the ontology's property. */
import type { Parameter } from "../../catalogue/catalogue";
import type { SetGroup } from "../../catalogue/declaration";
import { decodeXml } from "../../catalogue/decode-xml";
import { isRecord, readRecord, writeRecord } from "./records";
import { readAnswer, readConcept, readNumber, writeAnswer, writeConcept, writeNumber } from "./simple-values";
import { literal, node, type Pair, type Term, type Written } from "./terms";

/** A parameter that the ontology has a property for. */
export type Mapped = Parameter & Required<Pick<Parameter, "xml" | "rdf">>;

export const isMapped = (parameter: Parameter | null | undefined): parameter is Mapped =>
  parameter?.rdf !== undefined && parameter.xml !== undefined;

/** The kind of system that it describes, in the ontology or in the XML. */
export const groupOf = ({ rdf, xml }: Mapped): SetGroup | undefined => rdf.on ?? xml.set;

const withDecimals = (number: number): string => (Number.isInteger(number) ? number.toFixed(1) : String(number));

/** The XML names a document by a title or by an address. */
export function writeDocument(text: string): Written {
  const address: Pair[] = /^https?:\/\/\S+$/i.test(text) ? [["era:documentUrl", literal(text, "xsd:anyURI")]] : [];
  return node("era:Document", [["rdfs:label", literal(text)], ...address]);
}

export const readDocument = (term: Term): string =>
  [...term.get("era:documentUrl"), ...term.get("rdfs:label"), term][0]?.text ?? "";

/** Null where the ontology has no concept for a bare yes or no. */
export function writeValue({ xml: { format }, rdf }: Mapped, text: string): Written | null {
  const { range } = rdf;
  if (text === "") return literal("");
  if (isRecord(range)) return writeRecord(range, text);
  const datum = decodeXml(format, text);
  const read = typeof datum === "string" ? undefined : datum;
  if (format.kind === "list") {
    if (read?.kind !== "yes-no") return writeConcept(format.list, (read?.kind === "choice" && read.code) || text);
    const code = rdf.answers?.[read.yes ? "Y" : "N"];
    return range === "boolean" ? writeAnswer(text) : code ? writeConcept(format.list, code) : null;
  }
  switch (range) {
    case "boolean":
      return writeAnswer(text);
    case "Document":
      return writeDocument(text);
    case "Concept":
    case "string": {
      const [step] = read?.kind === "gradients" ? read.steps : [];
      if (!step) return literal(text);
      const gradient = (step.millimetresPerMetre < 0 ? "" : "+") + withDecimals(step.millimetresPerMetre);
      return literal(step.kilometre === null ? gradient : `${gradient}(${withDecimals(step.kilometre)})`);
    }
    default:
      return writeNumber(text, range, rdf);
  }
}

/** Null says that the parameter does not apply. What cannot be read is kept as it is, for validation to judge. */
export function readValue({ xml: { format }, rdf: { range } }: Mapped, term: Term): string | null {
  if (isRecord(range)) return readRecord(range, term);
  if (format.kind === "yes-no" || (format.kind === "list" && format.orYesNo && term.isLiteral)) return readAnswer(term);
  if (format.kind === "list") return readConcept(format.list, term);
  if (range === "Document") return readDocument(term);
  return range === "string" ? term.text : readNumber(term);
}

/** The text that a reader of the ontology's property alone gets for a stated one. */
export function asReadBack(parameter: Mapped, text: string): string | null {
  const term = writeValue(parameter, text);
  return term && readValue(parameter, term);
}
