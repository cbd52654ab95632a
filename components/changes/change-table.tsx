import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { lengthWords, lineName } from "@/components/elements/place-words";
import { DataTable } from "@/components/ui/data-table";
import { lengthMetres } from "@/lib/network/sections";
import type { ChangeFilter, ChangeRow } from "@/lib/retrieval/history/change-rows";
import { CHANGE_TABLE, changeColumns, changeRows } from "./change-cells";
import { filtered, TABLE_ANCHOR, type ChangeLinks } from "./change-links";

const ROWS_PER_PAGE = 100;

interface Props {
  readonly rows: readonly ChangeRow[];
  readonly filter: ChangeFilter;
  /** From 1. One beyond the end gives the last. */
  readonly page: number;
  readonly links: ChangeLinks;
}

/** Neighbouring rows of one element share a heading. */
function runsOf(rows: readonly ChangeRow[]): [ChangeRow, ...ChangeRow[]][] {
  const runs: [ChangeRow, ...ChangeRow[]][] = [];
  for (const row of rows) {
    const run = runs.at(-1);
    if (run?.[0].of === row.of) run.push(row);
    else runs.push([row]);
  }
  return runs;
}

function ElementHeading({
  row: { of, name },
  links,
}: {
  readonly row: ChangeRow;
  readonly links: ChangeLinks;
}): ReactNode {
  const t = useTranslations("changes.table");
  const { kind, id, status, element } = of;
  const href = links.element({ kind, id, removed: status === "removed" });
  return (
    <tr>
      <th scope="rowgroup" colSpan={3}>
        {href ? (
          <a href={href} className="link">
            {name}
          </a>
        ) : (
          name
        )}{" "}
        <small>
          {element.kind === "section"
            ? t("section", { line: lineName(element.line), length: lengthWords(lengthMetres(element)) })
            : t("point", { id })}
        </small>
      </th>
    </tr>
  );
}

export function ChangeTable({ rows, filter, page: asked, links }: Props): ReactNode {
  const t = useTranslations("changes.table");
  if (rows.length === 0) return <p className="py-4 text-muted">{t("empty")}</p>;
  const pages = Math.ceil(rows.length / ROWS_PER_PAGE);
  const page = Math.min(asked, pages);
  const first = (page - 1) * ROWS_PER_PAGE;
  const shown = rows.slice(first, first + ROWS_PER_PAGE);
  const pageLink = (to: number, name: string): ReactNode => (
    <a href={`${filtered(links.page, filter, { page: to })}#${TABLE_ANCHOR}`} className="button print:hidden">
      {name}
    </a>
  );
  return (
    <>
      <DataTable label={t("name")} columns={changeColumns()} className={CHANGE_TABLE}>
        {runsOf(shown).map((run, index) => (
          <tbody key={index}>
            <ElementHeading row={run[0]} links={links} />
            {changeRows(run.map(({ change }) => change))}
          </tbody>
        ))}
      </DataTable>
      <nav aria-label={t("pages")} className="flex flex-wrap items-center gap-2">
        <p className="mr-auto text-muted">
          {t("range", { first: first + 1, last: first + shown.length, count: rows.length })}
        </p>
        {page > 1 && pageLink(page - 1, t("previous"))}
        {page < pages && pageLink(page + 1, t("next"))}
      </nav>
    </>
  );
}
