/** Sorts what an element states into what the ontology can express, and what must be left out. */
import { parameterByKey, type Parameter } from "../../catalogue/catalogue";
import type { ElementKind } from "../../catalogue/element-kinds";
import type { Statement } from "../../network/elements";
import { entryOf, type Entry } from "../../network/entries";
import { onceEach } from "../../network/once";
import { restate, successorsOf, type Run } from "./from-table1";
import { LINK_PARAMETERS, linkOf, linkPairs } from "./links";
import { MARKS } from "./names";
import type { Pair, Written } from "./terms";
import { asReadBack, isMapped, writeValue, type Mapped } from "./values";

/** A statement in the ontology's terms. */
export type Expressed = { readonly parameter: Mapped; readonly set: string } & (
  | { readonly mark: (typeof MARKS)[keyof typeof MARKS] }
  | {
      readonly object: Written;
      readonly entry: Entry;
      /** What the object alone gives back. */
      readonly readBack: string | null;
      /** The statement says more than its object, or casts doubt on it. */
      readonly needsNote: boolean;
      /** The document that an answer of Table 1 points to. */
      readonly link?: readonly Pair[];
    }
);

export interface Expression {
  readonly expressed: readonly Expressed[];
  /** Whether the statement, or a part of it, is left out. */
  readonly isShort: boolean;
}

const isWritable = (parameter: Parameter | null | undefined): parameter is Mapped =>
  isMapped(parameter) && !parameter.rdf.vehiclesOnly;

/** A fire category that Table 1 states for a track is one of its tunnels. */
const writableSuccessors = (parameter: Parameter): Mapped[] =>
  successorsOf(parameter)
    .map((key) => parameterByKey(parameter.element, key) ?? parameterByKey("section-tunnel", key))
    .filter(isWritable);

/** Whether the ontology has a place for the parameter, apart from names, ends and places. */
export const hasProperty = (parameter: Parameter): boolean => writableSuccessors(parameter).length > 0;

function saysMore(parameter: Mapped, entry: Entry, readBack: string | null): boolean {
  const { datum, labelledAs, statement } = entry;
  if (labelledAs || (datum?.kind === "choice" && datum.label === "other" && statement.label?.trim())) return true;
  const again = entryOf(parameter.element, { id: statement.id, applicable: "Y", value: readBack ?? "" });
  return JSON.stringify(again.datum) !== JSON.stringify(datum);
}

function expressValue(parameter: Mapped, entry: Entry, set: string): Expressed {
  const text = entry.statement.value?.trim() ?? "";
  const object = entry.fault === "unknown-applicability" ? null : writeValue(parameter, text);
  if (!object) return { parameter, set, mark: MARKS.NYA };
  const readBack = asReadBack(parameter, text);
  return { parameter, set, object, entry, readBack, needsNote: saysMore(parameter, entry, readBack) };
}

const expressText = (parameter: Mapped, value: string, set: string): Expressed =>
  expressValue(parameter, entryOf(parameter.element, { id: parameter.xml.id, applicable: "Y", value }), set);

function expressLink({ key, element }: Parameter, entry: Entry, set: string): Expressed[] {
  const link = linkOf(entry);
  const documentKey = LINK_PARAMETERS[key];
  const document = documentKey && parameterByKey(element, documentKey);
  return link !== undefined && isWritable(document) ? [expressText(document, link, set)] : [];
}

function expressOlder(parameter: Parameter, entry: Entry, set: string, run: Run | undefined): Expression {
  const targets = writableSuccessors(parameter);
  const link = linkPairs(entry);
  const expressed = restate(parameter, entry, run).flatMap(([key, value]): Expressed[] => {
    const target = targets.find((one) => one.key === key);
    if (!target) return [];
    if (value === null) return [{ parameter: target, set, mark: MARKS.NYA }];
    return [{ ...expressText(target, value, set), link }];
  });
  const documents = expressLink(parameter, entry, set);
  const losesLink = linkOf(entry) !== undefined && link.length + documents.length === 0;
  const lacks = expressed.some((one) => "mark" in one && one.parameter.key !== "contactLineSystem");
  return { expressed: [...expressed, ...documents], isShort: expressed.length === 0 || lacks || losesLink };
}

function expressEntry(entry: Entry, run: Run | undefined): Expression {
  const { parameter, state, statement, vocabulary } = entry;
  if (!parameter || !hasProperty(parameter)) return { expressed: [], isShort: true };
  const set = statement.set?.trim() ?? "";
  const direct = vocabulary === "xml" && isWritable(parameter) ? parameter : undefined;
  const targets = direct ? [direct] : writableSuccessors(parameter);
  const marked = (mark: (typeof MARKS)[keyof typeof MARKS]): Expressed[] =>
    targets.map((target) => ({ parameter: target, set, mark }));
  // That one family of gauges does not apply says nothing of the others.
  if (state === "not-applicable" && !direct && targets[0]?.key === "gauging") return { expressed: [], isShort: true };
  if (state !== "given") return { expressed: marked(state === "not-applicable" ? MARKS.N : MARKS.NYA), isShort: false };
  if (!direct) return expressOlder(parameter, entry, set, run);

  const value = expressValue(direct, entry, set);
  // A value that holds only at a place along the track may be the one that stops a train.
  if (statement.locationPoints?.length) return { expressed: [value, ...marked(MARKS.NYA)], isShort: true };
  return { expressed: [value], isShort: "mark" in value };
}

const expressOnce = onceEach((entry: Entry) => expressEntry(entry, undefined));

export function express(kind: ElementKind, statement: Statement, run: Run | undefined): Expression {
  const entry = entryOf(kind, statement);
  if (entry.vocabulary === "table1" && entry.datum?.kind === "gradients") return expressEntry(entry, run);
  return expressOnce(entry);
}
