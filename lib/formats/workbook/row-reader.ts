import { parseDecimal } from "../../catalogue/datum";
import type { ElementKind } from "../../catalogue/element-kinds";
import type { Coded, Element, RailwayLocation, Statement } from "../../network/elements";
import { groupBy } from "../../network/group-by";
import { ALWAYS, type IsoDate, type Validity } from "../../network/validity";
import { severityOf, type Finding, type FindingRule } from "../../validation/findings";
import { excerpt } from "../xml/text";
import { CellFault, columnLetters, unquoted, type Cell } from "./cell";
import { codeChosen, codedWords } from "./choices";
import { columnKeyOf, headerOf } from "./columns";
import type { Companion, CompanionReader } from "./companion";
import { canSpell, readDate } from "./dates";
import { FIELDS, isFieldKey, type FieldKey } from "./fields";
import type { ElementRow } from "./gather-rows";
import type { Habits } from "./habits";
import { readLocations, showLocations } from "./locations";
import { numberIn, readNumber } from "./numbers";
import type { StatementReader } from "./read-statements";
import { isRetyped, nearlyEqual, saysTheSame } from "./retyped";
import { Sets } from "./sets";
import { showText } from "./write-rows";

/** What the rows of one file share. */
export interface FileReading {
  readonly habits: Habits;
  readonly companions: CompanionReader;
  readonly statements: StatementReader;
  readonly report: (finding: Finding) => void;
}

const REGULAR_SECTION: Coded = { code: "10" };
const NO_LINES: readonly number[] = [];

/** Reads the cells of one row. After a fault it reports, gives a blank and goes on, so that one reading shows all. */
export class RowReader {
  readonly kind: ElementKind;
  readonly before: Omit<Companion, "statements"> | undefined;
  isFaulty = false;
  private reported: Set<string> | undefined;

  constructor(
    private readonly row: ElementRow,
    private readonly file: FileReading,
  ) {
    this.kind = row.table.kind;
    const packed = this.cell("companion", "")?.text;
    this.before = packed === undefined ? undefined : file.companions.head(packed);
    if (packed !== undefined && !this.before) this.report("damaged-companion", "companion");
    for (const [key, original] of Object.entries(this.before?.fields ?? {})) {
      const cell = isFieldKey(key) && FIELDS[key].type === "number" && this.cell(key);
      if (cell) file.habits.noteOriginal(cell, original);
    }
  }

  optionalText(key: FieldKey): string | null {
    const [cell, before] = [this.cell(key), this.before?.fields[key]];
    if (!cell) return null;
    if (before !== undefined && (saysTheSame(cell, showText(before)) || isRetyped(cell, before))) return before;
    if (cell.type === "date" || cell.type === "time") this.report("retyped-cell", key, cell.text);
    // An organisation's code has four characters, so a shorter number has lost its zeros.
    if (key === "manager" && /^\d{1,4}([.,]0)?$/.test(cell.text)) return String(parseInt(cell.text)).padStart(4, "0");
    return unquoted(cell.text)?.trim() ?? cell.text;
  }

  text(key: FieldKey): string {
    const text = this.optionalText(key);
    const isPoint = key === "point" || key === "start" || key === "end";
    if (!text && (isPoint || this.before?.fields[key] !== "")) return this.missing(key, "");
    return text ?? "";
  }

  number(key: FieldKey): number {
    const [cell, written = ""] = [this.cell(key), this.before?.fields[key]];
    if (!cell) return this.missing(key, 0);
    const [before, { unit }] = [parseDecimal(written), FIELDS[key]];
    const plain = numberIn(cell.text);
    const isSame =
      nearlyEqual(plain ?? NaN, before ?? NaN) ||
      this.file.habits.droppedPointOf(cell, written) ||
      isRetyped(cell, written);
    if (before !== undefined && isSame) return before;
    // No coordinate runs to thousands of degrees.
    if (!unit && plain !== undefined) return plain;
    return this.checked(key, readNumber(cell, this.file.habits.decimalMark, unit)) ?? 0;
  }

  coded(key: FieldKey): Coded {
    const [cell, before, { list }] = [this.cell(key), this.before?.coded, FIELDS[key]];
    if (!cell || !list) return key === "nature" ? REGULAR_SECTION : this.missing(key, { code: "" });
    if (before && saysTheSame(cell, codedWords(list, before))) return before;
    const entry =
      codeChosen(cell, list) ??
      list.codes.find(({ table1 }) => table1 !== "other" && table1 === cell.text.toLowerCase());
    if (before && entry && entry === list.byCode(before.code)) return before;
    return { code: this.checked(key, entry?.code ?? unquoted(cell.text) ?? new CellFault("unknown-choice")) ?? "" };
  }

