import { outageOf } from "../outage";
import { textsOf, withFile } from "./file";
import { columnList, tablesOf } from "./tables";

/** A consistent copy in one file, whatever is written meanwhile. */
export function copyFileToFile(source: string, target: string): void {
  withFile(source, (database) => database.prepare("VACUUM INTO ?").run(target));
}

/** One transaction puts the source's rows in place of the target's. Both have the current schema. */
export function replaceFileFromFile(target: string, source: string): void {
  withFile(target, (database) => {
    const tables = tablesOf(database);
    database.prepare("ATTACH ? AS source").run(source);
    database.exec("PRAGMA foreign_keys = OFF; BEGIN IMMEDIATE");
    // They keep the audit log from being emptied.
    const ofTriggers = (column: string): string[] =>
      textsOf(database, `SELECT ${column} FROM main.sqlite_master WHERE type = 'trigger'`);
    const triggers = ofTriggers("sql");
    for (const name of ofTriggers("name")) database.exec(`DROP TRIGGER main."${name}"`);
    for (const table of tables) {
      const [name, columns] = [`"${table.name}"`, columnList(table)];
      database.exec(
        `DELETE FROM main.${name}; INSERT INTO main.${name} (${columns}) SELECT ${columns} FROM source.${name}`,
      );
    }
    for (const trigger of triggers) database.exec(trigger);
    database.exec("COMMIT");
  });
}

/** What SQLite itself finds wrong with the file. */
export function damageIn(file: string): string[] {
  return withFile(file, (database) => [
    ...textsOf(database, "PRAGMA integrity_check").filter((finding) => finding !== "ok"),
    ...textsOf(database, `SELECT DISTINCT "table" || ' → ' || parent FROM pragma_foreign_key_check`),
  ]);
}

/** None for what is no register, or no database at all. */
export function migrationsOf(file: string): string[] {
  try {
    return withFile(file, (database) => textsOf(database, "SELECT name FROM _migrations"));
  } catch (error) {
    if (outageOf(error)) throw error;
    return [];
  }
}
