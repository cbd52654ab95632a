import type { Declaration, Group, Subsystem, Table1Row } from "./declaration";
import { ELEMENT_KINDS, type ElementKind } from "./element-kinds";
import type { Table1Format } from "./formats";
import { energy } from "./parameters/energy";
import { general } from "./parameters/general";
import { infrastructure } from "./parameters/infrastructure";
import { operation } from "./parameters/operation";
import { radio } from "./parameters/radio";
import { structures } from "./parameters/structures";
import { trainDetection } from "./parameters/train-detection";
import { trainProtection } from "./parameters/train-protection";

const DECLARED = [
  ...general,
  ...infrastructure,
  ...structures,
  ...energy,
  ...trainProtection,
  ...radio,
  ...trainDetection,
  ...operation,
] as const;

export type ParameterKey = (typeof DECLARED)[number]["parameters"][number]["key"];
export type Heading = (typeof DECLARED)[number]["heading"];

/** A declaration as it stands on one kind of element. */
export interface Parameter extends Omit<Declaration, "table1" | "xml" | "own"> {
  readonly key: ParameterKey;
  readonly element: ElementKind;
  readonly heading: Heading;
  readonly subsystem: Subsystem;
  readonly table1?: Table1Row & { readonly format: Table1Format };
  readonly xml?: Omit<NonNullable<Declaration["xml"]>, "on"> & { readonly number: string };
  readonly own?: { readonly format: Table1Format };
}

/** Which texts a statement's id, and so its format, comes from. */
export type Vocabulary = "table1" | "xml" | "own";

export interface Identified {
  readonly parameter: Parameter;
  readonly vocabulary: Vocabulary;
  /** The id is a known misspelling. */
  readonly misspelt: boolean;
}

type KeyedGroup = Omit<Group, "parameters"> & {
  readonly heading: Heading;
  readonly parameters: readonly (Declaration & { readonly key: ParameterKey })[];
};

function parametersOfGroup({ heading, subsystem, parameters }: KeyedGroup, element: ElementKind): Parameter[] {
  return parameters.flatMap(({ key, name, unit, table1, xml, own, crosswalk, ...traits }) => {
    const row = table1?.on[element];
    const number = xml?.on[element];
    // Every field is spelt out, so that all parameters have one shape. An import reads them a million times.
    const parameter: Parameter = {
      key,
      name,
      unit,
      element,
      heading,
      subsystem,
      table1: table1 && row && { ...row, format: table1.format },
      xml: xml && number ? { ...xml, number } : undefined,
      own: own?.on.includes(element) ? own : undefined,
      crosswalk: row && crosswalk,
      rdf: number ? traits.rdf : undefined,
      tsis: traits.tsis,
      alwaysApplies: traits.alwaysApplies,
      zeroIsPlaceholder: traits.zeroIsPlaceholder,
      local: traits.local,
    };
    return (parameter.table1 ?? parameter.xml ?? parameter.own) ? [parameter] : [];
  });
}

// Pages and route handlers each load this module, and share one snapshot. Its parameters must be theirs too.
const shared = globalThis as { rinfParameters?: readonly Parameter[] };

/** Every parameter on every element that has it. */
export const PARAMETERS: readonly Parameter[] = (shared.rinfParameters ??= ELEMENT_KINDS.flatMap((element) =>
  DECLARED.flatMap((group) => parametersOfGroup(group, element)),
));

function namesOf(parameter: Parameter): [string, Identified][] {
  const named = (id: string, vocabulary: Vocabulary, misspelt = false): [string, Identified] => [
    id,
    { parameter, vocabulary, misspelt },
  ];
  const { table1, xml, own, key } = parameter;
  return [
    ...(table1 ? [named(table1.number, "table1")] : []),
    ...(xml ? [named(xml.id, "xml"), ...(xml.aliases ?? []).map((alias) => named(alias, "xml", true))] : []),
    ...(own ? [named(key, "own")] : []),
  ];
}

const INDEXES = new Map(
  ELEMENT_KINDS.map((element) => {
    const all = PARAMETERS.filter((parameter) => parameter.element === element);
    return [
      element,
      { all, byKey: new Map(all.map((parameter) => [parameter.key, parameter])), byId: new Map(all.flatMap(namesOf)) },
    ];
  }),
);

export function parametersOf(element: ElementKind): readonly Parameter[] {
  return INDEXES.get(element)?.all ?? [];
}

export function parameterByKey(element: ElementKind, key: ParameterKey): Parameter | undefined {
  return INDEXES.get(element)?.byKey.get(key);
}

/** Finds a parameter by Table 1 number or XML ID. Never by a later number: those have shifted. */
export function identify(element: ElementKind, id: string): Identified | undefined {
  return INDEXES.get(element)?.byId.get(id.trim());
}
