import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import Database from "libsql";
import { z } from "zod";
import { packageRoot } from "./installation";

/** How long a write waits for another process's transaction. */
export const BUSY_TIMEOUT_MS = 30_000;

export class NewerDatabase extends Error {
  constructor(
    readonly file: string,
    readonly migration: string,
  ) {
    super(`${file} has the unknown migration ${migration}`);
  }
}

export const migrationsFolder = (): string => path.join(packageRoot(), "prisma", "migrations");

const appliedRows = z.array(z.object({ name: z.string() }));

function pendingMigrations(database: Database.Database, file: string, folder: string): string[] {
  const applied = appliedRows.parse(database.prepare("SELECT name FROM _migrations").all()).map((row) => row.name);
  const known = readdirSync(folder)
    .filter((name) => /^\d+_/.test(name))
    .sort();
  const unknown = applied.find((name) => !known.includes(name));
  if (unknown) throw new NewerDatabase(file, unknown);
  return known.filter((name) => !applied.includes(name));
}

/** Brings a database file, new or old, to the current schema: all the way or not at all. */
export function migrate(file: string, folder = migrationsFolder()): void {
  const database = new Database(file, { timeout: BUSY_TIMEOUT_MS });
  try {
    database.exec("PRAGMA journal_mode = WAL; CREATE TABLE IF NOT EXISTS _migrations (name TEXT NOT NULL PRIMARY KEY)");
    if (pendingMigrations(database, file, folder).length === 0) return;

    // Prisma alters a table by copy and drop, which would delete child rows. The pragma has no effect after BEGIN.
    database.exec("PRAGMA foreign_keys = OFF; BEGIN IMMEDIATE");
    // Asked again under the lock: another process may have been first.
    for (const name of pendingMigrations(database, file, folder)) {
      database.exec(readFileSync(path.join(folder, name, "migration.sql"), "utf8"));
      database.prepare("INSERT INTO _migrations (name) VALUES (?)").run(name);
    }
    database.exec("COMMIT");
  } finally {
    if (database.inTransaction) database.exec("ROLLBACK");
    database.close();
  }
}
