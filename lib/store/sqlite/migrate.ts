import { MIGRATIONS_TABLE, migrationsFolder, pendingMigrations, type Migration } from "../migrations";
import { textsOf, withFile } from "./file";

/** Brings a database file, new or old, to the current schema: all the way or not at all. */
export function migrateFile(file: string, folder = migrationsFolder("sqlite")): void {
  withFile(file, (database) => {
    const pending = (): Migration[] =>
      pendingMigrations(file, textsOf(database, "SELECT name FROM _migrations"), folder);
    database.exec(`PRAGMA journal_mode = WAL; ${MIGRATIONS_TABLE}`);
    if (pending().length === 0) return;

    // Prisma alters a table by copy and drop, which would delete child rows. The pragma has no effect after BEGIN.
    database.exec("PRAGMA foreign_keys = OFF; BEGIN IMMEDIATE");
    // Asked again under the lock: another process may have been first.
    for (const { name, sql } of pending()) {
      database.exec(sql);
      database.prepare("INSERT INTO _migrations (name) VALUES (?)").run(name);
    }
    database.exec("COMMIT");
  });
}
