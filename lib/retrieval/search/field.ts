import { parametersOf, type Parameter } from "../../catalogue/catalogue";
import { foldLabel } from "../../catalogue/code-list";
import { parseDecimal } from "../../catalogue/datum";
import { decodeTable1 } from "../../catalogue/decode-table1";
import { ELEMENT_KINDS, type ElementKind } from "../../catalogue/element-kinds";
import { optionPhrase } from "../../language/value-phrases";
import { ENGLISH_SPEECH, words } from "../../language/words";
import { codesOf, optionsOf, parameterId } from "../parameters";
import { SearchFault, type Path } from "./fault";
import { kindsByNearness } from "./levels";

export type FieldType = "list" | "number" | "date" | "text";

/** A parameter as a search reads it: in the terms of Table 1, or in the finer ones of the XML. */
export interface Field {
  readonly parameter: Parameter;
  /** What finds it from any kind of element. */
  readonly id: string;
  /** What finds it from its own. */
  readonly name: string;
  readonly inTable1: boolean;
  readonly type: FieldType;
  /** A list's labels, by each way of writing them, folded. */
  readonly labels: ReadonlyMap<string, string>;
  /** Its values can be greater and smaller. */
  readonly ordered: boolean;
  readonly hasFigure: boolean;
}

export const [YES, NO, OTHER] = ["yes", "no", "other"];

const NUMERIC = ["number", "numbers", "text-or-number", "gradient-step", "gradient-chain", "location"];

function labelsOf(parameter: Parameter): Map<string, string> {
  const [format, xml] = [(parameter.table1 ?? parameter.own)?.format, parameter.xml?.format];
  const list = xml?.kind === "list" ? xml : undefined;
  const spellings = codesOf(parameter).map(({ code, label }): [string, string] => [label ?? code, label ?? code]);
  for (const option of optionsOf(parameter)) {
    const datum = format && decodeTable1(format, option, list?.list);
    if (typeof datum === "object" && datum.kind === "choice") spellings.push([option, datum.label]);
  }
  spellings.push(
    ...spellings.map(([spelling, label]): [string, string] => [
      optionPhrase(ENGLISH_SPEECH, parameter, spelling),
      label,
    ]),
  );
  if (format && "other" in format && format.other) spellings.push([OTHER, OTHER]);
  if (format?.kind.startsWith("yes-no") || xml?.kind === "yes-no" || list?.orYesNo) {
    for (const spelling of [YES, "y", "true"]) spellings.push([spelling, YES]);
    for (const spelling of [NO, "n", "false"]) spellings.push([spelling, NO]);
  }
  const labels = new Map<string, string>();
  for (const [spelling, label] of spellings)
    if (!labels.has(foldLabel(spelling))) labels.set(foldLabel(spelling), label);
  return labels;
}

function newField(parameter: Parameter, inTable1: boolean, otherName?: string): Field {
  const { table1, own, xml, key } = parameter;
  const formats = [(table1 ?? own)?.format.kind, xml?.format.kind];
  const labels = labelsOf(parameter);
  const numeric = formats.some((kind) => kind && NUMERIC.includes(kind));
  const type = labels.size > 0 ? "list" : numeric ? "number" : formats.includes("date") ? "date" : "text";
  const figures = new Set([...labels.values()].filter((label) => parseDecimal(label) !== undefined));
  return {
    parameter,
    id: otherName ? `${parameter.element}.${otherName}` : parameterId(parameter),
    name: otherName ?? key,
    inTable1,
    type,
    labels,
    ordered: type === "number" || type === "date" || 2 * figures.size > new Set(labels.values()).size,
    hasFigure: xml?.format.kind === "list" && xml.format.figure !== undefined,
  };
}

/** The key reads the XML's own parameter, unless Table 1 gathers several of them. */
function namesOf(parameter: Parameter): [string, Field][] {
  const { key, table1, xml, crosswalk } = parameter;
  const usual = newField(parameter, table1 !== undefined && (!xml || crosswalk?.from !== undefined));
  const named = (name: string, inTable1: boolean): Field =>
    inTable1 === usual.inTable1 ? usual : newField(parameter, inTable1, name);
  const byXmlId = xml && named(xml.id, false);
  const names: [string, Field][] = [[key, usual]];
  if (table1) names.push([table1.number, named(table1.number, true)]);
  if (xml && byXmlId) for (const id of [xml.id, ...(xml.aliases ?? [])]) names.push([id, byXmlId]);
  return names.map(([name, field]) => [name.toLowerCase(), field]);
}

const FIELDS = new Map(ELEMENT_KINDS.map((kind) => [kind, new Map(parametersOf(kind).flatMap(namesOf))]));

/** By key, Table 1 number or XML ID, on the nearest kind that has it. "platform.platformLength" names the kind too. */
function fieldsSeenFrom(from: ElementKind): Map<string, Field> {
  const fields = new Map<string, Field>();
  for (const kind of kindsByNearness(from).reverse())
    for (const [name, field] of FIELDS.get(kind) ?? []) fields.set(name, field).set(`${kind}.${name}`, field);
  return fields;
}

const SEEN_FROM: Partial<Record<ElementKind, ReadonlyMap<string, Field>>> = {};

export function fieldNamed(from: ElementKind, name: string, path: Path = []): Field {
  const field = (SEEN_FROM[from] ??= fieldsSeenFrom(from)).get(name.trim().toLowerCase());
  if (!field) throw new SearchFault(path, words("search.problems.unknownParameter", { name }));
  return field;
}
