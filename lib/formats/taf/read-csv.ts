import { randomUUID } from "node:crypto";
import { MESSAGE_KINDS, MESSAGE_TYPES, type MessageKind } from "../../composition/codes";
import { joined, leafOf, pathOf } from "../../composition/fields";
import type { Leaf } from "../../composition/layout";
import { shortened } from "../../composition/parse";
import { Habits } from "../workbook/habits";
import { Collector } from "./collector";
import { COLUMNS, headingKey, IDENTIFIERS, SECTION, VEHICLE, VEHICLE_LISTS, VEHICLE_WORDS, type Column, type VehicleList } from "./columns";
import { tableOf, type CsvRow, type CsvTable } from "./csv-table";
import { csvValue, Doubt, itemsIn, withoutFraction } from "./csv-values";
import { Unreadable, type MessageReading, type Place } from "./reading";
import { lacksOffset } from "./xml-values";

const TYPE = "MessageType";
const IDENTIFIER_FIELDS = ["objectType", "company", "core", "variant", "timetableYear", "startDate"];

class CsvReader {
  private readonly collector: Collector;
  private readonly columns: readonly Column[];
  private readonly habits = new Habits();
  private readonly indexes: ReadonlyMap<string, number>;

  constructor(private readonly table: CsvTable) {
    this.indexes = new Map(table.header.cells.map((heading, index) => [headingKey(heading), index]));
    this.collector = new Collector(this.kind());
    this.columns = COLUMNS[this.collector.kind];
    for (const { heading, leaf } of this.columns)
      for (const row of table.rows) {
        const cell = { text: this.cell(row, heading), type: "untyped" } as const;
        if (leaf.type === "decimal" || leaf.type === "whole") this.habits.noteNumber(cell);
        if (leaf.type === "time") this.habits.noteDate(cell);
      }
  }

  read(now: Date): MessageReading {
    const { collector, table } = this;
    this.checkHeadings();
    for (const [index, rows] of this.rowsBySection().entries()) {
      const section = `sections.${index}`;
      collector.openSection(section);
      for (const row of rows) {
        collector.place(section, { line: row.line });
        collector.place("", { line: row.line });
        this.readRow(row, section);
      }
    }
    const defaults = { messageId: randomUUID(), sentAt: now.toISOString() };
    for (const [field, value] of Object.entries(defaults))
      if (collector.valueOf(field) === undefined) collector.state(field, value, { line: table.header.line });
    return collector.finish();
  }

  private cell({ cells }: CsvRow, heading: string): string {
    return cells[this.indexes.get(headingKey(heading)) ?? -1] ?? "";
  }

  private kind(): MessageKind {
    const row = this.table.rows.find((one) => this.cell(one, TYPE));
    const value = row && this.cell(row, TYPE);
    const kind = MESSAGE_KINDS.find((one) => [one, MESSAGE_TYPES[one]].some((word) => word === withoutFraction(value ?? "").toLowerCase()));
    if (kind) return kind;
    const place = { path: pathOf("freight", "kind"), field: "kind", column: TYPE, line: (row ?? this.table.header).line };
    throw new Unreadable(value ? { cause: "wrongForm", value: shortened(value), expected: "messageType", ...place } : { cause: "missing", ...place });
  }

  private checkHeadings(): void {
    const { header, rows } = this.table;
    const known = new Set([SECTION, VEHICLE, ...this.columns.map(({ heading }) => heading)].map(headingKey));
    for (const [index, heading] of header.cells.entries()) {
      const [key, place] = [headingKey(heading), { line: header.line, column: shortened(heading) }];
      if (known.has(key) && this.indexes.get(key) !== index) this.collector.fault({ cause: "repeatedColumn", field: "" }, place);
      if (key && !known.has(key) && rows.some(({ cells }) => cells[index])) this.collector.notice({ cause: "unknownColumn", field: "" }, place);
    }
    const width = header.cells.findLastIndex(Boolean) + 1;
    for (const { line, cells } of rows)
      if (cells.slice(width).some(Boolean)) this.collector.fault({ cause: "shiftedRow", field: "" }, { line });
  }

