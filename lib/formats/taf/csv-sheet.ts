import { MESSAGE_KINDS, MESSAGE_TYPES, type MessageKind } from "../../composition/codes";
import { pathOf } from "../../composition/fields";
import { shortened } from "../../composition/parse";
import type { Collector } from "./collector";
import {
  COLUMNS,
  headingKey,
  HEADINGS,
  SECTION,
  TYPE,
  VEHICLE,
  VEHICLE_LISTS,
  VEHICLE_WORDS,
  type Column,
  type VehicleList,
} from "./columns";
import type { CsvRow, CsvTable } from "./csv-table";
import { unformatted } from "./csv-values";
import { Unreadable } from "./reading";

/** Which message a table holds, and to which section and kind of vehicle each row belongs. */
export class CsvSheet {
  readonly kind: MessageKind;
  readonly columns: readonly Column[];
  private readonly keys: readonly string[];
  private readonly indexes: ReadonlyMap<string, number>;

  constructor(readonly table: CsvTable) {
    this.keys = table.header.cells.map(headingKey);
    this.indexes = new Map(HEADINGS.map((heading) => [heading, this.keys.indexOf(headingKey(heading))]));
    this.kind = this.statedKind();
    this.columns = COLUMNS[this.kind];
  }

  cell({ cells }: CsvRow, heading: string): string {
    return cells[this.indexes.get(heading) ?? -1] ?? "";
  }

  checkHeadings(collector: Collector): void {
    const { header, rows } = this.table;
    const known = new Set([SECTION, VEHICLE, ...this.columns.map(({ heading }) => heading)].map(headingKey));
    for (const [index, key] of this.keys.entries()) {
      const place = { line: header.line, column: shortened(header.cells[index] ?? "") };
      if (known.has(key) && this.keys.indexOf(key) < index)
        collector.fault({ cause: "repeatedColumn", field: "" }, place);
      if (key && !known.has(key) && rows.some(({ cells }) => cells[index]))
        collector.notice({ cause: "unknownColumn", field: "" }, place);
    }
    const width = header.cells.findLastIndex(Boolean) + 1;
    for (const { line, cells } of rows)
      if (cells.slice(width).some(Boolean)) collector.fault({ cause: "shiftedRow", field: "" }, { line });
  }

  /** A row without a number belongs to the section above it, unless it names another origin. */
  rowsBySection(collector: Collector): CsvRow[][] {
    const sections = new Map<number, CsvRow[]>();
    let number = 1;
    let origin = "";
    for (const row of this.table.rows) {
      const stated = unformatted(this.cell(row, SECTION));
      const ownOrigin = this.cell(row, "OriginCode").replace(/^0+/, "");
      if (stated && !/^\d{1,3}$/.test(stated)) {
        collector.fault(
          { cause: "wrongForm", field: "", value: stated, expected: "whole" },
          { line: row.line, column: SECTION },
        );
        continue;
      }
      if (stated) number = Number(stated);
      else if (origin && ownOrigin && origin !== ownOrigin) number += 1;
      origin = ownOrigin || origin;
      if (!sections.has(number)) sections.set(number, []);
      sections.get(number)?.push(row);
    }
    return [...sections].sort(([a], [b]) => a - b).map(([, rows]) => rows);
  }

  /** Without the word, the first vehicle column that is filled tells. */
  listOf(row: CsvRow, collector: Collector): VehicleList | undefined {
    const word = this.cell(row, VEHICLE);
    const lists = VEHICLE_LISTS.filter((list) => this.columns.some(({ scope }) => scope === list));
    const named = lists.find((list) => VEHICLE_WORDS[list] === word.toLowerCase());
    if (word && !named)
      collector.fault(
        { cause: "wrongForm", field: "", value: word, expected: `${this.kind}Vehicle` },
        { line: row.line, column: VEHICLE },
      );
    return (
      named ??
      lists.find((list) => this.columns.some(({ scope, heading }) => scope === list && this.cell(row, heading)))
    );
  }

  private statedKind(): MessageKind {
    const { header, rows } = this.table;
    const row = rows.find((one) => this.cell(one, TYPE));
    const value = row ? unformatted(this.cell(row, TYPE)) : "";
    const kind = MESSAGE_KINDS.find((one) => value === MESSAGE_TYPES[one] || value.toLowerCase() === one);
    if (kind) return kind;
    const place = { path: pathOf("freight", "kind"), field: "kind", column: TYPE, line: (row ?? header).line };
    if (!value) throw new Unreadable({ cause: "missing", ...place });
    throw new Unreadable({ cause: "wrongForm", value: shortened(value), expected: "messageType", ...place });
  }
}
