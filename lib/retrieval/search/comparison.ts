import { foldLabel } from "../../catalogue/code-list";
import { isCalendarDay, parseDecimal } from "../../catalogue/datum";
import { term } from "../../language/local";
import { words } from "../../language/words";
import { keyOf, numberOfDay, type Cell, type Reading } from "./cell";
import { SearchFault, type Path } from "./fault";
import { OTHER, type Field } from "./field";
import { ORDERING, type Condition, type Literal, type Operator } from "./terms";

export interface Operand {
  /** As the register writes it. */
  readonly value: string | number;
  readonly key: string;
  readonly number: number | null;
  /** From Table 1's way of writing a load capability: "D4-100". */
  readonly figure?: number;
}

export interface Comparison {
  readonly op: Operator;
  readonly operands: readonly Operand[];
}

type Asked = Pick<Condition, "op" | "value">;

function numberOperand(text: string, path: Path): Operand {
  const number = parseDecimal(text);
  if (number === undefined) throw new SearchFault(path, words("search.problems.notNumber", { value: text }));
  return { value: number, key: String(number), number };
}

function listOperand({ labels, parameter, hasFigure }: Field, text: string, path: Path): Operand {
  const label = labels.get(foldLabel(text)) ?? (foldLabel(text).startsWith(`${OTHER}:`) ? text : undefined);
  if (label !== undefined) return { value: label, key: foldLabel(label), number: null };
  const [, before = "", figure] = (hasFigure && /^(.+?)[\s-]+(\d+)$/.exec(text)) || [];
  const category = labels.get(foldLabel(before));
  if (category)
    return { value: `${category}-${figure}`, key: foldLabel(category), number: null, figure: Number(figure) };
  const choices = [...new Set(labels.values())].join("; ");
  throw new SearchFault(path, words("search.problems.notInList", { value: text, name: term(parameter.name), choices }));
}

function operandOf(field: Field, op: Operator, text: string, path: Path): Operand {
  if (text === "") throw new SearchFault(path, words("search.problems.noValue"));
  if (op === "contains" || field.type === "text") return { value: text, key: keyOf(text), number: null };
  if (field.type === "date") {
    if (!isCalendarDay(text)) throw new SearchFault(path, words("search.problems.notDay", { value: text }));
    return { value: text, key: text, number: numberOfDay(text) };
  }
  return field.type === "list" && !ORDERING.includes(op) ? listOperand(field, text, path) : numberOperand(text, path);
}

function compared(asked: Asked, path: Path, read: (op: Operator, text: string, at: Path) => Operand): Comparison {
  const { value, op = Array.isArray(value) ? "in" : "=" } = asked;
  const at = [...path, "value"];
  const literals: readonly Literal[] = [value ?? []].flat();
  if (literals.length === 0) throw new SearchFault(at, words("search.problems.noValue"));
  if (op === "between" && literals.length !== 2) throw new SearchFault(at, words("search.problems.twoValues"));
  if (literals.length > 1 && !["between", "in", "!="].includes(op))
    throw new SearchFault(at, words("search.problems.oneValue", { op }));
  const operands = literals.map((one, index) => read(op, String(one), Array.isArray(value) ? [...at, index] : at));
  return { op, operands: op === "between" ? operands.sort((a, b) => (a.number ?? 0) - (b.number ?? 0)) : operands };
}

export function comparisonOf(field: Field, asked: Asked, path: Path): Comparison {
  if (asked.op && ORDERING.includes(asked.op) && !field.ordered)
    throw new SearchFault([...path, "op"], words("search.problems.notOrdered", { name: term(field.parameter.name) }));
  return compared(asked, path, (op, text, at) => operandOf(field, op, text, at));
}

export function figureComparisonOf(asked: Asked, path: Path): Comparison {
  if (asked.op === "contains") throw new SearchFault([...path, "op"], words("search.problems.figureContains"));
  return compared(asked, path, (_, text, at) => numberOperand(text, at));
}

function holdsForNumber({ op, operands }: Comparison, number: number | null): boolean {
  if (number === null) return false;
  const first = operands[0]?.number ?? NaN;
  switch (op) {
    case "<":
      return number < first;
    case "<=":
      return number <= first;
    case ">":
      return number > first;
    case ">=":
      return number >= first;
    case "between":
      return first <= number && number <= (operands[1]?.number ?? NaN);
    case "!=":
      return operands.every((operand) => operand.number !== number);
    case "=":
    case "in":
    case "contains":
      return operands.some((operand) => operand.number === number);
  }
}

/** As much of a reading as most comparisons look at. */
export type Compared = Pick<Reading, "key" | "number" | "figure">;

export const figureHolds = (figure: Comparison | null, reading: Compared): boolean =>
  !figure || holdsForNumber(figure, reading.figure);

function equalsAnyOf(operands: readonly Operand[]): (reading: Compared) => boolean {
  const keys = new Set(operands.map(({ key }) => key));
  return (reading) =>
    keys.has(reading.key) &&
    operands.some(({ key, figure: wanted }) => key === reading.key && (wanted ?? reading.figure) === reading.figure);
}

/** A cell passes if one of its readings does. Null for "!=" and "contains", which look at more. */
export function readingTest(
  comparison: Comparison | null,
  figure: Comparison | null,
): ((reading: Compared) => boolean) | null {
  if (!comparison) return (reading) => figure !== null && figureHolds(figure, reading);
  const { op, operands } = comparison;
  if (op === "!=" || op === "contains") return null;
  const holds = ORDERING.includes(op)
    ? ({ number }: Compared): boolean => holdsForNumber(comparison, number)
    : equalsAnyOf(operands);
  return (reading) => holds(reading) && figureHolds(figure, reading);
}

/** One of several values is enough. Only "!=" needs them all, and so a cell in which nothing is missing. */
export function cellTest(comparison: Comparison | null, figure: Comparison | null): (cell: Cell) => boolean {
  const passes = readingTest(comparison, figure);
  if (passes) return ({ readings }) => readings.some(passes);

  const operands = comparison?.operands ?? [];
  const hasFigure = (reading: Reading): boolean => figureHolds(figure, reading);
  if (comparison?.op === "contains") {
    const piece = operands[0]?.key.replaceAll(" ", "") ?? "";
    const contains = ({ text, value }: Reading): boolean =>
      [text, String(value)].some((one) => keyOf(one).replaceAll(" ", "").includes(piece));
    return ({ readings }) => readings.some((reading) => contains(reading) && hasFigure(reading));
  }
  const equals = equalsAnyOf(operands);
  return ({ complete, readings }) => complete && !readings.some(equals) && readings.some(hasFigure);
}
