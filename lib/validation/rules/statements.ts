import { identify } from "../../catalogue/catalogue";
import { ELEMENT_KINDS } from "../../catalogue/element-kinds";
import { codeOf, labelOf } from "../../crosswalk/write-value";
import type { Entry } from "../../network/entries";
import type { Flaw } from "../flaw";
import { formatOf, notationOf } from "../value-schemas";

/** Looks at one statement alone, and so is run once however often the statement occurs. */
export type EntryRule = (entry: Entry) => Flaw | null;

const isPadded = (text: string): boolean => text.trim() !== text;

const unknownParameter: EntryRule = (entry) => {
  if (entry.parameter) return null;
  const belongsElsewhere = ELEMENT_KINDS.some((kind) => identify(kind, entry.statement.id));
  return { rule: belongsElsewhere ? "misplaced-parameter" : "unknown-parameter", entry };
};

const misspeltParameter: EntryRule = (entry) => {
  const expected = entry.vocabulary === "xml" ? entry.parameter?.xml?.id : undefined;
  return expected && expected !== entry.statement.id.trim() ? { rule: "misspelt-parameter", entry, expected } : null;
};

const paddedParameter: EntryRule = (entry) =>
  isPadded(entry.statement.id) ? { rule: "padded-parameter", entry } : null;

const paddedValue: EntryRule = (entry) => {
  const { applicable, value = "" } = entry.statement;
  if (isPadded(applicable)) return { rule: "padded-value", entry, value: applicable };
  return entry.datum && isPadded(value) ? { rule: "padded-value", entry } : null;
};

const ignoredValue: EntryRule = (entry) =>
  entry.state !== "given" && entry.statement.value?.trim() ? { rule: "ignored-value", entry } : null;

const unreadableValue: EntryRule = (entry) => {
  switch (entry.fault) {
    case null:
      return null;
    case "unknown-applicability":
      return { rule: "unknown-applicability", entry, value: entry.statement.applicable };
    case "empty":
      return { rule: "empty-value", entry };
    case "placeholder":
      return { rule: "placeholder", entry };
    case "malformed":
    case "unknown-code": {
      const format = entry.parameter && entry.vocabulary !== "xml" ? formatOf(entry.parameter) : undefined;
      if (format) return { rule: "table1-format", entry, expected: notationOf(format) };
      return { rule: entry.fault === "malformed" ? "malformed-value" : "unknown-code", entry };
    }
  }
};

const commaInNumber: EntryRule = (entry) => {
  const { xml, table1 } = entry.parameter ?? {};
  const isNumber = entry.vocabulary === "xml" && (xml?.format.kind === "number" || table1?.format.kind === "number");
  return isNumber && entry.datum && /^[+-]?\d+,\d+$/.test(labelOf(entry)) ? { rule: "comma-in-number", entry } : null;
};

const codePadding: EntryRule = (entry) => {
  const expected = entry.vocabulary === "xml" ? codeOf(entry)?.code : undefined;
  return expected !== undefined && !entry.statement.value?.split(/\s+/).includes(expected)
    ? { rule: "code-padding", entry, expected }
    : null;
};

const codeAgainstLabel: EntryRule = (entry) =>
  entry.labelledAs && { rule: "code-against-label", entry, value: entry.statement.label, expected: labelOf(entry) };

const reassignedCode: EntryRule = (entry) => {
  const expected = entry.vocabulary === "xml" ? codeOf(entry)?.reassignedTo : undefined;
  return expected ? { rule: "reassigned-code", entry, value: labelOf(entry), expected } : null;
};

export const STATEMENT_RULES: readonly EntryRule[] = [
  unknownParameter,
  misspeltParameter,
  paddedParameter,
  paddedValue,
  ignoredValue,
  unreadableValue,
  commaInNumber,
  codePadding,
  codeAgainstLabel,
  reassignedCode,
];
