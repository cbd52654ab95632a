/** Generates a client for each database. SQLite's comes first, because Prisma empties the folder that it writes to. */
import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { readSchema } from "./schema-files";

const prisma = createRequire(import.meta.url).resolve("prisma/build/index.js");
const generate = (...flags: string[]): unknown => execFileSync(process.execPath, [prisma, "generate", ...flags]);

rmSync("lib/store/generated", { recursive: true, force: true });
generate();

const derived = path.resolve("lib/store/generated/postgresql.prisma");
mkdirSync(path.dirname(derived), { recursive: true });
writeFileSync(derived, readSchema("postgresql").replace(/output *= ".*"/, 'output = "./postgresql"'));
generate("--schema", derived);
rmSync(derived);
