import type { ElementKind } from "../../catalogue/element-kinds";
import type { Answer } from "../../crosswalk/derive";
import { localDay, stateName, term } from "../../language/local";
import { optionWords, stateWords } from "../../language/value-words";
import { words } from "../../language/words";
import type { Cell, Reading } from "./cell";
import { NO, YES, type Field } from "./field";
import type { FixedColumn } from "./layout";
import type { Lengths } from "./lengths";
import { NETWORK_CHOICES, STATUS_CHOICES, type Scope } from "./terms";

export function scopeChoiceWords(scope: Scope, value: string): string {
  if (scope === "state") return stateName(value);
  const status = scope === "status" && STATUS_CHOICES.find((choice) => choice === value);
  if (status) return words(`search.status.${status}`);
  const network = scope === "network" && NETWORK_CHOICES.find((choice) => choice === value);
  return network ? words(`search.network.${network}`) : value;
}

export const answerWords = (answer: Answer): string =>
  answer === "unusable" ? words("search.value.unusable") : stateWords(answer);

/** A value as a condition names it, with its unit. */
export function valueWords({ parameter, type, hasFigure }: Field, value: string | number): string {
  if (typeof value === "number") {
    const number = words("elements.value.number", { number: value });
    const unit =
      parameter.unit ?? (parameter.table1?.format.kind === "location" ? words("search.value.kilometre") : null);
    return unit && !hasFigure ? words("elements.value.withUnit", { value: number, unit: term(unit) }) : number;
  }
  if (type !== "list") return type === "date" ? localDay(value) : value;
  return value === YES || value === NO
    ? words(value === YES ? "elements.value.yes" : "elements.value.no")
    : optionWords(parameter, value);
}

/** A choice stands for a list value with any figure. */
export const choiceWords = (field: Field, { value, text }: Reading): string =>
  field.type === "text" ? text : valueWords(field, value);

export const shownReadings = (cells: readonly Cell[]): Reading[] =>
  cells.flatMap(({ readings }) => readings.filter(({ alias }) => !alias));

/** Each thing once. An element without a value says so, and does not hide behind its neighbour. */
export function cellsWords(cells: readonly Cell[]): string {
  if (cells.length === 0) return words("search.value.noElement");
  const values = shownReadings(cells).sort((a, b) => (a.number ?? 0) - (b.number ?? 0));
  const gaps = cells.filter(({ complete }) => !complete);
  const notes = gaps.map(({ state }) => (state === "given" ? words("elements.value.partial") : answerWords(state)));
  return [...new Set([...values.map(({ text }) => text), ...notes])].join("; ");
}

export const fixedHeading = (kind: ElementKind, column: FixedColumn): string =>
  words(`search.column.${column}`, { kind: kind.replace("-", "_") });

export function fieldHeading(kind: ElementKind, { parameter }: Field): string {
  const [{ element }, name] = [parameter, term(parameter.name)];
  return element === kind ? name : words("search.column.ofOther", { name, kind: words(`elements.kind.${element}`) });
}

/** The answer in a sentence or two. */
export function summaryWords(kind: ElementKind, count: number, lengths: Lengths): string {
  const found = words(`search.found.${kind}`, { count });
  const { lineMetres, trackMetres, elementMetres, withoutLength } = lengths;
  if (count > 0 && lineMetres !== null && trackMetres !== null)
    return words("search.summary.line", { found, line: lineMetres / 1000, track: trackMetres / 1000 });
  if (count === 0 || elementMetres === null) return words("search.summary.plain", { found });
  const measure = kind === "platform" || kind === "siding" ? "usable" : "tunnel";
  return words(`search.summary.${measure}`, { found, kilometres: elementMetres / 1000, withoutLength });
}
