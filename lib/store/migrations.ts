import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { shownLocation, type Dialect } from "./dialect";
import { packageRoot } from "./installation";

export class NewerDatabase extends Error {
  override readonly name = "NewerDatabase";

  constructor(
    readonly location: string,
    readonly migration: string,
  ) {
    super(`${location} has the unknown migration ${migration}`);
  }
}

/** Each database has migrations of its own, which lead to the same schema. */
export const migrationsFolder = (dialect: Dialect): string => path.join(packageRoot(), "prisma", "migrations", dialect);

export const migrationsIn = (folder: string): string[] =>
  readdirSync(folder)
    .filter((name) => /^\d+_/.test(name))
    .sort();

export interface Migration {
  readonly name: string;
  readonly sql: string;
}

export function refuseNewer(location: string, applied: readonly string[], folder: string): void {
  const known = migrationsIn(folder);
  const unknown = applied.find((name) => !known.includes(name));
  if (unknown) throw new NewerDatabase(shownLocation(location), unknown);
}

/** Those that the database has not had yet, in their order. */
export function pendingMigrations(location: string, applied: readonly string[], folder: string): Migration[] {
  refuseNewer(location, applied, folder);
  return migrationsIn(folder)
    .filter((name) => !applied.includes(name))
    .map((name) => ({ name, sql: readFileSync(path.join(folder, name, "migration.sql"), "utf8") }));
}

export const MIGRATIONS_TABLE = "CREATE TABLE IF NOT EXISTS _migrations (name TEXT NOT NULL PRIMARY KEY)";
