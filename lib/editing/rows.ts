import { parseDecimal } from "../catalogue/datum";
import { kilometresToMiles, kmhToMph, milesToKilometres, mphToKmh } from "../network/miles";
import { formatOf } from "../validation/value-schemas";
import { tidy, withPoint } from "./answers";
import type { Answer } from "./commands";
import { controlOf, type Part } from "./controls";
import { repeats, type Field } from "./fields";

/** One line of inputs in a form. */
export interface Row {
  readonly applicable: Answer["applicable"];
  /** In metric, as they will be stated. */
  readonly parts: readonly string[];
  /** What was typed, which may have a comma or be in miles. */
  readonly typed?: Readonly<Record<number, string>>;
  readonly set?: string;
  /** The answer that it shows, until someone touches it. */
  readonly original?: Answer;
}

export const EMPTY_ROW: Row = { applicable: "Y", parts: [] };

export const isChain = ({ parameter, vocabulary }: Field): boolean =>
  vocabulary === "table1" && formatOf(parameter)?.kind === "gradient-chain";

export const takesRows = (field: Field): boolean => repeats(field) || isChain(field);

/** A row holds a gradient, the kilometre from which it holds, and that kilometre's line. */
function chainRows(chain: string): Row[] {
  const pieces = chain.split(/\(([^()]*)\)/).map((piece) => piece.trim());
  return pieces.flatMap((gradient, index) => {
    const [kilometre = "", ...line] = pieces[index - 1]?.split(/\s+/) ?? [];
    return index % 2 === 0 ? { applicable: "Y", parts: [gradient, kilometre, line.join(" ")] } : [];
  });
}

export function rowsOf(field: Field, answers: readonly Answer[]): Row[] {
  const rows = answers.flatMap((original): Row | Row[] => {
    const { applicable, value = "", set } = original;
    if (applicable === "Y" && isChain(field)) return chainRows(value);
    return { applicable, parts: applicable === "Y" ? controlOf(field).read(original) : [], set, original };
  });
  return rows.length > 0 ? rows : [EMPTY_ROW];
}

/** A row with nothing in it says nothing. */
export function answersOf(field: Field, rows: readonly Row[], line: string): Answer[] {
  const { parts, write } = controlOf(field);
  const isAsked = (row: Row, index: number): boolean => (parts[index]?.onlyWith ?? row.parts[0]) === row.parts[0];
  const filled = rows.filter(
    (row) => row.original ?? (row.applicable !== "Y" || row.parts.some((part, index) => part && isAsked(row, index))),
  );
  if (isChain(field) && filled[0]?.applicable === "Y") {
    const steps = filled.map(({ parts: [gradient, from, own] }, index) =>
      index > 0 ? `(${from ?? ""} ${own || line}) ${gradient ?? ""}` : gradient,
    );
    return [{ applicable: "Y", value: steps.join(" ") }];
  }
  return filled.map(
    ({ original, applicable, parts: values, set }) => original ?? tidy(field, { applicable, set, ...write(values) }),
  );
}

interface Conversion {
  readonly unit: string;
  readonly show: (metric: number) => number;
  readonly store: (shown: number) => number;
}

const IN_MILES: Readonly<Record<string, Conversion>> = {
  "km/h": { unit: "mph", show: kmhToMph, store: mphToKmh },
  km: { unit: "mi", show: kilometresToMiles, store: milesToKilometres },
};

const conversionOf = ({ type, unit = "" }: Pick<Part, "type" | "unit">, miles: boolean): Conversion | undefined =>
  miles && type === "number" ? IN_MILES[unit] : undefined;

function converted(text: string, convert: Conversion["show"] | undefined): string {
  const number = parseDecimal(text);
  return convert && number !== undefined ? String(convert(number)) : text;
}

export const unitOf = (part: Part, miles: boolean): string | undefined => conversionOf(part, miles)?.unit ?? part.unit;

export const shownIn = (row: Row, index: number, part: Part, miles: boolean): string =>
  row.typed?.[index] ?? converted(row.parts[index] ?? "", conversionOf(part, miles)?.show);

/** The other parts stay as they are stated, so that no conversion rounds what nobody touched. */
export function withTyped(row: Row, index: number, part: Part, text: string, miles: boolean): Row {
  const stored = part.type === "number" ? converted(withPoint(text), conversionOf(part, miles)?.store) : text.trim();
  const parts = Array.from({ length: Math.max(row.parts.length, index + 1) }, (_, at) =>
    at === index ? stored : (row.parts[at] ?? ""),
  );
  return { applicable: "Y", set: row.set, parts, typed: { ...row.typed, [index]: text } };
}
