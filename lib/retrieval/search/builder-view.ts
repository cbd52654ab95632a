/** What the query builder shows, in words. */
import { compareNames, term } from "../../language/local";
import { words } from "../../language/words";
import { numberOrId } from "../parameters";
import { countsOfScope, countsOfTests, type CountedTest } from "./counts";
import { conditionOf } from "./criteria";
import type { FieldType } from "./field";
import type { Matching } from "./matching";
import { predicateWords } from "./sentence";
import { SCOPES, type Scope, type Search } from "./terms";
import { answerWords, choiceWords, scopeChoiceWords, valueWords } from "./wording";

export interface Choice {
  readonly value: string | number;
  readonly text: string;
  /** Null for a chosen value that is too rare to have been counted. */
  readonly count: number | null;
}

export interface TestView {
  /** As its condition names it. */
  readonly parameter: string;
  readonly name: string;
  readonly number: string;
  readonly predicate: string;
  readonly type: FieldType;
  readonly ordered: boolean;
  readonly unit: string | null;
  /** The label of the number that goes with a list value. */
  readonly figure: string | null;
  /** How a compound value is compared. */
  readonly note: string | null;
  readonly range: string | null;
  readonly choices: readonly Choice[];
  readonly more: number;
  readonly states: readonly Choice[];
}

export interface BuilderView {
  /** With every condition where it belongs, and in the register's spelling. */
  readonly search: Search;
  /** By the test's path, with dots between. */
  readonly tests: Readonly<Record<string, TestView>>;
  readonly scopes: readonly { readonly scope: Scope; readonly choices: readonly Choice[]; readonly more: number }[];
}

const NOTED = ["gradientProfile", "minVerticalRadius", "raisedPantographs"] as const;

/** What is chosen stays in the list, so that it can be unticked. The order does not change with the counts. */
function listed(counted: readonly Choice[], chosen: readonly Omit<Choice, "count">[], more: number): Choice[] {
  const lacking = chosen.filter(({ value }) => !counted.some((choice) => choice.value === value));
  return [...counted, ...lacking.map((choice) => ({ ...choice, count: more > 0 ? null : 0 }))].sort((a, b) =>
    typeof a.value === "number" && typeof b.value === "number" ? a.value - b.value : compareNames(a.text, b.text),
  );
}

function testView({ test, counts: { choices, more, range, states } }: CountedTest): TestView {
  const { field, comparison } = test;
  const { name, key, unit, table1, xml } = field.parameter;
  const ticked = comparison && ["=", "in", "!="].includes(comparison.op) ? comparison.operands : [];
  const isPlace = (table1 ?? xml)?.format.kind === "location";
  const noted = isPlace ? "location" : NOTED.find((one) => one === key);
  const [least, greatest] = range?.map((reading) => choiceWords(field, reading)) ?? [];
  return {
    parameter: field.name,
    name: term(name),
    number: numberOrId(field.parameter),
    predicate: predicateWords(test),
    type: field.type,
    ordered: field.ordered,
    unit: unit ? term(unit) : null,
    figure: field.hasFigure ? words("search.builder.figure", { key }) : null,
    note: noted ? words(`search.note.${noted}`) : null,
    range: least && greatest && field.ordered ? words("search.builder.range", { least, greatest }) : null,
    choices: listed(
      choices.map(({ reading, count }) => ({ value: reading.value, text: choiceWords(field, reading), count })),
      ticked.map(({ value }) => ({ value, text: valueWords(field, value) })),
      more,
    ),
    more,
    states: Array.from(states, ([value, count]) => ({ value, text: answerWords(value), count })),
  };
}

export async function builderView(matching: Matching): Promise<BuilderView> {
  const { search, criteria } = matching;
  const scopes: BuilderView["scopes"][number][] = [];
  for (const scope of SCOPES) {
    const { choices, more } = await countsOfScope(matching, scope);
    const choice = (value: string): Omit<Choice, "count"> => ({ value, text: scopeChoiceWords(scope, value) });
    const counted = choices.map(({ reading, count }) => ({ ...choice(reading.key), count }));
    scopes.push({ scope, more, choices: listed(counted, search[scope]?.map(choice) ?? [], more) });
  }
  return {
    search: { ...search, where: criteria.map(conditionOf) },
    tests: Object.fromEntries(countsOfTests(matching).map((counted) => [counted.path.join("."), testView(counted)])),
    scopes,
  };
}
