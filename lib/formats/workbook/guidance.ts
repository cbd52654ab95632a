import type { Parameter } from "../../catalogue/catalogue";
import { formatOf, notationOf } from "../../validation/value-schemas";
import { codeWords, optionsOf } from "./choices";
import type { Column } from "./columns";
import { FIELDS } from "./fields";
import { say, WORDS } from "./words";

const HINTS = new Map(Object.entries(WORDS.hint));

function xmlChoices({ xml }: Parameter): readonly string[] {
  if (xml?.format.kind !== "list") return xml?.format.kind === "yes-no" ? ["Y", "N"] : [];
  const { list, orYesNo, figure } = xml.format;
  // A line category without its speed would be no value.
  if (figure === "after") return [];
  return [...(orYesNo ? ["Y", "N"] : []), ...list.codes.map((code) => codeWords(list, code))];
}

function table1Choices(parameter: Parameter): readonly string[] {
  const format = formatOf(parameter);
  if (format && "options" in format) return optionsOf(format);

  return format?.kind === "yes-no" || format?.kind === "yes-no-link" ? ["Y", "N"] : [];
}

/** A column's drop-down list. */
export function choicesOf(column: Column): readonly string[] {
  if (column.type === "field") {
    const { list } = FIELDS[column.key];
    return list?.codes.map((code) => codeWords(list, code)) ?? [];
  }
  const values =
    column.type === "stated" ? [] : (column.vocabulary === "xml" ? xmlChoices : table1Choices)(column.parameter);
  return [...values, WORDS.value.notApplicable, WORDS.value.notYetAvailable];
}

/** What a selected cell says about its column, where the list does not say it all. */
export function hintOf(column: Column): string | undefined {
  if (column.type !== "parameter") return HINTS.get(column.key);
  const { parameter, vocabulary } = column;
  if (vocabulary === "xml") {
    const format = parameter.xml?.format;
    return HINTS.get(format?.kind === "list" ? `figure-${format.figure}` : `xml-${format?.kind}`);
  }
  const format = formatOf(parameter);
  if (!format || format.kind === "text" || format.kind === "yes-no") return undefined;
  if ("options" in format) return format.other ? WORDS.hint.other : undefined;
  return say("format", { notation: notationOf(format) });
}
