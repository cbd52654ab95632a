import { identify, parametersOf, type Parameter, type ParameterKey, type Vocabulary } from "../catalogue/catalogue";
import type { ElementKind } from "../catalogue/element-kinds";
import { xmlCanCarry } from "../crosswalk/derive";
import type { StatedElement } from "../crosswalk/stated-element";
import { elementsOf, type Content } from "../network/content";
import { childrenOf, type AnyElement } from "../network/elements";
import { entryOf } from "../network/entries";
import { takesSeveral } from "../validation/value-schemas";

/** A parameter in the vocabulary in which it is entered. */
export interface Field {
  readonly id: string;
  readonly parameter: Parameter;
  readonly vocabulary: Vocabulary;
  /** It is part of the element, like its name or place, and not a statement. */
  readonly header: boolean;
}

export type Dialect = Exclude<Vocabulary, "own">;

const STATED_OWN_ELEMENTS: readonly ParameterKey[] = ["tafCode", "gaugeChangeover"];

const isHeader = ({ xml, key }: Parameter): boolean => xml?.ownElement === true && !STATED_OWN_ELEMENTS.includes(key);

function fieldIn(vocabulary: Vocabulary, parameter: Parameter): Field {
  const id = { table1: parameter.table1?.number, xml: parameter.xml?.id, own: undefined }[vocabulary] ?? parameter.key;
  return { id, parameter, vocabulary, header: vocabulary === "xml" && isHeader(parameter) };
}

export function fieldById(kind: ElementKind, id: string): Field | undefined {
  const identified = identify(kind, id);
  return identified && fieldIn(identified.vocabulary, identified.parameter);
}

export const headerFields = (kind: ElementKind): Field[] =>
  parametersOf(kind)
    .filter(isHeader)
    .map((parameter) => fieldIn("xml", parameter));

export const repeats = ({ parameter, vocabulary }: Field): boolean =>
  vocabulary === "xml" ? parameter.xml?.repeats === true : takesSeveral(parameter);

/** The other parameters of the same element from which the crosswalk reads this one. */
export const sourcesOf = (parameter: Parameter): Parameter[] =>
  (parameter.crosswalk?.from ?? [])
    .flatMap((id) => identify(parameter.element, id)?.parameter ?? [])
    .filter((source) => source !== parameter);

export const fedBy = (source: Parameter): Parameter[] =>
  parametersOf(source.element)
    .filter(({ crosswalk }) => source.xml && crosswalk?.from?.includes(source.xml.id))
    .filter((fed) => fed !== source);

/** The three lists of the 2014 form, which the later XML has joined into one. */
export const GAUGE_CLASSES: readonly ParameterKey[] = ["interoperableGauge", "multinationalGauge", "nationalGauge"];

/** They follow from the section and its points. */
export const FOLLOW_FROM_PLACE: readonly ParameterKey[] = [
  "trackManager",
  "trackLine",
  "trackStart",
  "trackStartPoint",
  "trackEnd",
  "trackEndPoint",
  "pointLocation",
];

function vocabulariesFor(parameter: Parameter, stated: StatedElement, dialect: Dialect): Vocabulary[] {
  const { own, table1, xml, key } = parameter;
  const used = stated.values.entries(key).flatMap(({ vocabulary }) => vocabulary ?? []);
  if (own) return ["own"];
  if (isHeader(parameter)) return used.includes("table1") ? ["xml", "table1"] : ["xml"];
  if (used.length > 0) return used.includes(dialect) ? [dialect] : used.slice(0, 1);
  if (FOLLOW_FROM_PLACE.includes(key)) return [];
  if (dialect === "table1") return table1 ? ["table1"] : fedBy(parameter).length === 0 ? ["xml"] : [];
  if (xml) return GAUGE_CLASSES.includes(key) ? [] : ["xml"];
  return xmlCanCarry(parameter, stated) ? [] : ["table1"];
}

/** What is stated keeps its vocabulary. The rest is offered in the dialect, or in the other where that has no place for it. */
export const fieldsOf = (stated: StatedElement, dialect: Dialect): Field[] =>
  parametersOf(stated.element.kind).flatMap((parameter) =>
    vocabulariesFor(parameter, stated, dialect).map((vocabulary) => fieldIn(vocabulary, parameter)),
  );

/** Above zero where most of what could be said in either vocabulary is said in the XML's. */
function leaning(element: AnyElement): number {
  const own = element.statements.reduce((sum, statement) => {
    const { parameter, vocabulary } = entryOf(element.kind, statement);
    return parameter?.table1 && parameter.xml ? sum + (vocabulary === "xml" ? 1 : -1) : sum;
  }, 0);
  return childrenOf(element).reduce((sum, child) => sum + leaning(child), own);
}

/** That of the element, or else of the nearest above it, or else of the dataset. A new dataset speaks Table 1. */
export function dialectOf(content: Content, chain: readonly AnyElement[] = []): Dialect {
  for (const elements of [chain.toReversed(), elementsOf(content)])
    for (const element of elements) {
      const lean = leaning(element);
      if (lean !== 0) return lean > 0 ? "xml" : "table1";
    }
  return "table1";
}