  locations(): readonly RailwayLocation[] {
    const [cell, before] = [this.cell("locations"), this.before?.locations];
    if (before && saysTheSame(cell ?? { text: "", type: "text" }, showLocations(before))) return before;
    return cell ? (this.checked("locations", readLocations(cell.text)) ?? []) : this.missing("locations", []);
  }

  validity(): Validity {
    const [start, end] = [this.day("validFrom"), this.day("validTo")];
    return start === null && end === null ? ALWAYS : { start, end };
  }

  /** All that an element has, whatever its kind. */
  element(validity: Validity): Element {
    const origin = { line: this.row.number, statementLines: NO_LINES, sheet: this.row.table.origin };
    return { validity, statements: this.statements(), spellings: this.before?.spellings, origin };
  }

  report(rule: FindingRule, key: string, value?: string, expected?: string): void {
    const { table, number } = this.row;
    const columns = table.byKey.get(key) ?? [];
    const placed = columns.findLast(({ index }) => this.row.indexes.includes(index)) ?? columns[0];
    this.isFaulty ||= severityOf(rule) === "error";
    this.file.report({
      rule,
      value: value && excerpt(value),
      expected: expected ?? (placed && headerOf(placed.column)[0]),
      cell: { sheet: table.origin.name, row: number, column: placed && columnLetters(placed.index) },
    });
  }

  private statements(): Statement[] {
    const { kind, file } = this;
    const packed = this.before && this.cell("companion", "")?.text;
    const earlier = (packed === undefined ? undefined : file.companions.statementsIn(packed)) ?? [];
    const [before, sets] = [groupBy(earlier, (one) => columnKeyOf(kind, one)), new Sets(kind, earlier)];
    const statements: Statement[] = [];
    for (const [key, [placed]] of this.row.table.byKey) {
      const column = placed?.column;
      const cell = column && column.type !== "field" && this.cell(key);
      if (!cell) continue;
      const read = file.statements.read(cell, {
        kind,
        column,
        before: before.get(key) ?? [],
        sets,
        row: this.row.cells,
      });
      for (const statement of this.checked(key, read) ?? []) statements.push(statement);
    }
    return statements;
  }

  private day(key: FieldKey): IsoDate | null {
    const [cell, before, { dateOrder }] = [this.cell(key), this.before?.fields[key], this.file.habits];
    if (!cell) return null;
    if (before && (cell.text === before || canSpell(cell.text, before, dateOrder))) {
      const day = readDate({ text: before, type: "date" }, undefined);
      if (day === before) return before;
    }
    return this.checked(key, readDate(cell, dateOrder)) ?? null;
  }

  /** A column's cell, joined with those that continue it. */
  private cell(key: string, joint = "\n"): Cell | undefined {
    const { table, indexes, cells } = this.row;
    let [found, lastPart]: [Cell | undefined, number] = [undefined, -1];
    for (const { column, index } of table.byKey.get(key) ?? []) {
      const cell = cells[indexes.indexOf(index)];
      if (!cell) continue;
      const isUnusable = cell.type === "error" || cell.type === "formula";
      if (isUnusable) this.reportOnce(cell.type === "error" ? "error-cell" : "formula-without-value", key, cell.text);
      else if (column.part !== lastPart) found = found ? { text: found.text + joint + cell.text, type: "text" } : cell;
      else if (cell.text !== found?.text) this.reportOnce("repeated-column", key, cell.text);
      lastPart = column.part;
    }
    return found;
  }

  private reportOnce(rule: FindingRule, key: string, value?: string): void {
    if (!this.reported?.has(key)) this.report(rule, key, value);
    (this.reported ??= new Set()).add(key);
  }

  /** A missing column has been reported once, for all its rows. */
  private missing<Blank>(key: FieldKey, blank: Blank): Blank {
    if (this.row.table.byKey.has(key)) this.reportOnce("empty-cell", key);
    this.isFaulty = true;
    return blank;
  }

  private checked<Value>(key: string, read: Value | CellFault): Value | undefined {
    if (!(read instanceof CellFault)) return read;
    this.report(read.rule, key, this.cell(key)?.text);
    return undefined;
  }
}
