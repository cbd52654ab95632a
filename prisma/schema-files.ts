import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Dialect } from "../lib/store/dialect";

/** All schema files as one text. They name SQLite, and the same model serves PostgreSQL. */
export function readSchema(dialect: Dialect): string {
  const folder = import.meta.dirname;
  const names = readdirSync(folder).filter((name) => name.endsWith(".prisma"));
  const schema = names.map((name) => readFileSync(path.join(folder, name), "utf8")).join("\n");
  return schema.replace('provider = "sqlite"', `provider = "${dialect}"`);
}
