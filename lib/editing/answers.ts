import { z } from "zod";
import { parseDecimal } from "../catalogue/datum";
import type { Table1Format } from "../catalogue/formats";
import { fieldEntries } from "../crosswalk/fields";
import { codeOf } from "../crosswalk/write-value";
import type { AnyElement, Statement } from "../network/elements";
import { entryOf, type Entry } from "../network/entries";
import { groupBy } from "../network/group-by";
import { formatOf, valueSchema } from "../validation/value-schemas";
import type { Answer } from "./commands";
import { repeats, type Field } from "./fields";
import type { EditCause, EditProblem } from "./refusal";

const APPLICABLE = { given: "Y", "not-applicable": "N", "not-yet-available": "NYA" } as const;

export const hasSets = ({ vocabulary, parameter }: Field): boolean => vocabulary === "xml" && !!parameter.xml?.set;

/** A statement as a form shows it. */
export function answerOf(field: Field, entry: Entry): Answer {
  const { statement, state } = entry;
  const specified = field.vocabulary === "xml" && codeOf(entry)?.label === "other" && statement.label;
  return {
    applicable: APPLICABLE[state],
    ...(state === "given" && { value: statement.value?.trim() ?? "" }),
    ...(specified && { label: specified.trim() }),
    ...(hasSets(field) && { set: statement.set?.trim() ?? "" }),
  };
}

export const entriesFor = (element: AnyElement, { parameter, vocabulary, header }: Field): Entry[] =>
  (header ? fieldEntries(element) : element.statements.map((statement) => entryOf(element.kind, statement))).filter(
    (entry) => entry.parameter === parameter && entry.vocabulary === vocabulary,
  );

export const answersFor = (element: AnyElement, field: Field): Answer[] =>
  entriesFor(element, field).map((entry) => answerOf(field, entry));

export const meaningOf = ({ applicable, value = "", label = "", set = "" }: Answer): string =>
  JSON.stringify([applicable, value, label, set]);

export const sameAnswers = (a: readonly Answer[], b: readonly Answer[]): boolean =>
  a.map(meaningOf).join() === b.map(meaningOf).join();

export const withPoint = (number: string): string => number.trim().replace(/^([+-]?\d*),(\d+)$/, "$1.$2");

/** Trims, and reads a decimal comma. */
export function tidy({ parameter, vocabulary }: Field, answer: Answer): Answer {
  const { applicable, value = "", label, set } = answer;
  const kind = (vocabulary === "xml" ? parameter.xml?.format : formatOf(parameter))?.kind;
  return {
    applicable,
    ...(applicable === "Y" && { value: kind?.endsWith("number") ? withPoint(value) : value.trim() }),
    ...(applicable === "Y" && label?.trim() && { label: label.trim() }),
    ...(set !== undefined && { set: set.trim() }),
  };
}

/** A code is stated with its label, as countries deliver it. */
export function statementOf(field: Field, { applicable, value, label, set }: Answer): Statement {
  const bare = {
    id: field.id,
    applicable,
    ...(value !== undefined && { value }),
    ...(hasSets(field) && set && { set }),
  };
  const listed = field.vocabulary === "xml" ? codeOf(entryOf(field.parameter.element, bare))?.label : null;
  return listed ? { ...bare, label: listed === "other" ? (label ?? listed) : listed } : bare;
}

/** Table 1's format also holds for an XML value that carries over unchanged. */
export function table1FormatOf({ parameter, vocabulary }: Field): Table1Format | undefined {
  if (vocabulary !== "xml") return formatOf(parameter);
  const { table1, crosswalk } = parameter;
  const unchanged = crosswalk?.fit === "same" && ["number", "declaration"].includes(table1?.format.kind ?? "");
  return unchanged ? table1?.format : undefined;
}

const decimal = z.string().transform(parseDecimal).pipe(z.number());
const degrees = (limit: number): z.ZodType<number, string> => decimal.pipe(z.number().min(-limit).max(limit));
const words = z.string().transform((value) => value.split(/\s+/));

export const positionSchema = words.pipe(z.tuple([degrees(90), degrees(180)]));
export const portalSchema = words.pipe(z.tuple([degrees(90), degrees(180), decimal]));
const railwayLocationSchema = words.pipe(z.tuple([decimal, z.string().min(1)], z.string()));

const HEADER_SCHEMAS: Readonly<Record<string, z.ZodType>> = {
  geographicLocation: positionSchema,
  tunnelStart: portalSchema,
  tunnelEnd: portalSchema,
  railwayLocation: railwayLocationSchema,
  sectionLength: decimal.pipe(z.number().nonnegative().max(9999)),
};

const CONTROL_CHARACTER = /[\p{Cc}\p{Cs}\uFFFE\uFFFF]/u;
const OTHER_SCHEME = /^(?!https?:)([a-z][a-z\d+.-]*:\/\/|(javascript|vbscript|data):\S)/i;

function faultOf(field: Field, answer: Answer): EditCause | null {
  const { applicable, value = "", label = "", set = "" } = answer;
  if (CONTROL_CHARACTER.test(value + label + set)) return "control-character";
  if (applicable !== "Y" && field.header) return "needed";
  if (applicable !== "Y") return applicable === "N" && field.parameter.alwaysApplies ? "always-applies" : null;
  if (OTHER_SCHEME.test(value)) return "link";

  const own = field.header ? HEADER_SCHEMAS[field.parameter.key] : undefined;
  if (own) return own.safeParse(value).success ? null : "format";
  const format = table1FormatOf(field);
  if (format && !valueSchema(format).safeParse(value).success)
    return format.kind === "yes-no-link" && value.startsWith(format.linkWith) ? "link" : "format";
  const { fault } = entryOf(field.parameter.element, { id: field.id, applicable, value });
  return fault && (fault === "placeholder" ? fault : "format");
}

/** Of what names an element, a tunnel can do without its id and a point without a place on a line. */
export const isIndispensable = ({ header, parameter: { key } }: Field): boolean =>
  header && key !== "railwayLocation" && !key.endsWith("TunnelId");

/** The first thing wrong with a field's answers. What was stated before is not judged again. Forms and the server both ask. */
export function problemIn(field: Field, answers: readonly Answer[], before: readonly Answer[]): EditProblem | null {
  const problem = (cause: EditCause, value?: string): EditProblem => ({ field: `values.${field.id}`, cause, value });
  if (answers.length === 0) return isIndispensable(field) ? problem("needed") : null;
  if (answers.length > 1 && !repeats(field)) return problem("one-value");
  for (const system of groupBy(answers, ({ set }) => set ?? "").values())
    if (system.length > 1 && system.some(({ applicable }) => applicable === "N")) return problem("mixed-answers");

  const known = new Set(before.filter(({ value }) => value !== "").map(meaningOf));
  for (const answer of answers) {
    const fault = known.has(meaningOf(answer)) ? null : faultOf(field, answer);
    if (fault) return problem(fault, answer.value);
  }
  return null;
}
