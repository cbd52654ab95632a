import { textsOf, type SqliteFile } from "./file";

export interface Table {
  readonly name: string;
  readonly columns: readonly string[];
  /** Those of its columns that hold a moment in time. */
  readonly moments: readonly string[];
}

/** All tables of the register, each after those that it refers to. */
export function tablesOf(database: SqliteFile): Table[] {
  const ordered = new Set<string>();
  function add(table: string): void {
    const parents = textsOf(database, `SELECT DISTINCT "table" FROM pragma_foreign_key_list(?)`, table);
    for (const parent of parents) if (parent !== table && !ordered.has(parent)) add(parent);
    ordered.add(table);
  }
  textsOf(database, "SELECT name FROM main.sqlite_master WHERE type = 'table' AND name GLOB '[A-Z]*'").forEach(add);
  return Array.from(ordered, (name) => ({
    name,
    columns: textsOf(database, "SELECT name FROM pragma_table_info(?)", name),
    moments: textsOf(database, "SELECT name FROM pragma_table_info(?) WHERE type = 'DATETIME'", name),
  }));
}

export const columnList = ({ columns }: Table): string => columns.map((column) => `"${column}"`).join();
