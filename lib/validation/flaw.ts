import type { Parameter } from "../catalogue/catalogue";
import type { StatedElement } from "../crosswalk/stated-element";
import type { AnyElement } from "../network/elements";
import type { Entry } from "../network/entries";
import type { Finding, FindingRule } from "./findings";

/** What a rule finds, before it is tied to an element and a line. Equal statements share theirs. */
export interface Flaw {
  readonly rule: FindingRule;
  /** What it concerns: a stated value, a parameter that lacks one, or else the element as a whole. */
  readonly entry?: Entry;
  readonly parameter?: Parameter;
  readonly value?: string;
  readonly expected?: string;
}

/** The id as it was stated, or else the Table 1 number, or else the XML ID. */
export const parameterOf = ({ entry, parameter }: Flaw): string | undefined =>
  entry?.statement.id.trim() ?? parameter?.table1?.number ?? parameter?.xml?.id;

const namesOf = (element: AnyElement): string[] =>
  element.kind === "section" ? [element.line, element.start, element.end] : [element.id ?? ""];

const pathOf = ({ element, parent }: StatedElement): string[] => [
  ...(parent ? pathOf(parent) : []),
  ...namesOf(element),
];

/** Where a finding on an element as a whole points to. */
export type Place = Pick<Finding, "element" | "line" | "cell">;

/** An element's line in its file, or its row in a workbook, with the column of a parameter. */
export function placeInFile(origin: AnyElement["origin"], parameterKey = ""): Omit<Place, "element"> {
  if (!origin?.sheet) return origin ? { line: origin.line } : {};
  const column = origin.sheet.columns[parameterKey];
  return { cell: { sheet: origin.sheet.name, row: origin.line, ...(column && { column }) } };
}

function placeOf(stated: StatedElement): Place {
  const { kind, origin } = stated.element;
  return { element: { kind, path: pathOf(stated) }, ...placeInFile(origin) };
}

export function findingAt(place: Place, flaw: Flaw): Finding {
  const { rule, entry, value = entry?.statement.value, expected } = flaw;
  const parameter = parameterOf(flaw);
  return {
    rule,
    ...place,
    ...(parameter !== undefined && { parameter }),
    ...(value !== undefined && { value }),
    ...(expected !== undefined && { expected }),
  };
}

export function findingOn(stated: StatedElement, flaw: Flaw): Finding {
  // Equal statements are one object, so it is the last of them that repeats.
  const { entries, element } = stated;
  const index = flaw.entry && entries[flaw.rule === "repeated-value" ? "lastIndexOf" : "indexOf"](flaw.entry);
  const line = index === undefined ? undefined : element.origin?.statementLines[index];
  const inFile = placeInFile(element.origin, (flaw.entry?.parameter ?? flaw.parameter)?.key);
  return findingAt({ ...placeOf(stated), ...inFile, ...(line !== undefined && { line }) }, flaw);
}