  /** A row without a number belongs to the section above it, unless it names another origin. */
  private rowsBySection(): CsvRow[][] {
    const sections = new Map<number, CsvRow[]>();
    let [number, origin] = [1, ""];
    for (const row of this.table.rows) {
      const [stated, ownOrigin] = [withoutFraction(this.cell(row, SECTION)), this.cell(row, "OriginCode").replace(/^0+/, "")];
      if (stated && !/^\d{1,3}$/.test(stated)) {
        this.collector.fault({ cause: "wrongForm", field: "", value: stated, expected: "whole" }, { line: row.line, column: SECTION });
        continue;
      }
      number = stated ? Number(stated) : number + Number(Boolean(origin && ownOrigin && origin !== ownOrigin));
      origin = ownOrigin || origin;
      if (!sections.get(number)?.push(row)) sections.set(number, [row]);
    }
    return [...sections].sort(([a], [b]) => a - b).map(([, rows]) => rows);
  }

  /** Without the word, the first vehicle column that is filled tells. */
  private listOf(row: CsvRow): VehicleList | undefined {
    const word = this.cell(row, VEHICLE);
    const lists = VEHICLE_LISTS.filter((list) => this.columns.some(({ scope }) => scope === list));
    const isFilled = (list: VehicleList): boolean => this.columns.some(({ scope, heading }) => scope === list && this.cell(row, heading));
    const list = lists.find((one) => (word ? VEHICLE_WORDS[one] === word.toLowerCase() : isFilled(one)));
    if (word && !list)
      this.collector.fault({ cause: "wrongForm", field: "", value: word, expected: `${this.collector.kind}Vehicle` }, { line: row.line, column: VEHICLE });
    return list ?? lists.find(isFilled);
  }

  private readRow(row: CsvRow, section: string): void {
    const { collector } = this;
    const list = this.listOf(row);
    const vehicle = list && `${section}.${list}.${Number(collector.valueOf(`${section}.${list}.length`) ?? 0)}`;
    if (vehicle) collector.state(vehicle, {}, { line: row.line });
    for (const { heading, scope, field, leaf } of this.columns) {
      const [text, place] = [this.cell(row, heading), { line: row.line, column: heading }];
      const owner = scope === "message" ? "" : scope === "sections" ? section : scope === list ? vehicle : undefined;
      if (owner !== undefined) collector.place(joined(owner, field), place);
      if (!text || heading === TYPE) continue;
      if (owner === undefined) collector.fault({ cause: "notOfThisRow", field: "", value: text }, place);
      else if (heading === IDENTIFIERS) this.readIdentifiers(text, place);
      else this.readCell(leaf, joined(owner, field), text, place);
    }
  }

  private readIdentifiers(text: string, place: Place): void {
    for (const [index, identifier] of text.split(/[\s,;]+/, 100).filter(Boolean).entries()) {
      const parts = identifier.split("/");
      if (parts.length < 5 || parts.length > 6)
        return this.collector.fault({ cause: "wrongForm", field: "identifiers", value: identifier, expected: "identifier" }, place);
      for (const [at, part] of parts.entries()) {
        const field = `identifiers.${index}.${IDENTIFIER_FIELDS[at]}`;
        const leaf = leafOf(this.collector.kind, field);
        if (leaf) this.readCell(leaf, field, part, place);
      }
    }
  }

  private readCell(leaf: Leaf, field: string, text: string, place: Place): void {
    const { collector } = this;
    const items = leaf.repeats ? itemsIn(leaf, text) : [text];
    if (items instanceof Doubt) return collector.fault({ cause: items.cause, field, value: text }, place);
    for (const [index, item] of items.entries()) {
      const [value, at] = [csvValue(leaf, item, this.habits), leaf.repeats ? `${field}.${index}` : field];
      if (value instanceof Doubt) collector.fault({ cause: value.cause, field: at, value: item }, place);
      else if (leaf.type === "time" && lacksOffset(String(value))) collector.stateClockTime(at, String(value), place);
      else collector.state(at, value, place);
    }
  }
}

/** A file that names no identifier and no time of sending gets new ones. */
export const readCsv = (text: string, now: Date): MessageReading => new CsvReader(tableOf(text)).read(now);
