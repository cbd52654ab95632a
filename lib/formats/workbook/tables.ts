import type { ElementKind } from "../../catalogue/element-kinds";
import type { SheetOrigin } from "../../network/elements";
import { groupBy } from "../../network/group-by";
import type { Finding } from "../../validation/findings";
import { excerpt } from "../xml/text";
import { columnLetters, oneLine, type Cell, type Row } from "./cell";
import type { Column } from "./columns";
import { FIELDS, isFieldKey, neededFields, SHEET_KINDS } from "./fields";
import { columnsUnder, foldName, readHeader, type Header } from "./headers";
import { WORDS } from "./words";

export interface PlacedColumn {
  readonly column: Column;
  readonly index: number;
}

/** The columns of a sheet, as rows of one kind of element use them. */
export interface Table {
  readonly kind: ElementKind;
  readonly origin: SheetOrigin;
  readonly byIndex: readonly (Column | undefined)[];
  /** A column, then those that continue it. */
  readonly byKey: ReadonlyMap<string, readonly PlacedColumn[]>;
}

const KINDS = new Map(
  SHEET_KINDS.flatMap((kind) => [kind, WORDS.kind[kind], WORDS.sheet[kind]].map((name) => [foldName(name), kind])),
);

export const kindNamed = (name: string): ElementKind | undefined => KINDS.get(foldName(name));

/** How many different columns a row names. A header names two or more, and one of them a field. */
export function headerScore(texts: readonly (string | undefined)[]): number {
  const keys = new Set(texts.flatMap((text) => (text && readHeader(text)?.keys[0]) ?? []));
  return keys.size > 1 && [...keys].some(isFieldKey) ? keys.size : 0;
}

/** A sheet's row of headers. */
export class HeaderRow {
  private readonly headers: readonly (Header | undefined)[];
  private readonly tables = new Map<ElementKind, Table>();
  private readonly reported = new Set<number>();
  /** The column that gives each row's kind, or -1. */
  readonly kindIndex: number;

  constructor(
    private readonly sheet: string,
    private readonly row: Row,
    private readonly report: (finding: Finding) => void,
  ) {
    this.headers = Array.from(row.cells, (cell) => cell && readHeader(cell.text));
    this.kindIndex = this.headers.findIndex((header) => header?.keys.includes("element"));
  }

  get width(): number {
    return this.headers.length;
  }

  /** The kind that the sheet is named for, or else the one that its headers fit best. */
  likeliestKind(): ElementKind {
    const fit = (kind: ElementKind): number => {
      const keys = new Set(
        this.headers.flatMap((header) => (header ? columnsUnder(header, kind) : [])).map(({ key }) => key),
      );
      return keys.size - neededFields(kind).filter((key) => !keys.has(key)).length;
    };
    return kindNamed(this.sheet) ?? SHEET_KINDS.reduce((best, kind) => (fit(kind) > fit(best) ? kind : best));
  }

  /** The headers once more, or their numbers beneath their names. */
  isRepeatedIn({ cells }: Row): boolean {
    const filled = cells.flatMap((cell, index) => (cell && this.headers[index] ? [{ cell, index }] : []));
    const repeats = ({ cell, index }: { cell: Cell; index: number }): boolean =>
      readHeader(cell.text)?.keys.some((key) => this.headers[index]?.keys.includes(key)) ?? false;
    return filled.length > 1 && filled.slice(0, 2).every(repeats);
  }

  tableOf(kind: ElementKind): Table {
    const table = this.tables.get(kind) ?? this.readTable(kind);
    this.tables.set(kind, table);
    return table;
  }

  /** Says why a cell belongs to no column of its row. An unknown header is reported only once. */
  reportStray(row: Row, index: number, kind: ElementKind): void {
    const header = this.headers[index];
    const name = excerpt(oneLine(this.row.cells[index]?.text ?? ""));
    const cell = { sheet: this.sheet, row: row.number, column: columnLetters(index) };
    if (header && header.keys.length > 0 && columnsUnder(header, kind).length === 0) {
      this.report({ rule: "misplaced-value", value: name, expected: WORDS.kind[kind], cell });
      return;
    }
    if (this.reported.has(index)) return;
    this.reported.add(index);
    this.report({
      rule: header ? "ambiguous-header" : "unknown-header",
      value: name,
      cell: { ...cell, row: this.row.number },
    });
  }

  private readTable(kind: ElementKind): Table {
    const byIndex = this.headers.map((header) => {
      const [column, rival] = header ? columnsUnder(header, kind) : [];
      return rival ? undefined : column;
    });
    const placed = byIndex.flatMap((column, index) => (column ? [{ column, index }] : []));
    const breadth = ({ index }: PlacedColumn): number => this.headers[index]?.keys.length ?? 0;
    placed.sort((a, b) => a.column.part - b.column.part || breadth(a) - breadth(b));
    const byKey = groupBy(placed, ({ column }) => column.key);

    const cell = { sheet: this.sheet, row: this.row.number };
    for (const key of neededFields(kind))
      if (!byKey.has(key))
        this.report({ rule: "missing-column", value: WORDS.kind[kind], expected: WORDS.field[key], cell });

    const letters = [...byKey].flatMap(([key, [{ index }]]) =>
      (isFieldKey(key) ? (FIELDS[key].parameters ?? []) : [key]).map((one) => [one, columnLetters(index)] as const),
    );
    return { kind, byIndex, byKey, origin: { name: this.sheet, columns: Object.fromEntries(letters) } };
  }
}
