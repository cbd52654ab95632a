import path from "node:path";
import { migrationsFolder, migrationsIn } from "@/lib/store/migrations";
import { withFile } from "@/lib/store/sqlite/file";
import { migrateFile } from "@/lib/store/sqlite/migrate";
import { columnList, tablesOf } from "@/lib/store/sqlite/tables";
import { folderWithOnly } from "../store/recorded/migrations";
import { scratchFolder } from "../support/register";

/** The backup's releases, in a file that has had only the first migration. */
export function atFirstSchema(backup) {
  const file = path.join(scratchFolder(), "older.backup");
  migrateFile(file, folderWithOnly("sqlite", migrationsIn(migrationsFolder("sqlite")).slice(0, 1)));
  withFile(file, (database) => {
    const tables = tablesOf(database);
    database.prepare("ATTACH ? AS backup").run(backup);
    for (const table of tables)
      database.exec(`INSERT INTO main."${table.name}" SELECT ${columnList(table)} FROM backup."${table.name}"`);
    database.exec("PRAGMA main.wal_checkpoint(TRUNCATE)");
  });
  return file;
}
