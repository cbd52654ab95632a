/** What the forms say. The server has these in editing-words.ts, in the current language. */
import type { Parameter } from "../catalogue/catalogue";
import { table1FormatOf } from "../editing/answers";
import { YES_NO, type Option } from "../editing/controls";
import type { Field } from "../editing/fields";
import type { EditProblem } from "../editing/refusal";
import type { AnyElement } from "../network/elements";
import type { Entry } from "../network/entries";
import type { Validity } from "../network/validity";
import type { Speech } from "./speech";
import { entryPhrase, milePhrase, mphPhrase, optionPhrase, stepsPhrase, withLocalPhrase } from "./value-phrases";

export const fieldPhrase = (say: Speech, { parameter, vocabulary, header }: Field): string =>
  say.local.term(
    (header || (vocabulary === "xml" && !parameter.table1) ? parameter.xml?.name : undefined) ?? parameter.name,
  );

export function offeredPhrase(say: Speech, parameter: Parameter, option: Option): string {
  const { value, label } = option;
  if (YES_NO.includes(option)) return say.words(value === "Y" ? "elements.value.yes" : "elements.value.no");
  return label === null ? say.words("elements.value.unlabelled", { code: value }) : optionPhrase(say, parameter, label);
}

/** How a value is to be written. */
export function advicePhrase(say: Speech, field: Field): string {
  const format = table1FormatOf(field);
  if (format?.kind === "number") {
    const [whole = "", decimals = ""] = format.picture.split(".");
    return say.words("editing.advice.digits", {
      whole: whole.length,
      decimals: decimals.length,
      signed: String(format.signed ?? false),
    });
  }
  return say.words(`editing.advice.${format?.kind ?? field.parameter.xml?.format.kind ?? "text"}`);
}

export const problemPhrase = (say: Speech, { cause, value = "" }: EditProblem, field?: Field): string =>
  cause === "format" && field ? advicePhrase(say, field) : say.words(`editing.problems.${cause}`, { value });

export function elementPhrase(say: Speech, element: AnyElement): string {
  if (element.kind === "section")
    return say.words("editing.sectionName", { line: element.line, from: element.start, to: element.end });
  if (element.kind === "point") return element.name || element.id;
  return say.words(`elements.member.${element.kind}`, { id: element.id || say.words("elements.withoutId") });
}

export function validityPhrase(say: Speech, { start, end }: Validity): string {
  const shape = start && end ? "between" : start ? "from" : end ? "until" : "always";
  return say.words(`editing.validity.${shape}`, { start: start ?? "", end: end ?? "" });
}

/** With every step of a gradient profile, so that two profiles never look alike. */
export function fullEntryPhrase(say: Speech, entry: Entry, miles: boolean): string {
  const { datum, parameter, statement } = entry;
  if (datum?.kind === "gradients") return datum.steps.map((step) => stepsPhrase(say, [step])).join("; ");
  const speed =
    parameter?.unit === "km/h" && (datum?.kind === "number" ? datum.number : datum?.kind === "choice" && datum.figure);
  const kilometre = datum?.kind === "location" ? datum.kilometre : null;
  const inMiles = speed ? mphPhrase(say, speed) : kilometre === null ? undefined : milePhrase(say, kilometre);
  const link = datum?.kind === "yes-no" ? datum.link : undefined;
  return withLocalPhrase(
    say,
    entryPhrase(say, entry),
    link ?? (miles ? inMiles : undefined) ?? (parameter?.xml?.set && statement.set),
  );
}
