import { z } from "zod";
import { PARAMETERS, parametersOf, identify, type Heading, type Parameter } from "../catalogue/catalogue";
import type { Code } from "../catalogue/code-list";
import type { Tsi } from "../catalogue/declaration";
import { ELEMENT_KINDS, type ElementKind } from "../catalogue/element-kinds";
import type { Table1Format } from "../catalogue/formats";
import { term } from "../language/local";
import { crosswalkWords, table1FormatWords, xmlFormatWords } from "../language/parameter-words";
import { optionWords } from "../language/value-words";
import { foldName } from "../snapshot/place-index";

/** Unique in the catalogue, and the parameter's address. */
export const parameterId = ({ element, key }: Parameter): string => `${element}.${key}`;

/** What a reader knows it by: its number in Table 1, or else its XML ID. */
export const numberOrId = ({ table1, xml }: Parameter): string => table1?.number ?? xml?.id ?? "";

/** What a file states it under: its XML ID, or else its number in Table 1. */
export const statedId = ({ xml, table1, key }: Parameter): string => xml?.id ?? table1?.number ?? key;

const BY_ID = new Map(PARAMETERS.map((parameter) => [parameterId(parameter), parameter]));

export const parameterById = (id: string): Parameter | undefined => BY_ID.get(id);

/** An element's headings in the order of Table 1, then those of the later texts. */
export function headingsOf(element: ElementKind): Heading[] {
  const inTable1 = parametersOf(element)
    .flatMap(({ heading, table1 }) => (table1 ? [{ heading, number: table1.number }] : []))
    .sort((a, b) => a.number.localeCompare(b.number, "en", { numeric: true }));
  return [...new Set([...inTable1, ...parametersOf(element)].map(({ heading }) => heading))];
}

export const codesOf = ({ xml }: Parameter): readonly Code[] =>
  xml?.format.kind === "list" ? xml.format.list.codes : [];

export function optionsOf({ table1, own }: Parameter): readonly string[] {
  const format: Table1Format | undefined = (table1 ?? own)?.format;
  return format && "options" in format ? [...format.options, ...(format.orNone ? ["none"] : [])] : [];
}

/** The XML parameters that feed a parameter of Table 1. They can stand on the element above or beneath. */
export function sourcesOf({ element, xml, crosswalk }: Parameter): Parameter[] {
  const ids = crosswalk ? (crosswalk.from ?? (xml ? [xml.id] : [])) : [];
  const family = ELEMENT_KINDS.filter((kind) => kind.startsWith("section") === element.startsWith("section"));
  const kinds = [element, ...family, ...ELEMENT_KINDS];
  return ids.flatMap((id) => kinds.map((kind) => identify(kind, id)?.parameter).find(Boolean) ?? []);
}

export const fedBy = (source: Parameter): Parameter[] =>
  PARAMETERS.filter((parameter) => parameter !== source && sourcesOf(parameter).includes(source));

export const TSIS: readonly Tsi[] = [...new Set(PARAMETERS.flatMap(({ tsis }) => tsis ?? []))].sort();

export const VOCABULARIES = ["table1", "xml", "own"] as const;

/** A filter that names nothing known is no filter. */
export const parameterSearchSchema = z.object({
  q: z.string().trim().catch(""),
  element: z.enum(ELEMENT_KINDS).optional().catch(undefined),
  vocabulary: z.enum(VOCABULARIES).optional().catch(undefined),
  tsi: z.enum(TSIS).optional().catch(undefined),
});

export type ParameterSearch = z.infer<typeof parameterSearchSchema>;

export interface ParameterMatch {
  readonly parameter: Parameter;
  /** The list values that match, where nothing else does. */
  readonly values: readonly string[];
}

/** "Gauges" finds "gauge" and "gauging". */
const stemOf = (word: string): string => word.replace(/(?<=\p{L}{4})(es|e|s)$/u, "");

/** Without spaces, so that "25 kv" finds "AC 25kV-50Hz". */
const holdsAll = (text: string, wanted: readonly string[]): boolean =>
  wanted.every((word) => foldName(text).replaceAll(" ", "").includes(word));

function isNamed({ name, key, table1, xml }: Parameter, text: string, wanted: readonly string[]): boolean {
  if (/^\d+\.\d+\.[\d.]*$/.test(text)) {
    const stem = text.replace(/\.?$/, ".");
    return [table1?.number, xml?.number].some((number) => `${number ?? ""}.`.startsWith(stem));
  }
  const names = [name, xml?.name ?? name].flatMap((english) => [english, term(english)]);
  return [...names, key, xml?.id, ...(xml?.aliases ?? [])].some((one) => one && holdsAll(one, wanted));
}

function valuesNamed(parameter: Parameter, text: string): string[] {
  const phrase = [foldName(text).replaceAll(" ", "")];
  const isSaid = (label: string): boolean => holdsAll(label, phrase) || holdsAll(term(label), phrase);
  const codes = codesOf(parameter)
    .filter(({ code, label }) => code.toLowerCase() === text.toLowerCase() || (label && isSaid(label)))
    .map(({ code, label }) => (label === null ? code : `${optionWords(parameter, label)} (${code})`));
  const options = optionsOf(parameter).filter(isSaid);
  return codes.length > 0 ? codes : options.map((option) => optionWords(parameter, option));
}

/** In the order of Table 1. */
export function searchParameters({ q, element, vocabulary, tsi }: ParameterSearch): ParameterMatch[] {
  const wanted = foldName(q).split(" ").filter(Boolean).map(stemOf);
  if (q !== "" && wanted.length === 0) return [];
  return (element ? [element] : ELEMENT_KINDS)
    .flatMap((kind) =>
      headingsOf(kind).flatMap((heading) => parametersOf(kind).filter((one) => one.heading === heading)),
    )
    .filter((parameter) => (!vocabulary || parameter[vocabulary]) && (!tsi || parameter.tsis?.includes(tsi)))
    .flatMap((parameter): ParameterMatch[] => {
      if (isNamed(parameter, q, wanted)) return [{ parameter, values: [] }];
      const values = valuesNamed(parameter, q);
      return values.length > 0 ? [{ parameter, values }] : [];
    });
}

/** A parameter as the API lists it. */
export function parameterAnswer(parameter: Parameter): object {
  const { name, element, heading, unit, table1, xml, own, crosswalk, tsis } = parameter;
  const format = (table1 ?? own)?.format;
  const [options, codes] = [optionsOf(parameter), codesOf(parameter)];
  return {
    key: parameterId(parameter),
    name,
    table1: table1?.number ?? null,
    xmlId: xml?.id ?? null,
    element,
    heading,
    xmlNumber: xml?.number ?? null,
    aliases: xml?.aliases ?? [],
    unit: unit ?? null,
    format: {
      table1: format ? { kind: format.kind, description: table1FormatWords(format) } : null,
      xml: xml ? { kind: xml.format.kind, description: xmlFormatWords(xml) } : null,
    },
    obligation: table1 ? { obligatory: table1.O ?? [], other: table1.S ?? [] } : null,
    list: options.length + codes.length > 0 ? { table1: options, xml: codes } : null,
    tsis: tsis ?? [],
    crosswalk: table1
      ? {
          fit: crosswalk?.fit ?? "none",
          from: sourcesOf(parameter).map((source) => source.xml?.id),
          description: crosswalkWords(parameter),
        }
      : null,
  };
}
