import { identify, type Identified, type Parameter, type Vocabulary } from "../catalogue/catalogue";
import type { Code } from "../catalogue/code-list";
import { parseDecimal, type Datum, type Fault } from "../catalogue/datum";
import { decodeTable1 } from "../catalogue/decode-table1";
import { codeOfLabel, decodeXml } from "../catalogue/decode-xml";
import { ELEMENT_KINDS, type ElementKind } from "../catalogue/element-kinds";
import type { Statement } from "./elements";

/** With "absent", the four states of a value. They are never merged. */
export type Applicability = "given" | "not-applicable" | "not-yet-available";

/** A statement read through the catalogue. */
export interface Entry {
  readonly statement: Statement;
  /** Null for an id that the catalogue does not have on this element. */
  readonly parameter: Parameter | null;
  readonly vocabulary: Vocabulary | null;
  readonly state: Applicability;
  /** Null unless the value is given and usable. */
  readonly datum: Datum | null;
  /** What a value with a placeholder zero says all the same, such as the category of "D4 at 0 km/h". */
  readonly besideZero?: Datum;
  /** Why a given value is not usable. */
  readonly fault: Fault | "unknown-applicability" | null;
  /** The other code that the statement's label names, where the two disagree. */
  readonly labelledAs: Code | null;
}

const ENTRIES = new Map(ELEMENT_KINDS.map((kind) => [kind, new WeakMap<Statement, Entry>()]));

/** Reads each statement object once. */
export function entryOf(kind: ElementKind, statement: Statement): Entry {
  const known = ENTRIES.get(kind);
  let entry = known?.get(statement);
  if (!entry) {
    entry = readEntry(statement, identify(kind, statement.id));
    known?.set(statement, entry);
  }
  return entry;
}

export function readEntry(statement: Statement, identified: Identified | undefined): Entry {
  const entry = (state: Applicability, datum: Datum | null, fault: Entry["fault"], besideZero?: Datum): Entry => ({
    statement,
    parameter: identified?.parameter ?? null,
    vocabulary: identified?.vocabulary ?? null,
    state,
    datum,
    besideZero,
    fault,
    labelledAs: identified && datum ? disagreeingLabel(identified, datum, statement.label) : null,
  });
  // Applicability comes first: countries leave filler values beside N and NYA.
  const applicable = statement.applicable.trim().toUpperCase();
  if (applicable === "N") return entry("not-applicable", null, null);
  if (applicable === "NYA") return entry("not-yet-available", null, null);
  if (applicable !== "Y") return entry("given", null, "unknown-applicability");

  const decoded = decode(identified, statement.value?.trim() ?? "");
  if (typeof decoded === "string") return entry("given", null, decoded);
  if (identified?.parameter.zeroIsPlaceholder && isZero(decoded)) return entry("given", null, "placeholder", decoded);
  return entry("given", decoded, null);
}

function decode(identified: Identified | undefined, text: string): Datum | Fault {
  if (text === "") return "empty";
  if (!identified) return { kind: "text", text };
  const { xml, table1, own } = identified.parameter;
  if (identified.vocabulary === "xml" && xml) return decodeXml(xml.format, text);
  const format = (table1 ?? own)?.format;
  return format ? decodeTable1(format, text, xml?.format.kind === "list" ? xml.format.list : undefined) : "malformed";
}

function isZero(datum: Datum): boolean {
  if (datum.kind === "number") return datum.number === 0;
  if (datum.kind === "choice") return datum.figure === 0;
  if (datum.kind === "text") return parseDecimal(datum.text) === 0;
  return datum.kind === "numbers" && datum.numbers.at(-1) === 0;
}

function disagreeingLabel({ parameter, vocabulary }: Identified, datum: Datum, label: string | undefined): Code | null {
  const format = parameter.xml?.format;
  if (!label || vocabulary !== "xml" || format?.kind !== "list" || datum.kind !== "choice") return null;
  const named = codeOfLabel(format, label);
  return named && named.label !== datum.label ? named : null;
}
