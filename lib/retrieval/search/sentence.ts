import type { ElementKind } from "../../catalogue/element-kinds";
import { eitherOf, midSentence, term } from "../../language/local";
import { words } from "../../language/words";
import type { Comparison } from "./comparison";
import { isOpen, type Criterion, type Test } from "./criteria";
import { relationOf, topOf } from "./levels";
import { SCOPES, type Search } from "./terms";
import { answerWords, scopeChoiceWords, valueWords } from "./wording";

const OPERATOR_NAMES = {
  "=": "is",
  in: "is",
  "!=": "isNot",
  "<": "below",
  "<=": "atMost",
  ">": "above",
  ">=": "atLeast",
  between: "between",
  contains: "contains",
} as const;

function comparisonWords({ op, operands }: Comparison, inWords: (value: string | number) => string): string {
  const values = operands.map(({ value }) => inWords(value));
  const [first = "", second = ""] = values;
  return words(`search.predicate.${OPERATOR_NAMES[op]}`, { value: eitherOf(values), first, second });
}

/** What a test asks of its parameter: "is at least 400 m". */
export function predicateWords(test: Test): string {
  if (isOpen(test)) return words("search.predicate.anything");
  const { field, comparison, figure, states } = test;
  const compared = comparison && comparisonWords(comparison, (value) => valueWords(field, value));
  const withFigure =
    figure &&
    words("search.predicate.withFigure", {
      comparison: compared ?? words("search.predicate.is", { value: midSentence(answerWords("given")) }),
      key: field.parameter.key,
      figure: comparisonWords(figure, (value) => valueWords({ ...field, hasFigure: false }, value)),
    });
  const inStates = states.length > 0 && eitherOf(states.map((state) => midSentence(answerWords(state))));
  const parts = [withFigure ?? compared, inStates && words("search.predicate.is", { value: inStates })];
  return eitherOf(parts.filter((part) => typeof part === "string"));
}

/** "It has a platform", "it adjoins a section of line". */
function relationWords(from: ElementKind, other: ElementKind): string {
  const relation = relationOf(from, other);
  const element = words(`search.one.${other}`);
  return words(`search.relation.${relation === "across" ? (`across-${topOf(from)}` as const) : relation}`, { element });
}

const joined = (how: "and" | "or" | "list", clauses: readonly string[]): string =>
  clauses.reduce((first, next) => words(`search.join.${how}`, { first, next }));

/** Brackets show where a group ends, wherever the outermost list's semicolons do not. */
function clausesOf(criteria: readonly Criterion[], kind: ElementKind, nested: boolean): string[] {
  return criteria.flatMap((criterion) => {
    if (criterion.type === "test") {
      const name = midSentence(term(criterion.field.parameter.name));
      return isOpen(criterion) ? [] : [words("search.clause.test", { name, predicate: predicateWords(criterion) })];
    }
    const isWith = criterion.type === "with";
    const inner = clausesOf(criterion.criteria, isWith ? criterion.element : kind, true);
    const relation = isWith ? [relationWords(kind, criterion.element)] : [];
    if (inner.length === 0) return relation;
    const conditions = joined(criterion.type === "or" ? "or" : "and", inner);
    const clause = relation[0] ? words("search.clause.with", { relation: relation[0], conditions }) : conditions;
    return [nested && (isWith || inner.length > 1) ? words("search.clause.bracketed", { clause }) : clause];
  });
}

/** The question, read back. */
export function sentenceOf(search: Search, criteria: readonly Criterion[]): string {
  const scopes = SCOPES.flatMap((scope) => {
    const chosen = search[scope]?.map((value) => scopeChoiceWords(scope, value)) ?? [];
    return chosen.length > 0 ? [words(`search.within.${scope}`, { choices: eitherOf(chosen) })] : [];
  });
  const elements = [
    words(`search.every.${search.element}`),
    ...scopes,
    ...(search.area ? [words("search.within.area")] : []),
  ].reduce((first, next) => words("search.join.within", { first, next }));
  const clauses = clausesOf(criteria, search.element, false);
  return clauses.length > 0
    ? words("search.sentence.where", { elements, conditions: joined("list", clauses) })
    : words("search.sentence.plain", { elements });
}
