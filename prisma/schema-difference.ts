import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { PrismaLibSql } from "@prisma/adapter-libsql";
import { bindMigrationAwareSqlAdapterFactory } from "@prisma/driver-adapter-utils";
import type * as Engine from "@prisma/schema-engine-wasm";
import { migrate } from "../lib/store/migrations";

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

/** All schema files, as one text. */
export function readSchema(folder: string): string {
  const names = readdirSync(folder).filter((name) => name.endsWith(".prisma"));
  return names.map((name) => readFileSync(path.join(folder, name), "utf8")).join("\n");
}

/** The SQL that leads from the migrations to the schema. Empty when they agree. */
export async function schemaDifference(schema: string, migrationsFolder: string): Promise<string> {
  const folder = mkdtempSync(path.join(tmpdir(), "rinf-schema-"));
  try {
    const file = path.join(folder, "migrated.db");
    migrate(file, migrationsFolder);
    const adapter = bindMigrationAwareSqlAdapterFactory(new PrismaLibSql({ url: pathToFileURL(file).href }));
    const engine = await SchemaEngine.new({ datamodels: [["schema.prisma", schema]] }, () => undefined, adapter);
    const files = [{ path: "schema.prisma", content: schema }];
    const { exitCode, stdout } = await engine.diff({
      from: { tag: "schemaDatasource", files, configDir: folder },
      to: { tag: "schemaDatamodel", files },
      script: true,
      exitCode: true,
      filters: { externalTables: ["_migrations"], externalEnums: [] },
    });
    return exitCode === 0 ? "" : (stdout ?? "-- The engine found a difference and gave no SQL.");
  } finally {
    rmSync(folder, { recursive: true });
  }
}
