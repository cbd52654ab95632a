import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { PGlite } from "@electric-sql/pglite";
import { PrismaLibSql } from "@prisma/adapter-libsql";
import { bindMigrationAwareSqlAdapterFactory } from "@prisma/driver-adapter-utils";
import type * as Engine from "@prisma/schema-engine-wasm";
import { PrismaPGlite } from "pglite-prisma-adapter";
import type { Dialect } from "../lib/store/dialect";
import { pendingMigrations } from "../lib/store/migrations";
import { migrateFile } from "../lib/store/sqlite/migrate";

type Bindings = typeof Engine & WebAssembly.ModuleImports & { __wbg_set_wasm(exports: WebAssembly.Exports): void };

/** `prisma migrate diff` needs a downloaded engine. Its WebAssembly build comes from the registry. */
async function loadEngine(): Promise<typeof Engine> {
  const bindingsFile = createRequire(import.meta.url).resolve("@prisma/schema-engine-wasm/schema_engine_bg");
  const bindings = (await import(pathToFileURL(bindingsFile).href)) as Bindings;
  const binary = readFileSync(bindingsFile.replace(/\.js$/, ".wasm"));
  const { instance } = await WebAssembly.instantiate(binary, { "./schema_engine_bg.js": bindings });
  bindings.__wbg_set_wasm(instance.exports);
  (instance.exports.__wbindgen_start as () => void)();
  return bindings;
}

// The bindings hold on to one instance's memory, so there can be no second.
const { SchemaEngine } = await loadEngine();

type Target = Engine.DiffParams["from"];
type Adapter = Parameters<typeof bindMigrationAwareSqlAdapterFactory>[0];

const filesOf = (content: string): Engine.SchemaContainer[] => [{ path: "schema.prisma", content }];

async function difference(from: Target, schema: string, adapter: Adapter): Promise<string> {
  const bound = bindMigrationAwareSqlAdapterFactory(adapter);
  const engine = await SchemaEngine.new({ datamodels: [["schema.prisma", schema]] }, () => undefined, bound);
  const { exitCode, stdout } = await engine.diff({
    from,
    to: { tag: "schemaDatamodel", files: filesOf(schema) },
    script: true,
    exitCode: true,
    filters: { externalTables: adapter.provider === "sqlite" ? ["_migrations"] : [], externalEnums: [] },
  });
  return exitCode === 0 ? "" : (stdout ?? "-- The engine found a difference and gave no SQL.");
}

async function differenceOnSqlite(schema: string, migrationsFolder: string): Promise<string> {
  const folder = mkdtempSync(path.join(tmpdir(), "rinf-schema-"));
  try {
    const file = path.join(folder, "migrated.db");
    migrateFile(file, migrationsFolder);
    const from = { tag: "schemaDatasource", files: filesOf(schema), configDir: folder } as const;
    return await difference(from, schema, new PrismaLibSql({ url: pathToFileURL(file).href }));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** PostgreSQL in WebAssembly replays the migrations, so no server is needed. */
async function differenceOnPostgresql(schema: string, migrationsFolder: string): Promise<string> {
  const migrationDirectories = pendingMigrations("", [], migrationsFolder).map(({ name, sql }) => ({
    path: name,
    migrationFile: { path: "migration.sql", content: { tag: "ok", value: sql } as const },
  }));
  const lockfile = { path: "migration_lock.toml", content: 'provider = "postgresql"' };
  const from: Target = {
    tag: "migrations",
    baseDir: migrationsFolder,
    lockfile,
    shadowDbInitScript: "",
    migrationDirectories,
  };
  const database = new PGlite();
  return difference(from, schema, new PrismaPGlite(database)).finally(() => database.close());
}

/** The SQL that leads from the migrations to the schema. Empty when they agree. */
export const schemaDifference = (dialect: Dialect, schema: string, migrationsFolder: string): Promise<string> =>
  (dialect === "sqlite" ? differenceOnSqlite : differenceOnPostgresql)(schema, migrationsFolder);
