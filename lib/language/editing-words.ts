import type { Parameter } from "../catalogue/catalogue";
import { table1FormatOf } from "../editing/answers";
import { YES_NO, type Option } from "../editing/controls";
import type { Field } from "../editing/fields";
import type { EditProblem } from "../editing/refusal";
import type { AnyElement } from "../network/elements";
import type { Entry } from "../network/entries";
import type { Validity } from "../network/validity";
import { mileWords, mphWords, withLocalWords } from "./local-words";
import { entryWords, optionWords, stepsWords } from "./value-words";
import { words } from "./words";

export const fieldName = ({ parameter, vocabulary, header }: Field): string =>
  (header || (vocabulary === "xml" && !parameter.table1) ? parameter.xml?.name : undefined) ?? parameter.name;

export function optionName(parameter: Parameter, option: Option): string {
  const { value, label } = option;
  if (YES_NO.includes(option)) return words(value === "Y" ? "elements.value.yes" : "elements.value.no");
  return label === null ? words("elements.value.unlabelled", { code: value }) : optionWords(parameter, label);
}

/** How a value is to be written. */
export function formatAdvice(field: Field): string {
  const format = table1FormatOf(field);
  if (format?.kind === "number") {
    const [whole = "", decimals = ""] = format.picture.split(".");
    return words("editing.advice.digits", {
      whole: whole.length,
      decimals: decimals.length,
      signed: String(format.signed ?? false),
    });
  }
  return words(`editing.advice.${format?.kind ?? field.parameter.xml?.format.kind ?? "text"}`);
}

export const editProblemWords = ({ cause, value = "" }: EditProblem, field?: Field): string =>
  cause === "format" && field ? formatAdvice(field) : words(`editing.problems.${cause}`, { value });

export function elementName(element: AnyElement): string {
  if (element.kind === "section")
    return words("editing.sectionName", { line: element.line, from: element.start, to: element.end });
  if (element.kind === "point") return element.name || element.id;
  return words(`elements.member.${element.kind}`, { id: element.id || words("elements.withoutId") });
}

export function validityWords({ start, end }: Validity): string {
  const shape = start && end ? "between" : start ? "from" : end ? "until" : "always";
  return words(`editing.validity.${shape}`, { start: start ?? "", end: end ?? "" });
}

/** With every step of a gradient profile, so that two profiles never look alike. */
export function entryInFull(entry: Entry, miles: boolean): string {
  const { datum, parameter, statement } = entry;
  if (datum?.kind === "gradients") return datum.steps.map((step) => stepsWords([step])).join("; ");
  const speed =
    parameter?.unit === "km/h" && (datum?.kind === "number" ? datum.number : datum?.kind === "choice" && datum.figure);
  const kilometre = datum?.kind === "location" ? datum.kilometre : null;
  const inMiles = speed ? mphWords(speed) : kilometre === null ? undefined : mileWords(kilometre);
  const link = datum?.kind === "yes-no" ? datum.link : undefined;
  return withLocalWords(
    entryWords(entry),
    link ?? (miles ? inMiles : undefined) ?? (parameter?.xml?.set && statement.set),
  );
}
