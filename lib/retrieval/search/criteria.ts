import type { ElementKind } from "../../catalogue/element-kinds";
import type { Answer } from "../../crosswalk/derive";
import { term } from "../../language/local";
import { words } from "../../language/words";
import { comparisonOf, figureComparisonOf, type Comparison } from "./comparison";
import { SearchFault, type Path } from "./fault";
import { fieldNamed, type Field } from "./field";
import { ANSWERS, type Condition, type Search } from "./terms";

/** With neither a comparison nor states it is open: it narrows nothing, and has its counts. */
export interface Test {
  readonly type: "test";
  readonly field: Field;
  readonly comparison: Comparison | null;
  readonly figure: Comparison | null;
  readonly states: readonly Answer[];
}

/** A condition read through the catalogue. Each test stands on the kind of element that has its parameter. */
export type Criterion =
  | Test
  | { readonly type: "and" | "or"; readonly criteria: readonly Criterion[] }
  | { readonly type: "with"; readonly element: ElementKind; readonly criteria: readonly Criterion[] };

const MOST_CONDITIONS = 60;

const FORMS = {
  parameter: ["parameter", "op", "value", "figure", "is"],
  and: ["and"],
  or: ["or"],
  with: ["with", "where"],
};

export const isOpen = ({ comparison, figure, states }: Test): boolean => !comparison && !figure && states.length === 0;

function answerNamed(name: string, path: Path): Answer {
  const answer = ANSWERS.find((one) => one === name.toLowerCase().replace(/[\s_]+/g, "-"));
  if (!answer) throw new SearchFault(path, words("search.problems.oneOf", { choices: ANSWERS.join(", ") }));
  return answer;
}

function testOf(field: Field, condition: Condition, path: Path): Test {
  const { op, value, figure, is = [] } = condition;
  if (figure && !field.hasFigure)
    throw new SearchFault([...path, "figure"], words("search.problems.noFigure", { name: term(field.parameter.name) }));
  return {
    type: "test",
    field,
    comparison: op === undefined && value === undefined ? null : comparisonOf(field, condition, path),
    figure: figure ? figureComparisonOf(figure, [...path, "figure"]) : null,
    states: [...new Set([is].flat().map((name) => answerNamed(name, [...path, "is"])))],
  };
}

function read(condition: Condition, kind: ElementKind, path: Path): Criterion {
  const form = Object.entries(FORMS).find(([name]) => name in condition)?.[1];
  const stray = Object.keys(condition).find((name) => !form?.includes(name));
  if (!form || stray)
    throw new SearchFault([...path, form && stray ? stray : "parameter"], words("search.problems.form"));

  const all = (name: "and" | "or" | "where", on: ElementKind): Criterion[] =>
    (condition[name] ?? []).map((inner, index) => read(inner, on, [...path, name, index]));
  if (condition.with) return { type: "with", element: condition.with, criteria: all("where", condition.with) };
  if (condition.and) return { type: "and", criteria: all("and", kind) };
  if (condition.or) return { type: "or", criteria: all("or", kind) };
  return testOf(fieldNamed(kind, condition.parameter ?? "", [...path, "parameter"]), condition, path);
}

/** The kind that a criterion is all about. */
function subjectOf(criterion: Criterion, kind: ElementKind): ElementKind {
  if (criterion.type === "test") return criterion.field.parameter.element;
  if (criterion.type === "with") return kind;
  const [first = kind, ...others] = new Set(criterion.criteria.map((inner) => subjectOf(inner, kind)));
  return others.length === 0 ? first : kind;
}

/** Puts what is about another kind into a `with`. What must hold together shares one, and so holds for one element. */
function placed(criteria: readonly Criterion[], kind: ElementKind, together: boolean): Criterion[] {
  const shared = new Map<ElementKind, Criterion[]>();
  return criteria.flatMap((criterion): Criterion[] => {
    const element = subjectOf(criterion, kind);
    if (element === kind) {
      if (criterion.type === "test") return [criterion];
      const on = criterion.type === "with" ? criterion.element : kind;
      return [{ ...criterion, criteria: placed(criterion.criteria, on, criterion.type !== "or") }];
    }
    const earlier = together ? shared.get(element) : undefined;
    earlier?.push(criterion);
    if (earlier) return [];
    const gathered = [criterion];
    shared.set(element, gathered);
    return [{ type: "with", element, criteria: gathered }];
  });
}

const sizeOf = (conditions: readonly Condition[] = []): number =>
  conditions.reduce((sum, { and, or, where }) => sum + 1 + sizeOf(and) + sizeOf(or) + sizeOf(where), 0);

export function criteriaOf({ element, where = [] }: Search): Criterion[] {
  if (sizeOf(where) > MOST_CONDITIONS)
    throw new SearchFault(["where"], words("search.problems.tooMany", { most: MOST_CONDITIONS }));
  const criteria = where.map((condition, index) => read(condition, element, ["where", index]));
  return placed(criteria, element, true);
}

function written({ op, operands }: Comparison): NonNullable<Condition["figure"]> {
  const values = operands.map(({ value }) => value);
  return { op, value: values.length === 1 && op !== "in" ? (values[0] ?? "") : values };
}

/** The reverse, in the register's own spelling. */
export function conditionOf(criterion: Criterion): Condition {
  if (criterion.type !== "test") {
    const inner = criterion.criteria.map(conditionOf);
    return criterion.type === "with" ? { with: criterion.element, where: inner } : { [criterion.type]: inner };
  }
  const { field, comparison, figure, states } = criterion;
  return {
    parameter: field.name,
    ...(comparison && written(comparison)),
    ...(figure && { figure: written(figure) }),
    ...(states.length > 0 && { is: states }),
  };
}

export const fieldsIn = (criteria: readonly Criterion[]): Field[] =>
  criteria.flatMap((criterion) => (criterion.type === "test" ? criterion.field : fieldsIn(criterion.criteria)));
