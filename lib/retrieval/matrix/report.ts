import type { Report } from "../../formats/report/report";
import { ruleName } from "../../language/route-words";
import { words } from "../../language/words";
import type { Cell, Matrix } from "./matrix";

export const verdictWords = ({ found, verdict }: Cell): string =>
  verdict ? words(`check.verdict.${verdict}`) : words(`reach.matrix.${found ? "unchecked" : "noRoute"}`);

const COLUMNS = [
  "route",
  "train",
  "verdict",
  "length",
  "detour",
  "failing",
  "unknown",
  "fails",
  "summary",
  "check",
] as const;

/** The grid to read, and a row per check to filter. */
export function matrixReport({ trains, routes, rulesVersion }: Matrix, origin: string): Report {
  const grid = {
    name: words("reach.matrix.grid"),
    columns: [words("reach.matrix.column.route"), ...trains.map(({ name }) => name)],
    rows: routes.map(({ name, cells }) => [name, ...cells.map(verdictWords)]),
  };
  const checks = {
    name: words("reach.matrix.checks"),
    columns: COLUMNS.map((name) => words(`reach.matrix.column.${name}`)),
    rows: routes.flatMap(({ name, cells }) =>
      cells.map((cell, index) => [
        ...[name, trains[index]?.name ?? null, verdictWords(cell)],
        ...[cell.lengthMetres, cell.detourMetres, cell.failingMetres, cell.unknownMetres].map((metres) =>
          cell.found ? metres / 1000 : null,
        ),
        ...[cell.fails.map(ruleName).join(", "), cell.summary, origin + cell.check],
      ]),
    ),
  };
  return {
    title: words("reach.matrix.title"),
    facts: [[words("reach.rulesVersion"), rulesVersion]],
    tables: [checks, grid],
  };
}
