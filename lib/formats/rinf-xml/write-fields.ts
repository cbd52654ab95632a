import type { Coded, Element, Statement } from "../../network/elements";
import { markup } from "../xml/markup";
import { decimalText, spellingKey } from "./spellings";
import type { ElementName } from "./vocabulary";

type HeaderValues = Readonly<Record<string, string | number | null | undefined>>;

/** Writes header values as their source spelt them, as long as they are unchanged. */
export function header(
  { spellings }: Element,
  name: ElementName,
  values: HeaderValues,
  { repeat = 0, children = [] }: { repeat?: number; children?: readonly string[] } = {},
): string {
  const attributes: Record<string, string> = {};
  for (const [attribute, value] of Object.entries(values)) {
    if (value === null || value === undefined) continue;
    const canonical = typeof value === "number" ? decimalText(value) : value;
    attributes[attribute] = spellings?.[spellingKey(name, attribute, repeat, canonical)] ?? canonical;
  }
  return markup(name, attributes, children);
}

export const value = (element: Element, name: ElementName, Value: string | number): string =>
  header(element, name, { Value });

export const optionalValue = (element: Element, name: ElementName, text: string | null): string[] =>
  text === null && element.spellings?.[spellingKey(name, "Value", 0, "")] === undefined
    ? []
    : [value(element, name, text ?? "")];

export const coded = (element: Element, name: ElementName, { code, label }: Coded): string =>
  header(element, name, { Value: code, OptionalValue: label });

export function dated(element: Element, name: ElementName, children: readonly string[]): string {
  const { start, end } = element.validity;
  return header(element, name, { ValidityDateStart: start, ValidityDateEnd: end }, { children });
}

export function statement(name: ElementName, stated: Statement, ID: string | undefined): string {
  return markup(
    name,
    { ID, IsApplicable: stated.applicable, Value: stated.value, OptionalValue: stated.label, Set: stated.set },
    stated.locationPoints?.map(({ kilometre, latitude, longitude, value }) =>
      markup("LocationPoint", { Kilometer: kilometre, Latitude: latitude, Longitude: longitude, Value: value }),
    ),
  );
}

export const parameters = (name: ElementName, statements: readonly Statement[]): string[] =>
  statements.map((stated) => statement(name, stated, stated.id));

/** Where the schema demands a parameter and none is stated, "not yet available" claims the least. */
export const atLeast = (id: string, statements: readonly Statement[]): readonly Statement[] =>
  statements.length > 0 ? statements : [{ id, applicable: "NYA" }];
