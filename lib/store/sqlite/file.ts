import Database from "libsql";
import { BUSY_TIMEOUT_MS } from "../connection";

export type SqliteFile = Database.Database;

/** A connection that goes round Prisma. What the work leaves uncommitted is rolled back. */
export function withFile<T>(file: string, work: (database: SqliteFile) => T): T {
  const database = openFile(file);
  try {
    return work(database);
  } finally {
    closeFile(database);
  }
}

export const openFile = (file: string): SqliteFile => new Database(file, { timeout: BUSY_TIMEOUT_MS });

export function closeFile(database: SqliteFile): void {
  if (database.inTransaction) database.exec("ROLLBACK");
  database.close();
}

/** The first column of a query, as text. */
export const textsOf = (database: SqliteFile, query: string, ...values: string[]): string[] =>
  database
    .prepare(query)
    .raw()
    .all(values)
    .map((row) => String(Array.isArray(row) ? row[0] : row));
