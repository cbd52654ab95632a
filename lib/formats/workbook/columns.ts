import { identify, PARAMETERS, type Parameter, type Vocabulary } from "../../catalogue/catalogue";
import type { ElementKind } from "../../catalogue/element-kinds";
import type { Statement } from "../../network/elements";
import { formatOf } from "../../validation/value-schemas";
import { oneLine } from "./cell";
import { FIELDS, type FieldKey } from "./fields";
import { say, WORDS } from "./words";

/**
 * `key` is a field's, a parameter's, or "?" and the id of statements that have no parameter's column.
 * What is too long for one cell goes on in further columns, whose `part` counts from 1.
 */
export type Column = { readonly key: string; readonly part: number } & (
  | { readonly type: "field"; readonly key: FieldKey }
  | { readonly type: "parameter"; readonly parameter: Parameter; readonly vocabulary: Vocabulary }
  | { readonly type: "stated"; readonly id: string }
);

export const fieldColumn = (key: FieldKey): Column => ({ type: "field", key, part: 0 });

/** The XML gives these an element of their own, but the register keeps them as statements. */
const STATED_ELEMENTS: readonly string[] = ["OPTafTapCode", "OPTypeGaugeChangeover"];
const FIELD_IDS = new Set(
  PARAMETERS.flatMap(({ xml }) => (xml?.ownElement && !STATED_ELEMENTS.includes(xml.id) ? xml.id : [])),
);

/** The others are fields, or follow from fields alone, as the start of a track does. */
export const hasColumn = ({ xml, crosswalk }: Parameter): boolean =>
  !(xml && FIELD_IDS.has(xml.id)) && !crosswalk?.from?.every((id) => FIELD_IDS.has(id));

export const statedKey = (id: string): string => `?${oneLine(id).toLowerCase()}`;

export function columnKeyOf(kind: ElementKind, { id }: Statement): string {
  const parameter = identify(kind, id)?.parameter;
  return parameter && hasColumn(parameter) ? parameter.key : statedKey(id);
}

/** The vocabularies that a parameter has, the preferred ones first. */
export function vocabulariesOf(parameter: Parameter, ...preferred: (Vocabulary | undefined)[]): Vocabulary[] {
  const all = new Set([...preferred, "table1", "own", "xml"] as const);
  return [...all].flatMap((vocabulary) => (vocabulary && parameter[vocabulary] ? vocabulary : []));
}

export const idIn = ({ key, table1, xml }: Parameter, vocabulary: Vocabulary): string =>
  (vocabulary === "table1" ? table1?.number : vocabulary === "xml" ? xml?.id : key) ?? key;

/** How a column's cells are best typed. */
export function typeOf(column: Column): "text" | "number" | "date" {
  if (column.type === "stated") return "text";
  const type: string | undefined =
    column.type === "field"
      ? FIELDS[column.key].type
      : (column.vocabulary === "xml" ? column.parameter.xml?.format : formatOf(column.parameter))?.kind;
  return type === "number" || type === "date" ? type : "text";
}

/** The later texts have shifted the numbers. Only those of a section, which Table 1 lacks, are safe to use. */
export const numberOf = ({ table1, xml, element }: Parameter): string | undefined =>
  table1?.number ?? (element === "section" ? xml?.number : undefined);

function fieldNumber(key: FieldKey, kind: ElementKind | undefined): string | undefined {
  const keys = FIELDS[key].parameters ?? [];
  const family = kind?.startsWith("section") ? "1.1." : "1.2.";
  const numbered = keys.flatMap((one) =>
    PARAMETERS.filter((parameter) => parameter.key === one && numberOf(parameter)),
  );
  const parameter =
    numbered.find((one) => one.element === kind && one.key !== "trackLine") ??
    numbered.find((one) => !kind || numberOf(one)?.startsWith(family));
  return parameter && numberOf(parameter);
}

export const withUnit = (name: string, unit: string | undefined): string => (unit ? `${name} (${unit})` : name);

function headerParts(column: Column, kind: ElementKind | undefined): (string | undefined)[] {
  if (column.type === "stated") return [WORDS.header.stated, `[${oneLine(column.id)}]`];
  if (column.type === "field")
    return [withUnit(WORDS.field[column.key], FIELDS[column.key].unit), fieldNumber(column.key, kind)];
  const { parameter, vocabulary } = column;
  const xmlId = vocabulary === "xml" ? `[${idIn(parameter, "xml")}]` : undefined;
  return [withUnit(parameter.name, parameter.unit), numberOf(parameter), xmlId];
}

/** The name with its unit, then the number, then the XML ID where the column speaks the XML's vocabulary. */
export function headerOf(column: Column, kind?: ElementKind): string[] {
  const continued = column.part > 0 ? say("header.continued", { part: column.part }) : undefined;
  return [...headerParts(column, kind), continued].filter((part) => part !== undefined);
}
