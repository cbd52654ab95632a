/** `npm run migration -- NAME` writes the next migration. Without a name it fails if one is due. */
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { migrationsFolder } from "../lib/store/migrations";
import { readSchema, schemaDifference } from "./schema-difference";

const [name] = process.argv.slice(2);
const folder = migrationsFolder();
const sql = await schemaDifference(readSchema(path.dirname(folder)), folder);

if (sql === "") {
  console.log("The migrations match the schema.");
} else if (name) {
  const next = path.join(folder, `${String(readdirSync(folder).length + 1).padStart(4, "0")}_${name}`);
  mkdirSync(next);
  writeFileSync(path.join(next, "migration.sql"), sql);
  console.log(`Wrote ${next}`);
} else {
  console.error(`The schema has drifted from the migrations. Run "npm run migration -- NAME" to add:\n\n${sql}`);
  process.exitCode = 1;
}
