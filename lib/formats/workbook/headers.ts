import { parametersOf, PARAMETERS } from "../../catalogue/catalogue";
import type { ElementKind } from "../../catalogue/element-kinds";
import { hasColumn, numberOf, statedKey, vocabulariesOf, withUnit, type Column } from "./columns";
import { FIELDS, isFieldKey, leadingFields, versionFields, type FieldKey } from "./fields";
import { WORDS } from "./words";

/** What a header cell may mean, on any kind of element. */
export interface Header {
  /** Empty where its name, number and unit contradict each other. */
  readonly keys: readonly string[];
  readonly part: number;
  readonly namesXmlId: boolean;
  readonly statedId?: string;
}

/** Without case, spacing, punctuation, and the signs that a code page may have lost. */
export const foldName = (name: string): string => name.toLowerCase().replace(/[^a-z0-9]/g, "");

class Index extends Map<string, Set<string>> {
  add(name: string | undefined, key: string): void {
    if (name) this.set(name, (this.get(name) ?? new Set<string>()).add(key));
  }
}

const [names, otherNames, numbers, xmlIds] = [new Index(), new Index(), new Index(), new Index()];
const units = new Map<string, string | undefined>();
const FIELD_KEYS = Object.keys(FIELDS).filter(isFieldKey);

function addName(index: Index, name: string | undefined, unit: string | undefined, key: string): void {
  if (name) for (const spelling of [name, withUnit(name, unit)]) index.add(foldName(spelling), key);
}

for (const key of FIELD_KEYS) {
  addName(names, WORDS.field[key], FIELDS[key].unit, key);
  addName(otherNames, key, FIELDS[key].unit, key);
  units.set(key, FIELDS[key].unit);
}
for (const parameter of PARAMETERS) {
  const { name, unit, xml } = parameter;
  const field = FIELD_KEYS.find((key) => FIELDS[key].parameters?.includes(parameter.key));
  const key = field ?? (hasColumn(parameter) ? parameter.key : undefined);
  if (!key) continue;
  addName(names, name, unit, key);
  for (const other of [xml?.name, parameter.key]) addName(otherNames, other, unit, key);
  numbers.add(numberOf(parameter), key);
  for (const id of xml ? [xml.id, ...(xml.aliases ?? [])] : []) xmlIds.add(foldName(id), key);
  units.set(key, unit);
}

const NUMBER = /\b1(?:\.\d+){4,}\b/;
const CONTINUED = /\(continued (\d+)\)$/i;
const UNIT = /[([](mm|cm|m|km|km\/h|m\/s|mph|mi|miles|ft|yd|chains|kg|t|k?n|k?a|k?v)[)\]]/i;
const LONGEST_HEADER = 1200;

/** Reads a header by its name, its number, its XML ID, or all of them. */
export function readHeader(written: string): Header | undefined {
  if (written.length > LONGEST_HEADER) return undefined;
  const part = Number(CONTINUED.exec(written)?.[1] ?? 0);
  const text = written.replace(CONTINUED, "").trim();
  const [, before = "", bracketed = ""] = /^([^[]*)\[(.*)\]$/s.exec(text) ?? [];
  if (foldName(before) === foldName(WORDS.header.stated))
    return { keys: [statedKey(bracketed)], part, namesXmlId: false, statedId: bracketed };

  const ofBracket = xmlIds.get(foldName(bracketed));
  const rest = ofBracket ? before : text;
  const name = foldName(rest.replace(NUMBER, ""));
  const ofName = names.get(name) ?? otherNames.get(name);
  const ofId = ofBracket ?? (ofName ? undefined : xmlIds.get(name));
  const [first, ...others] = [ofName, ofId, numbers.get(NUMBER.exec(rest)?.[0] ?? "")].filter((keys) => !!keys);
  if (!first) return undefined;

  const unit = ofName ? undefined : UNIT.exec(rest)?.[1]?.toLowerCase();
  const fits = (key: string): boolean =>
    others.every((keys) => keys.has(key)) && (!unit || unit === (units.get(key)?.toLowerCase() ?? unit));
  return { keys: [...first].filter(fits), part, namesXmlId: ofId !== undefined };
}

/** The columns that a header can be on one kind of element. Several mean that it is ambiguous. */
export function columnsUnder({ keys, part, namesXmlId, statedId }: Header, kind: ElementKind): Column[] {
  const fields: FieldKey[] = ["element", ...leadingFields(kind), ...versionFields(kind), "companion"];
  return keys.flatMap((key): Column[] => {
    if (statedId !== undefined) return [{ type: "stated", key, part, id: statedId }];
    if (isFieldKey(key)) return fields.includes(key) ? [{ type: "field", key, part }] : [];
    const parameter = parametersOf(kind).find((candidate) => candidate.key === key);
    const [vocabulary] = parameter ? vocabulariesOf(parameter, namesXmlId ? "xml" : undefined) : [];
    return parameter && vocabulary ? [{ type: "parameter", key, part, parameter, vocabulary }] : [];
  });
}
