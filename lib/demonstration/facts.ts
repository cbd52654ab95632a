import { parametersOf, type Parameter, type ParameterKey } from "../catalogue/catalogue";
import type { CodeList } from "../catalogue/code-list";
import type { ElementKind } from "../catalogue/element-kinds";
import type { Table1Format } from "../catalogue/formats";
import type { Coded, LocationPoint, Statement } from "../network/elements";

export type Vocabulary = "table1" | "xml";

export const NOT_APPLICABLE = { applicable: "N" } as const;
export const NOT_YET_AVAILABLE = { applicable: "NYA" } as const;

interface Given {
  /** A list value goes by its label. */
  readonly value: string | number | boolean;
  readonly figure?: number;
  readonly set?: string;
  readonly locationPoints?: readonly LocationPoint[];
}

type Answer = Given | Given["value"] | typeof NOT_APPLICABLE | typeof NOT_YET_AVAILABLE;
type Answers = Answer | Answer[];

/** One or several answers, given for each vocabulary apart where the two do not say the same thing. */
export type Fact = Answers | Readonly<Record<Vocabulary, Answers>>;

/** What is true of an element, whichever vocabulary will state it. */
export type Facts = Readonly<Partial<Record<ParameterKey, Fact>>>;

export const onlyIf = (applies: boolean, fact: Fact): Fact => (applies ? fact : NOT_APPLICABLE);

/** The same parameters, each "not applicable" unless the condition holds. */
export const allOnlyIf = (applies: boolean, facts: Facts): Facts =>
  applies ? facts : Object.fromEntries(Object.keys(facts).map((key) => [key, NOT_APPLICABLE]));

export function coded(list: CodeList, label: string): Coded {
  const code = list.byLabel(label)?.code;
  if (code === undefined) throw new RangeError(`${list.name} has no value "${label}".`);
  return { code, label };
}

/** States the facts for which the vocabulary has a parameter on this kind of element. */
export function statementsOf(kind: ElementKind, vocabulary: Vocabulary, facts: Facts): Statement[] {
  const statements: Statement[] = [];
  for (const parameter of parametersOf(kind)) {
    const fact = facts[parameter.key];
    if (fact === undefined) continue;
    const answers = typeof fact === "object" && "xml" in fact ? fact[vocabulary] : fact;
    for (const answer of Array.isArray(answers) ? answers : [answers]) {
      const full = typeof answer === "object" ? answer : { value: answer };
      const statement = vocabulary === "xml" ? inXml(parameter, full) : inTable1(parameter, full);
      if (statement) statements.push(statement);
    }
  }
  return statements;
}

type FullAnswer = Extract<Answer, object>;

const plain = (value: Given["value"]): string => (typeof value === "boolean" ? (value ? "Y" : "N") : String(value));

function inXml({ xml }: Parameter, answer: FullAnswer): Statement | undefined {
  if (!xml) return undefined;
  const { id, format } = xml;
  const set = xml.set && { set: ("set" in answer ? answer.set : undefined) ?? xml.set };
  if ("applicable" in answer) return { id, applicable: answer.applicable, ...set };

  const { value, figure, locationPoints } = answer;
  const given = { id, applicable: "Y", ...set, ...(locationPoints && { locationPoints }) };
  if (format.kind !== "list" || typeof value === "boolean") return { ...given, value: plain(value) };

  const { code, label } = coded(format.list, String(value));
  return { ...given, value: figure === undefined ? code : `${code} ${figure}`, label };
}

function inTable1(parameter: Parameter, answer: FullAnswer): Statement | undefined {
  const format = (parameter.table1 ?? parameter.own)?.format;
  if (!format) return undefined;
  const id = parameter.table1?.number ?? parameter.key;
  if ("applicable" in answer) return { id, applicable: answer.applicable };
  return { id, applicable: "Y", value: table1Text(parameter, format, answer) };
}

function table1Text({ key, xml }: Parameter, format: Table1Format, { value, figure }: Given): string {
  const text = plain(value);
  switch (format.kind) {
    case "yes-no-link":
      return text === format.linkWith ? `${text} https://example.org/rules/${key}` : text;
    case "load-capability":
      return figure === undefined ? text : `${text}-${figure}`;
    case "one-of":
    case "many-of": {
      const equal = xml?.format.kind === "list" ? xml.format.list.byLabel(text)?.table1 : undefined;
      return format.options.find((option) => option === text || option === equal) ?? `other: ${text}`;
    }
    default:
      return text;
  }
}
