/** How the cells of one parameter become one value. */
import { foldLabel } from "../../catalogue/code-list";
import type { Cell } from "./parameters";

/** A value is sure only if the text can mean nothing else. Any other is a guess, and may be absent. */
export interface Reading<Value = unknown> {
  readonly value?: Value;
  readonly sure: boolean;
}

/** Undefined where the cells say nothing about the field. */
export type Reader<Value = unknown> = (cells: readonly Cell[]) => Reading<Value> | undefined;

export const sure = <Value>(value: Value): Reading<Value> => ({ value, sure: true });
export const guess = <Value>(value?: Value): Reading<Value> => ({ value, sure: false });

export const isNone = (text: string): boolean => /^(none|not applicable|n\/?a|no|-+)\.?$/i.test(text);

/** For a parameter with one value. Of several different ones, the first is a guess. */
export const single =
  <Value>(read: (cell: Cell) => Reading<Value> | undefined): Reader<Value> =>
  (cells) => {
    const [first, ...others] = cells.map(read);
    return others.every((other) => JSON.stringify(other) === JSON.stringify(first)) ? first : guess(first?.value);
  };

/** A list with one doubtful item is doubtful as a whole, for a list that is too short would prove a fail. */
export const listOf =
  <Item>(read: (text: string) => Reading<readonly Item[]>): Reader<Item[]> =>
  (cells) => {
    const items = cells.filter(({ text }) => !isNone(text)).map(({ text }) => read(text));
    const value = [...new Set(items.flatMap((item) => item.value ?? []))];
    return items.every((item) => item.sure) ? sure(value) : guess(value.length > 0 ? value : undefined);
  };

export const labelIn = (labels: readonly string[], text: string): string | undefined =>
  labels.find((label) => foldLabel(label) === foldLabel(text));

export const oneOf = (labels: readonly string[]): Reader<string> =>
  single(({ text }) => {
    const label = labelIn(labels, text);
    return label ? sure(label) : guess();
  });

export const manyOf = (labels: readonly string[]): Reader<string[]> =>
  listOf((text) => {
    const label = labelIn(labels, text);
    return label ? sure([label]) : guess();
  });

/** The value of the first pattern that fits. */
export const meaning = <Value>(text: string, ...rows: readonly (readonly [RegExp, Reading<Value>])[]): Reading<Value> =>
  rows.find(([pattern]) => pattern.test(text))?.[1] ?? guess();

export const yesNo: Reader<boolean> = single(({ text }) =>
  meaning(text, [/^(true|yes)$/i, sure(true)], [/^(false|no)$/i, sure(false)]),
);

/** Each unit's kind and size. Exports write newtons with a Greek Ν. */
const UNITS = new Map<string, readonly [kind: string, size: number]>([
  ["mm", ["m", 0.001]],
  ["kg", ["t", 0.001]],
  ["Ν", ["N", 1]],
  ["Ω", ["Ohm", 1]],
  ["ohm", ["Ohm", 1]],
  ["‰", ["mm/m", 1]],
  ["‰ (mm/m)", ["mm/m", 1]],
  ["m/s2", ["m/s²", 1]],
]);

const kindAndSize = (unit: string): readonly [string, number] => UNITS.get(unit) ?? [unit, 1];

/** Takes `89,66` and `0004.51`. `1.435` may be a thousand times more or less, and zero is a placeholder: both are guesses. */
export function amountIn({ text, unit: given }: Cell, wanted: string): Reading<number> {
  const [, digits, written] = /^(\d+(?:[.,]\d+)?) ?(\D.*)?$/.exec(text) ?? [];
  const [kind, size] = kindAndSize(written || given || wanted);
  const [wantedKind, wantedSize] = kindAndSize(wanted);
  if (digits === undefined || (kind !== wantedKind && (wanted !== "" || written))) return guess();
  const isAmbiguous = /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits);
  const number = Number(digits.replace(/[.,]/, isAmbiguous && size < 1 ? "" : "."));
  if (number === 0 && wanted !== "") return guess();
  return { value: Number(((number * size) / wantedSize).toPrecision(12)), sure: !isAmbiguous };
}

/** With no unit, a count. */
export const amount = (unit: string): Reader<number> => single((cell) => amountIn(cell, unit));

/** The worst of several amounts. */
export function worstAmount(
  readings: readonly (Reading<number> | undefined)[],
  worse: (...all: number[]) => number,
): Reading<number> {
  const values = readings.flatMap((reading) => reading?.value ?? []);
  if (values.length === 0) return guess();
  return { value: values.reduce((a, b) => worse(a, b)), sure: readings.every((reading) => reading?.sure) };
}
