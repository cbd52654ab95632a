import Link from "next/link";
import type { ReactNode } from "react";
import { memberAddress } from "@/components/elements/addresses";
import { DataTable } from "@/components/ui/data-table";
import { term } from "@/lib/language/local";
import { words } from "@/lib/language/words";
import { numberOrId } from "@/lib/retrieval/parameters";
import type { Identity } from "@/lib/retrieval/search/identity";
import type { FixedColumn, Layout } from "@/lib/retrieval/search/layout";
import type { Matching } from "@/lib/retrieval/search/matching";
import { fixedValue, resultsAt } from "@/lib/retrieval/search/results";
import { cellsWords, fieldHeading, fixedHeading } from "@/lib/retrieval/search/wording";
import { searchAddress, type Shown } from "./addresses";
import { ColumnPicker } from "./column-picker";

interface Props {
  readonly matching: Matching;
  readonly layout: Layout;
  readonly rows: readonly number[];
  readonly shown: Shown;
  readonly cursor: number;
  readonly limit: number;
}

interface HeadingProps {
  readonly shown: Shown;
  /** The column, as `sort` names it. */
  readonly name: string;
  readonly text: string;
  readonly isFigure: boolean;
  readonly children?: ReactNode;
}

const IN_PLACE = { scroll: false, prefetch: false } as const;

function Heading({ shown, name, text, isFigure, children }: HeadingProps): ReactNode {
  const order = shown.sort === name ? "ascending" : shown.sort === `-${name}` ? "descending" : undefined;
  const href = searchAddress({ ...shown, sort: order === "ascending" ? `-${name}` : name });
  return (
    <th scope="col" aria-sort={order} className={isFigure ? "text-right" : undefined}>
      <Link href={href} {...IN_PLACE} className="inline-block min-h-6 hover:text-accent hover:underline">
        {text}
        {order && <span aria-hidden>{order === "ascending" ? "\u00a0↑" : "\u00a0↓"}</span>}
      </Link>
      {children}
    </th>
  );
}

function FixedCell({
  identity,
  column,
  shown,
}: {
  readonly identity: Identity;
  readonly column: FixedColumn;
  readonly shown: Shown;
}): ReactNode {
  const value = fixedValue(identity, column);
  if (typeof value === "number")
    return <td className="text-right tabular-nums">{words("search.table.length", { value })}</td>;
  if (column !== "name") return <td className="whitespace-nowrap">{value}</td>;
  const { element, section, point, outdated } = identity;
  return (
    <th scope="row" className="min-w-40">
      <a href={memberAddress(element, section ?? point ?? "", shown.cited)} className="link">
        {value}
      </a>
      {outdated && <small className="block">{words("search.table.outdated")}</small>}
    </th>
  );
}

export function ResultTable({ matching, layout, rows, shown, cursor: wanted, limit }: Props): ReactNode {
  const { element } = shown.search;
  // Another date can leave fewer results than the address reckoned with.
  const cursor = wanted < rows.length ? wanted : 0;
  const end = Math.min(cursor + limit, rows.length);
  const names = layout.columns.map(({ name }) => name);
  return (
    <>
      <div className="flex flex-wrap items-center justify-between gap-3">
        <h2 id="results">{words("search.table.name")}</h2>
        <div className="w-full sm:w-80 print:hidden">
          <ColumnPicker columns={names} />
        </div>
      </div>
      <DataTable label={words("search.table.name")} className="print:text-xs">
        <thead>
          <tr>
            {layout.fixed.map((name) => (
              <Heading
                key={name}
                {...{ shown, name }}
                text={fixedHeading(element, name)}
                isFigure={name === "length"}
              />
            ))}
            {layout.columns.map(({ name, field }, index) => (
              <Heading
                key={name}
                {...{ shown, name }}
                text={fieldHeading(element, field)}
                isFigure={field.type === "number"}
              >
                <small className="block whitespace-nowrap">
                  {numberOrId(field.parameter)}
                  <Link
                    href={searchAddress({ ...shown, columns: names.toSpliced(index, 1) })}
                    {...IN_PLACE}
                    aria-label={words("search.table.removeColumn", { name: term(field.parameter.name) })}
                    className="inline-block size-6 text-center text-sm/6 no-underline! print:hidden"
                  >
                    ×
                  </Link>
                </small>
              </Heading>
            ))}
          </tr>
        </thead>
        <tbody>
          {Array.from(resultsAt(matching, layout, rows.slice(cursor, end)), ({ identity, cells }, index) => (
            <tr key={index}>
              {layout.fixed.map((column) => (
                <FixedCell key={column} {...{ identity, column, shown }} />
              ))}
              {layout.columns.map(({ name, field }, column) => {
                const own = cells[column] ?? [];
                const quiet = own.every(({ state }) => state !== "given");
                return (
                  <td
                    key={name}
                    className={`${field.type === "number" ? "text-right tabular-nums" : ""} ${quiet ? "text-muted" : ""}`}
                  >
                    {cellsWords(own)}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </DataTable>
      <nav aria-label={words("search.table.pages")} className="flex flex-wrap items-center gap-3">
        <p className="mr-auto text-muted">
          {words("search.table.rows", { first: cursor + 1, last: end, total: rows.length })}
        </p>
        {cursor > 0 && (
          <Link
            href={searchAddress({ ...shown, cursor: Math.max(0, cursor - limit) })}
            {...IN_PLACE}
            className="button print:hidden"
          >
            {words("search.table.previous")}
          </Link>
        )}
        {end < rows.length && (
          <Link href={searchAddress({ ...shown, cursor: end })} {...IN_PLACE} className="button print:hidden">
            {words("search.table.next")}
          </Link>
        )}
      </nav>
    </>
  );
}
