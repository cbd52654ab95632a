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

export function holdsForNumber({ op, operands }: Comparison, number: number | null): boolean {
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

export const figureHolds = (figure: Comparison | null, reading: Reading): boolean =>
  !figure || holdsForNumber(figure, reading.figure);

/** One of several values is enough. Only "!=" needs them all, and so a cell in which nothing is missing. */
export function cellTest(comparison: Comparison | null, figure: Comparison | null): (cell: Cell) => boolean {
  const some =
    (holds: (reading: Reading) => boolean) =>
    ({ readings }: Cell): boolean => {
      for (const reading of readings) if (holds(reading) && figureHolds(figure, reading)) return true;
      return false;
    };
  if (!comparison) return some(() => figure !== null);

  const { op, operands } = comparison;
  if (ORDERING.includes(op)) return some(({ number }) => holdsForNumber(comparison, number));
  if (op === "contains") {
    const piece = operands[0]?.key.replaceAll(" ", "") ?? "";
    return some(({ text, value }) =>
      [text, String(value)].some((one) => keyOf(one).replaceAll(" ", "").includes(piece)),
    );
  }
  const keys = new Set(operands.map(({ key }) => key));
  const equals = (reading: Reading): boolean =>
    keys.has(reading.key) &&
    operands.some(({ key, figure: wanted }) => key === reading.key && (wanted ?? reading.figure) === reading.figure);
  if (op !== "!=") return some(equals);
  return (cell) => cell.complete && !cell.readings.some(equals) && some(() => true)(cell);
}
