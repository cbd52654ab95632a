/** `npm run migration -- NAME` writes the next migration of each database. Without a name it fails if one is due. */
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { migrationsFolder, migrationsIn } from "../lib/store/migrations";
import { schemaDifference } from "./schema-difference";
import { readSchema } from "./schema-files";

const [name] = process.argv.slice(2);

for (const dialect of ["sqlite", "postgresql"] as const) {
  const [folder, schema] = [migrationsFolder(dialect), readSchema(dialect)];
  const sql = await schemaDifference(dialect, schema, folder);
  if (sql === "") {
    console.log(`The migrations for ${dialect} match the schema.`);
  } else if (name) {
    const next = path.join(folder, `${String(migrationsIn(folder).length + 1).padStart(4, "0")}_${name}`);
    mkdirSync(next);
    writeFileSync(path.join(next, "migration.sql"), sql);
    console.log(`Wrote ${next}`);
  } else {
    console.error(`The schema has drifted from the migrations. Run "npm run migration -- NAME" to add:\n\n${sql}`);
    process.exitCode = 1;
  }
}
