import { randomUUID } from "node:crypto";
import { joined, leafOf } from "../../composition/fields";
import type { Leaf } from "../../composition/layout";
import { Habits } from "../workbook/habits";
import { Collector } from "./collector";
import { IDENTIFIERS, TYPE } from "./columns";
import { CsvSheet } from "./csv-sheet";
import { tableOf, type CsvRow } from "./csv-table";
import { csvValue, Doubt, itemsIn } from "./csv-values";
import type { MessageReading, Place } from "./reading";
import { lacksOffset } from "./xml-values";

const IDENTIFIER_FIELDS = ["objectType", "company", "core", "variant", "timetableYear", "startDate"];

function habitsOf(sheet: CsvSheet): Habits {
  const habits = new Habits();
  for (const { heading, leaf } of sheet.columns)
    for (const row of sheet.table.rows) {
      const cell = { text: sheet.cell(row, heading), type: "untyped" } as const;
      if (leaf.type === "decimal" || leaf.type === "whole") habits.noteNumber(cell);
      if (leaf.type === "time") habits.noteDate(cell);
    }
  return habits;
}

class CsvReader {
  private readonly collector: Collector;
  private readonly habits: Habits;

  constructor(private readonly sheet: CsvSheet) {
    this.collector = new Collector(sheet.kind);
    this.habits = habitsOf(sheet);
  }

  read(now: Date): MessageReading {
    const { collector, sheet } = this;
    sheet.checkHeadings(collector);
    for (const [index, rows] of sheet.rowsBySection(collector).entries())
      for (const row of rows) {
        collector.open(`sections.${index}`, { line: row.line });
        this.readRow(row, `sections.${index}`);
      }
    for (const [field, value] of Object.entries({ messageId: randomUUID(), sentAt: now.toISOString() }))
      if (collector.valueOf(field) === undefined) collector.state(field, value, {});
    return collector.finish();
  }

  private readRow(row: CsvRow, section: string): void {
    const { collector } = this;
    const list = this.sheet.listOf(row, collector);
    const vehicle = list && `${section}.${list}.${Number(collector.valueOf(`${section}.${list}.length`) ?? 0)}`;
    if (vehicle) collector.open(vehicle, { line: row.line });
    for (const { heading, scope, field, leaf } of this.sheet.columns) {
      const text = this.sheet.cell(row, heading);
      const place = { line: row.line, column: heading };
      const owner = scope === "message" ? "" : scope === "sections" ? section : scope === list ? vehicle : undefined;
      if (owner !== undefined) collector.place(joined(owner, field), place);
      if (!text || heading === TYPE) continue;
      if (owner === undefined) collector.fault({ cause: "notOfThisRow", field: "", value: text }, place);
      else if (heading === IDENTIFIERS) this.readIdentifiers(text, place);
      else this.readCell(leaf, joined(owner, field), text, place);
    }
  }

  private readIdentifiers(text: string, place: Place): void {
    for (const [index, identifier] of text
      .split(/[\s,;]+/, 100)
      .filter(Boolean)
      .entries()) {
      const parts = identifier.split("/");
      if (parts.length < 5 || parts.length > 6) {
        this.collector.fault(
          { cause: "wrongForm", field: "identifiers", value: identifier, expected: "identifier" },
          place,
        );
        return;
      }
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
    if (items instanceof Doubt) {
      collector.fault({ cause: items.cause, field, value: text }, place);
      return;
    }
    for (const [index, item] of items.entries()) {
      const value = csvValue(leaf, item, this.habits);
      const at = leaf.repeats ? `${field}.${index}` : field;
      if (value instanceof Doubt) collector.fault({ cause: value.cause, field: at, value: item }, place);
      else if (leaf.type === "time" && lacksOffset(String(value))) collector.stateClockTime(at, String(value), place);
      else collector.state(at, value, place);
    }
  }
}

/** A file that names no identifier and no time of sending gets new ones. */
export const readCsv = (text: string, now: Date): MessageReading =>
  new CsvReader(new CsvSheet(tableOf(text))).read(now);
