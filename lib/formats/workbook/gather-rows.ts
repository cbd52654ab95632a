import type { Finding } from "../../validation/findings";
import { BoundedMap } from "../bounded-map";
import { ReadingStopped } from "../delivery";
import { exceeded, type Limits } from "../limits";
import { detached, excerpt } from "../xml/text";
import { columnLetters, type Cell, type Row, type Sheet } from "./cell";
import { typeOf } from "./columns";
import { isCompanion } from "./companion";
import { Habits } from "./habits";
import { HeaderRow, headerScore, kindNamed, type Table } from "./tables";
import { WORDS } from "./words";

/** A row that describes an element. Only its filled cells are kept. */
export interface ElementRow {
  readonly table: Table;
  readonly number: number;
  readonly indexes: readonly number[];
  readonly cells: readonly Cell[];
}

/** Rows of title and notes that may stand above the headers. */
const ROWS_ABOVE_HEADERS = 50;
const SHARED_TEXT_CHARACTERS = 200;
const OWN_SHEETS = [WORDS.sheet.instructions, WORDS.sheet.lists].map((name) => name.toLowerCase());

/** Collects the rows of all sheets, since an element's children may stand anywhere. Equal cells are one object. */
export class GatheredRows {
  readonly rows: ElementRow[] = [];
  readonly habits = new Habits();
  hasHeaders = false;
  private readonly shared = new BoundedMap<Cell>();
  private readonly totals = { workbookRows: 0, workbookCells: 0, workbookCharacters: 0 };

  constructor(
    private readonly source: string,
    private readonly limits: Limits,
    private readonly report: (finding: Finding) => void,
  ) {}

  async add(sheet: Sheet): Promise<void> {
    if (OWN_SHEETS.includes(sheet.name.toLowerCase()) && !sheet.isDelimited) return;
    let addRow: ((row: Row) => void) | undefined;
    let above = 0;
    for await (const rows of sheet.rows) {
      for (const row of rows) {
        if (addRow) addRow(row);
        else if (headerScore(row.cells.map((cell) => cell?.text)) > 0) addRow = this.under(row, sheet);
        else above += 1;
      }
      if (!addRow && above > ROWS_ABOVE_HEADERS) break;
    }
    const rule = kindNamed(sheet.name) ? "missing-headers" : "skipped-sheet";
    if (!addRow && above > 0) this.report({ rule, value: sheet.name, cell: { sheet: sheet.name, row: 1 } });
  }

  private under(headerRow: Row, { name: sheet, isDelimited }: Sheet): (row: Row) => void {
    this.hasHeaders = true;
    const headers = new HeaderRow(sheet, headerRow, this.report);
    const sheetKind = headers.kindIndex < 0 || kindNamed(sheet) ? headers.likeliestKind() : undefined;
    return (row) => {
      const at = (index: number): Finding["cell"] => ({ sheet, row: row.number, column: columnLetters(index) });
      if (headers.isRepeatedIn(row)) return;

      const named = row.cells[headers.kindIndex]?.text;
      const kind = named === undefined ? sheetKind : kindNamed(named);
      if (isDelimited && row.cells.findLastIndex(Boolean) >= headers.width)
        this.report({ rule: "shifted-row", cell: at(headers.width) });
      else if (kind) this.keep(row, headers, headers.tableOf(kind));
      else if (row.cells.some((cell) => cell && !isCompanion(cell.text)))
        this.report({ rule: "unknown-row", value: excerpt(named ?? ""), cell: at(headers.kindIndex) });
    };
  }

  private keep(row: Row, headers: HeaderRow, table: Table): void {
    const [indexes, cells]: [number[], Cell[]] = [[], []];
    let isBlank = true;
    for (const [index, cell] of row.cells.entries()) {
      const column = table.byIndex[index];
      if (cell && !column) headers.reportStray(row, index, table.kind);
      if (!cell || !column) continue;
      isBlank &&= column.key === "companion" || column.key === "element";
      const type = typeOf(column);
      if (type === "number") this.habits.noteNumber(cell);
      if (type === "date") this.habits.noteDate(cell);
      indexes.push(index);
      cells.push(this.share(cell));
    }
    // Clearing a row's visible cells deletes its element.
    if (isBlank) return;
    this.count("workbookRows", 1);
    this.count("workbookCells", cells.length);
    this.rows.push({ table, number: row.number, indexes, cells });
  }

  private share({ text, type }: Cell): Cell {
    const known = this.shared.get(text);
    if (known?.type === type) return known;
    this.count("workbookCharacters", text.length);
    const cell = { text: detached(text), type };
    if (text.length < SHARED_TEXT_CHARACTERS) this.shared.set(cell.text, cell);
    return cell;
  }

  private count(limit: keyof typeof this.totals, more: number): void {
    this.totals[limit] += more;
    if (this.totals[limit] > this.limits[limit]) throw new ReadingStopped(this.source, exceeded(limit, this.limits));
  }
}
