import type { ReportCell, ReportTable } from "../../formats/report/report";
import { term } from "../../language/local";
import { entryWords } from "../../language/value-words";
import { words } from "../../language/words";
import type { Statement } from "../../network/elements";
import { entryOf, type Entry } from "../../network/entries";
import { identityOf, type Identity } from "./identity";
import type { Matching } from "./matching";
import { levelOf, type Row } from "./rows";
import { answerWords } from "./wording";

const HEADINGS = ["parameter", "table1", "xmlId", "set", "state", "value", "stated"] as const;

/** Equal statements share an entry, so few are put into words. Gradients do not repeat, and must not pile up. */
const MOST_KNOWN = 20_000;

const statementsOf = (row: Row): Statement[] =>
  (row.descriptions ?? [row]).flatMap(({ element }) => element.statements);

function cellsOf(entry: Entry): ReportCell[] {
  const { parameter, statement, state, datum } = entry;
  const given = state === "given";
  return [
    term(parameter?.name ?? statement.id),
    parameter?.table1?.number ?? null,
    parameter?.xml?.id ?? null,
    statement.set ?? null,
    answerWords(given && !datum ? "unusable" : state),
    given ? entryWords(entry) : null,
    statement.value ?? null,
  ];
}

/** Everything that the elements state, a value to a row. For all Europe's tracks that is millions. */
export function valuesTable(
  { searched, search }: Matching,
  indexes: readonly number[],
  leading: { readonly columns: readonly string[]; readonly cellsOf: (identity: Identity) => ReportCell[] },
): ReportTable {
  const { rows: all } = levelOf(searched, search.element);
  const found = indexes.flatMap((index) => all[index] ?? []);
  function* rows(): Generator<ReportCell[]> {
    const known = new Map<Statement, ReportCell[]>();
    for (const row of found) {
      const identity = leading.cellsOf(identityOf(searched, row));
      if (known.size > MOST_KNOWN) known.clear();
      for (const statement of statementsOf(row)) {
        const cells = known.get(statement) ?? cellsOf(entryOf(search.element, statement));
        known.set(statement, cells);
        yield [...identity, ...cells];
      }
    }
  }
  return {
    name: words("search.report.values"),
    columns: [...leading.columns, ...HEADINGS.map((heading) => words(`search.report.value.${heading}`))],
    rows: rows(),
    rowCount: found.reduce((sum, row) => sum + statementsOf(row).length, 0),
  };
}
