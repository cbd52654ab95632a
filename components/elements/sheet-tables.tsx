import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { declarationsAddress } from "@/components/installations/addresses";
import type { Cited } from "@/components/ui/addresses";
import { DataTable } from "@/components/ui/data-table";
import type { Cell, CellLine } from "@/lib/retrieval/elements/cell";
import type { SheetGroup, SheetRow } from "@/lib/retrieval/elements/sheet";
import { cellContent, ParameterName } from "./cell-content";
import type { RowAnchors } from "./finding-index";

export interface Column {
  readonly name: string;
  /** The track or siding that it lies on. */
  readonly on?: string;
}

interface Props {
  readonly label: string;
  readonly columns: readonly Column[];
  readonly groups: readonly SheetGroup[];
  readonly anchors: RowAnchors;
  readonly cited: Cited;
}

const rowName = ({ parameter, name }: SheetRow, cited: Cited): ReactNode =>
  parameter ? <ParameterName parameter={parameter} cited={cited} /> : name;

/** A declaration leads to all that cite it. */
function withLinks(cell: Cell, parameter: SheetRow["parameter"], cited: Cited): Cell {
  if (parameter?.table1?.format.kind !== "declaration") return cell;
  const linked = (line: CellLine): CellLine => ({ ...line, href: declarationsAddress(cited, { q: line.text }) });
  return { ...cell, lines: cell.lines.map((line) => (line.quiet || line.mark ? line : linked(line))) };
}

const columnName = ({ name, on }: Column): ReactNode => (
  <>
    {name}
    {on && <small className="block">{on}</small>}
  </>
);

/** A column for each element. Each heading repeats their names, so that no value is far from its track's. */
export function SideBySide({ label, columns, groups, anchors, cited }: Props): ReactNode {
  const t = useTranslations("elements.sheet");
  return (
    <DataTable label={label} className="table-fixed">
      <colgroup>
        <col className={columns.length > 2 ? "w-32 md:w-72" : "w-32 md:w-md"} />
        {columns.map((_, index) => (
          <col key={index} className={columns.length > 2 ? "w-28 md:w-40 print:w-auto" : undefined} />
        ))}
      </colgroup>
      {groups.map(({ title, rows }) => (
        <tbody key={title}>
          <tr>
            <th scope="rowgroup">{title}</th>
            {columns.map((column, index) => (
              <th key={index} scope="col">
                {columnName(column)}
              </th>
            ))}
          </tr>
          {rows.map((row, index) => (
            <tr key={index} id={anchors.get(row)} className={row.differs ? "bg-accent-wash" : undefined}>
              <th scope="row">
                {rowName(row, cited)}
                {row.differs && <span className="text-xs font-semibold text-accent"> ≠&nbsp;{t("differs")}</span>}
              </th>
              {row.cells.slice(0, columns.length).map((cell, column) => (
                <td key={column}>{cellContent(withLinks(cell, row.parameter, cited), row.parameter)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      ))}
    </DataTable>
  );
}

/** A row for each element, for more of them than fit side by side. */
export function Roster({ label, columns: elements, groups, anchors, cited }: Props): ReactNode {
  const rows = groups.flatMap((group) => group.rows);
  return (
    <DataTable label={label} rows={elements.length} className="[&_td]:min-w-36">
      <thead>
        <tr>
          <th scope="col">{label}</th>
          {rows.map((row, index) => (
            <th key={index} id={anchors.get(row)} scope="col">
              {row.parameter?.xml?.set && (
                <small className="block">{groups.find((group) => group.rows.includes(row))?.title}</small>
              )}
              {rowName(row, cited)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody className="[&_th]:sticky [&_th]:left-0 [&_th]:min-w-28 [&_th]:bg-white [&_th]:font-medium">
        {elements.map((element, position) => (
          <tr key={position}>
            <th scope="row">{columnName(element)}</th>
            {rows.map(({ cells, parameter }, index) => (
              <td key={index}>
                {cells[position] && cellContent(withLinks(cells[position], parameter, cited), parameter)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </DataTable>
  );
}
