import { parametersOf, type Vocabulary } from "../../catalogue/catalogue";
import type { ElementKind } from "../../catalogue/element-kinds";
import { entryOf } from "../../network/entries";
import { CELL_CHARACTERS } from "./cell";
import { columnKeyOf, fieldColumn, hasColumn, vocabulariesOf, type Column } from "./columns";
import { lineOf } from "./companion";
import { FIELDS, isFieldKey, leadingFields, SHEET_KINDS, versionFields } from "./fields";
import { showStatement } from "./show-statement";
import { cellsOf, companionHeadOf, familiesOf, type Elements, type Heading, type Placed } from "./write-rows";

/** How often a column is used, and how. */
interface Use {
  readonly id: string;
  xml: number;
  table1: number;
}

/** Errs on the long side, and spares writing every row twice. */
function mayOverflow(placed: Placed, { version }: Heading): boolean {
  const { kind, statements } = placed.element;
  const own = JSON.stringify(companionHeadOf(placed, version)).length;
  const length = statements.reduce((sum, one) => sum + lineOf(one).length + showStatement(kind, one).length, own);
  return length > CELL_CHARACTERS / 2;
}

/** The columns that a dataset needs. Without elements, it is the template of Table 1. */
export class Layout {
  private readonly uses = new Map<ElementKind, Map<string, Use>>();
  private readonly parts = new Map<string, number>();
  private xmlLead = 0;

  static async of(heading: Heading, elements: Elements): Promise<Layout> {
    const layout = new Layout();
    for await (const family of familiesOf(elements)) for (const placed of family) layout.note(placed, heading);
    return layout;
  }

  hasRows(kind: ElementKind): boolean {
    return this.uses.has(kind);
  }

  /** For the sheet of one kind of element. */
  columnsOf(kind: ElementKind): Column[] {
    const last = [...versionFields(kind), ...(this.uses.size > 0 ? (["companion"] as const) : [])];
    const columns = [...leadingFields(kind).map(fieldColumn), ...this.statementColumns(kind), ...last.map(fieldColumn)];
    return columns.flatMap((column) =>
      Array.from({ length: this.parts.get(column.key) ?? 1 }, (_, part) => ({ ...column, part })),
    );
  }

  /** For one table that holds every kind. */
  allColumns(): Column[] {
    const merged = new Map<string, Column>();
    for (const column of [fieldColumn("element"), ...SHEET_KINDS.flatMap((kind) => this.columnsOf(kind))]) {
      const name = `${column.key} ${column.part}`;
      if (!merged.has(name) || this.isOfSectionTrack(column)) merged.set(name, column);
    }
    const fields = Object.keys(FIELDS).filter(isFieldKey);
    const rank = ({ key }: Column): number =>
      key === "companion" ? fields.length + 1 : isFieldKey(key) ? fields.indexOf(key) : fields.length;
    return [...merged.values()].sort((a, b) => rank(a) - rank(b));
  }

  private isOfSectionTrack(column: Column): boolean {
    return column.type === "parameter" && column.parameter.element === "section-track";
  }

  private statementColumns(kind: ElementKind): Column[] {
    const uses = this.uses.get(kind) ?? new Map<string, Use>();
    const parameters = parametersOf(kind).flatMap((parameter): Column[] => {
      const use = uses.get(parameter.key);
      const preferred: Vocabulary = (use ? use.xml - use.table1 : this.xmlLead) > 0 ? "xml" : "table1";
      const [vocabulary] = vocabulariesOf(parameter, preferred);
      const isWanted = hasColumn(parameter) && (vocabulary !== "xml" || preferred === "xml");
      return vocabulary && isWanted ? [{ type: "parameter", key: parameter.key, part: 0, parameter, vocabulary }] : [];
    });
    const stated = [...uses].filter(([key]) => key.startsWith("?"));
    return [...parameters, ...stated.map(([key, { id }]): Column => ({ type: "stated", key, part: 0, id }))];
  }

  private note(placed: Placed, heading: Heading): void {
    const { kind, statements } = placed.element;
    const uses = this.uses.get(kind) ?? new Map<string, Use>();
    this.uses.set(kind, uses);
    for (const statement of statements) {
      const key = columnKeyOf(kind, statement);
      const use = uses.get(key) ?? { id: statement.id, xml: 0, table1: 0 };
      const isXml = entryOf(kind, statement).vocabulary === "xml";
      use[isXml ? "xml" : "table1"] += 1;
      this.xmlLead += isXml ? 1 : -1;
      uses.set(key, use);
    }
    if (!mayOverflow(placed, heading)) return;
    for (const [key, { length }] of cellsOf(placed, heading))
      this.parts.set(key, Math.max(length, this.parts.get(key) ?? 1));
  }
}
