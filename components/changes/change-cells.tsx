import type { ReactNode } from "react";
import { cellContent, ParameterName } from "@/components/elements/cell-content";
import { validityWords } from "@/components/elements/place-words";
import type { Change } from "@/lib/comparison/changes";
import { gistOf } from "@/lib/comparison/meaning";
import { pathWords, restrictionWords, subjectWords } from "@/lib/language/change-words";
import { words } from "@/lib/language/words";
import { groupBy } from "@/lib/network/group-by";
import type { Validity } from "@/lib/network/validity";
import type { CellLine } from "@/lib/retrieval/elements/cell";
import { sidesOf } from "@/lib/retrieval/history/sides";

/** The three columns that `changeRows` fills. */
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

const MOST_PARTS = 4;

function partList(parts: readonly string[]): ReactNode {
  if (parts.length <= MOST_PARTS) return <span className="text-muted">{parts.join(" · ")} </span>;
  return (
    <details className="text-muted">
      <summary>{words("changes.table.parts", { first: parts[0] ?? "", count: parts.length - 1 })}</summary>
      {parts.slice(1).join(" · ")}
    </details>
  );
}

/** A row for each change of one element. One that several of its parts share is told once. */
export function changeRows(changes: readonly Change[]): ReactNode[] {
  const alike = groupBy(changes, (change) => `${change.path.at(-1)?.kind ?? ""} ${gistOf(change)}`);
  return Array.from(alike.values(), (same, index) => {
    const parts = [...new Set(same.map(({ path }) => pathWords(path)))].filter(Boolean);
    return <tr key={index}>{changeCells(same[0], parts)}</tr>;
  });
}

function changeCells(change: Change, parts: readonly string[]): ReactNode {
  const { period, restriction, type } = change;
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
        {partList(parts)}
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
        <div className="font-medium [&_.text-muted]:font-normal">{after}</div>
        {dated && <small>{validityWords(period)}</small>}
      </td>
    </>
  );
}
