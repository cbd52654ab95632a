import type { ReactNode } from "react";
import { cellContent, ParameterName } from "@/components/elements/cell-content";
import { validityWords } from "@/components/elements/place-words";
import type { Change } from "@/lib/comparison/changes";
import { pathWords, restrictionWords, subjectWords } from "@/lib/language/change-words";
import { words } from "@/lib/language/words";
import type { Validity } from "@/lib/network/validity";
import type { CellLine } from "@/lib/retrieval/elements/cell";
import { sidesOf } from "@/lib/retrieval/history/sides";

/** The three columns that `changeCells` fills. */
export const changeColumns = (): string[] =>
  (["what", "before", "after"] as const).map((column) => words(`changes.column.${column}`));

export const CHANGE_TABLE = "table-fixed wrap-anywhere [&_thead_th:first-child]:w-[42%] [&_small_a]:whitespace-normal!";

const MOST_LINES = 8;

function lineList(lines: readonly CellLine[]): ReactNode {
  const content = (some: readonly CellLine[]): ReactNode =>
    cellContent({ lines: some, gap: false, warnings: [] }, null);
  if (lines.length <= MOST_LINES) return content(lines);
  return (
    <details>
      <summary>{words("changes.table.lines", { count: lines.length })}</summary>
      {content(lines)}
    </details>
  );
}

const dateList = (dates: readonly Validity[]): ReactNode =>
  lineList(dates.map((validity) => ({ text: validityWords(validity) })));

function sides(change: Change): readonly [ReactNode, ReactNode] {
  if (change.type === "validity") return [dateList(change.before), dateList(change.after)];
  if (change.type !== "value") return [words(`changes.was.${change.type}`), words(`changes.is.${change.type}`)];
  const { before, after } = sidesOf(change);
  return [lineList(before), lineList(after)];
}

/** What changed, and old beside new. A function and not a component, like `cellContent`. */
export function changeCells(change: Change): ReactNode {
  const { path, period, restriction, type } = change;
  const [before, after] = sides(change);
  const dated = type !== "validity" && type !== "removed" && (period.start ?? period.end) !== null;
  const badge = restriction && (
    <b className="mr-1.5 inline-block rounded bg-fail-wash px-1.5 text-xs font-semibold text-fail">
      ▼ {restrictionWords(restriction)}
    </b>
  );
  return (
    <>
      <th scope="row">
        {badge}
        {path.length > 0 && <span className="text-muted">{pathWords(path)} </span>}
        {change.type === "value" && change.parameter ? (
          <div>
            <ParameterName parameter={change.parameter} cited={{}} />
          </div>
        ) : (
          restriction !== type && <div>{subjectWords(change)}</div>
        )}
      </th>
      <td>{before}</td>
      <td>
        <div className="font-medium">{after}</div>
        {dated && <small>{validityWords(period)}</small>}
      </td>
    </>
  );
}
