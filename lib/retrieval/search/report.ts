import type { Report, ReportCell, ReportTable } from "../../formats/report/report";
import { term } from "../../language/local";
import { words } from "../../language/words";
import type { Cell } from "./cell";
import { prepareColumns } from "./columns";
import { countsOfScope, countsOfTests } from "./counts";
import type { Field } from "./field";
import type { Identity } from "./identity";
import { fieldsShown, layoutOf } from "./layout";
import { lengthsOf } from "./lengths";
import { topOf } from "./levels";
import { Matching } from "./matching";
import type { SearchAddress } from "./requests";
import { fixedValue, resultsAt, rowsInOrder } from "./results";
import type { Searched } from "./rows";
import { sentenceOf } from "./sentence";
import { SCOPES } from "./terms";
import { valuesTable } from "./value-rows";
import {
  answerWords,
  cellsWords,
  choiceWords,
  fieldHeading,
  fixedHeading,
  scopeChoiceWords,
  shownReadings,
  summaryWords,
} from "./wording";

/** A lone number stays a number, under a heading with its unit. */
function reportCell({ type }: Field, cells: readonly Cell[]): ReportCell {
  const [only, ...others] = type === "number" && cells.every(({ complete }) => complete) ? shownReadings(cells) : [];
  return only && others.length === 0 ? only.value : cellsWords(cells);
}

async function countsTable(matching: Matching): Promise<ReportTable> {
  const rows: ReportCell[][] = [];
  for (const scope of SCOPES)
    for (const { reading, count } of (await countsOfScope(matching, scope)).choices)
      rows.push([words(`search.scope.${scope}`), scopeChoiceWords(scope, reading.key), count]);
  for (const { test, counts } of countsOfTests(matching)) {
    const name = fieldHeading(matching.search.element, test.field);
    for (const { reading, count } of counts.choices) rows.push([name, choiceWords(test.field, reading), count]);
    for (const [state, count] of counts.states) rows.push([name, answerWords(state), count]);
  }
  const columns = (["of", "choice", "count"] as const).map((column) => words(`search.report.count.${column}`));
  return { name: words("search.report.counts"), columns, rows };
}

export async function searchReport(
  searched: Searched,
  asked: Omit<SearchAddress, "cursor" | "limit">,
): Promise<Report> {
  const { search } = asked;
  const { element } = search;
  const matching = await Matching.of(searched, search);
  const layout = layoutOf(search, asked);
  await prepareColumns(searched, fieldsShown(layout));
  const indexes = rowsInOrder(matching, layout);
  const top = element === "point" ? [] : [topOf(element)];
  const leading = {
    columns: [
      ...layout.fixed.map((column) => fixedHeading(element, column)),
      ...top.map((kind) => words(`search.report.id.${kind}`)),
      words("search.report.remark"),
    ],
    cellsOf: (identity: Identity): ReportCell[] => [
      ...layout.fixed.map((column) => fixedValue(identity, column)),
      ...top.map((kind) => identity[kind]),
      identity.outdated ? words("elements.validity.outdated") : null,
    ],
  };
  function* rows(): Generator<ReportCell[]> {
    for (const { identity, cells } of resultsAt(matching, layout, indexes))
      yield [
        ...leading.cellsOf(identity),
        ...layout.columns.map(({ field }, column) => reportCell(field, cells[column] ?? [])),
      ];
  }
  const headings = layout.columns.map(({ field }) => {
    const [name, { unit }] = [fieldHeading(element, field), field.parameter];
    return unit && field.type === "number" ? words("search.column.withUnit", { name, unit: term(unit) }) : name;
  });
  const results: ReportTable =
    asked.rows === "values"
      ? valuesTable(matching, indexes, leading)
      : {
          name: words("search.report.results"),
          columns: [...leading.columns, ...headings],
          rows: rows(),
          rowCount: indexes.length,
        };
  return {
    title: words("search.title"),
    facts: [
      [words("search.report.question"), sentenceOf(search, matching.criteria)],
      [words("search.report.answer"), summaryWords(element, indexes.length, lengthsOf(matching))],
      [words("search.report.undecided"), matching.countUndecided()],
      [words("search.report.counts"), words("search.builder.countsNote")],
    ],
    tables: [results, await countsTable(matching)],
  };
}
