import { hash } from "node:crypto";
import { cpSync, readFileSync } from "node:fs";
import path from "node:path";
import { migrationsFolder, migrationsIn } from "@/lib/store/migrations";
import { scratchFolder } from "../../support/register";

/** By name, in their order. A checkout's line endings do not count. */
export function migrationHashes(dialect) {
  const folder = migrationsFolder(dialect);
  const sqlOf = (name) => readFileSync(path.join(folder, name, "migration.sql"), "utf8").replaceAll("\r\n", "\n");
  return Object.fromEntries(migrationsIn(folder).map((name) => [name, hash("sha256", sqlOf(name))]));
}

/** The folder of migrations as an earlier version had it. */
export function folderWithOnly(dialect, names) {
  const folder = scratchFolder();
  for (const name of names)
    cpSync(path.join(migrationsFolder(dialect), name), path.join(folder, name), { recursive: true });
  return folder;
}
