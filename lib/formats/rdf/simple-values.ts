/** Numbers, answers and codes, between the XML's texts and RDF terms. What fits no datatype stays a plain string. */
import type { CodeList } from "../../catalogue/code-list";
import { parseDecimal } from "../../catalogue/datum";
import type { RdfNumber, RdfProperty } from "../../catalogue/declaration";
import { NOT_IN_XML } from "../xml/characters";
import { CONCEPTS } from "./names";
import { literal, numberIn, resource, segment, truth, type Term, type Written } from "./terms";

export function writeNumber(
  text: string,
  range: RdfNumber,
  { decimals = 0, signed }: Pick<RdfProperty, "decimals" | "signed"> = {},
): Written {
  const number = parseDecimal(text);
  if (number === undefined) return literal(text);
  const padded = number.toFixed(decimals);
  const digits = Number(padded) === number ? padded : String(number);
  // A figure is never rounded to fit a datatype.
  const fits = range === "double" || (Number.isInteger(number) && (range !== "unsignedInt" || number >= 0));
  return literal(signed && number >= 0 ? `+${digits}` : digits, `xsd:${fits ? range : "decimal"}`);
}

export const readNumber = (term: Term): string => String(numberIn(term) ?? term.text);

export const writeAnswer = (text: string): Written => (/^[YN]$/i.test(text) ? truth(/Y/i.test(text)) : literal(text));

export const readAnswer = ({ text }: Term): string =>
  /^(true|1)$/i.test(text.trim()) ? "Y" : /^(false|0)$/i.test(text.trim()) ? "N" : text;

/** A code that the list lacks gets its IRI in the same way, so that ERA's shapes name it. */
export const writeConcept = (list: CodeList, code: string): Written =>
  resource(`${CONCEPTS}${list.concepts}/${segment(list.byCode(code)?.code ?? code)}`);

/** Before version 3.1, every list of the register had its concepts beneath `rinf/`. */
const withoutRegister = (folder: string): string => folder.replace(/\/rinf$/, "");

/** A concept of another list stays an IRI, and so an unknown code: its number would mean something else here. */
export function readConcept(list: CodeList, { text, isLiteral }: Term): string {
  const [, folder = "", code = ""] = /^(.*)\/([^/]*)$/.exec(text) ?? [];
  if (isLiteral || withoutRegister(folder) !== withoutRegister(`${CONCEPTS}${list.concepts}`)) return text;
  try {
    const decoded = decodeURIComponent(code);
    return NOT_IN_XML.test(decoded) ? code : decoded;
  } catch {
    return code;
  }
}
