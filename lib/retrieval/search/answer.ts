import type { Snapshot } from "../../snapshot/register";
import { citationOf, citedRelease } from "../citation";
import { joinCells, type Cell } from "./cell";
import { prepareColumns } from "./columns";
import { countsOfScope, countsOfTests, type Counts } from "./counts";
import { conditionOf } from "./criteria";
import { fieldsShown, layoutOf } from "./layout";
import { lengthsOf } from "./lengths";
import { Matching } from "./matching";
import type { Paging } from "./requests";
import { resultsAt, rowsInOrder } from "./results";
import { sentenceOf } from "./sentence";
import { SCOPES, type Search } from "./terms";
import { shownReadings } from "./wording";

const countsAnswer = ({ choices, more, states, range }: Counts): object => ({
  choices: choices.map(({ reading, count }) => ({ value: reading.value, count })),
  more,
  states: Object.fromEntries(states),
  range: range?.map(({ number }) => number) ?? null,
});

function cellAnswer(cells: readonly Cell[]): object {
  const cell = joinCells(cells);
  return {
    state: cell.state,
    values: shownReadings([cell]).map(({ value, figure, text }) => ({
      value,
      ...(figure !== null && { figure }),
      text,
    })),
  };
}

/** A page of results with the counts of the whole, as the API gives it. */
export async function answerSearch(snapshot: Snapshot, search: Search, paging: Paging): Promise<object> {
  const matching = await Matching.of(snapshot, search);
  const layout = layoutOf(search, paging);
  await prepareColumns(snapshot, fieldsShown(layout));
  const rows = rowsInOrder(matching, layout);
  const end = paging.cursor + paging.limit;
  const scopes: Record<string, object> = {};
  for (const scope of SCOPES) scopes[scope] = countsAnswer(await countsOfScope(matching, scope));
  return {
    items: Array.from(resultsAt(matching, layout, rows.slice(paging.cursor, end)), ({ identity, cells }) => ({
      ...identity,
      values: Object.fromEntries(layout.columns.map(({ name }, column) => [name, cellAnswer(cells[column] ?? [])])),
    })),
    total: rows.length,
    nextCursor: end < rows.length ? String(end) : null,
    undecided: matching.countUndecided(),
    ...lengthsOf(matching),
    question: sentenceOf(search, matching.criteria),
    where: matching.criteria.map(conditionOf),
    counts: {
      ...scopes,
      parameters: countsOfTests(matching).map(({ test, path, counts }) => ({
        parameter: test.field.id,
        path,
        ...countsAnswer(counts),
      })),
    },
    ...citationOf(snapshot),
    releases: snapshot.network.datasets.map(citedRelease),
  };
}
