/** A recording is a text file with one JSON value on each line: a migration's hash, a row, or what a reader gave. */
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { migrateServer } from "@/lib/store/postgresql/migrate";
import { withServer } from "@/lib/store/postgresql/server";
import { withFile } from "@/lib/store/sqlite/file";
import { migrateFile } from "@/lib/store/sqlite/migrate";
import { folderWithOnly } from "./migrations";

const fileOf = (name) => path.join(import.meta.dirname, `${name}.jsonl`);

export const RECORDINGS = readdirSync(import.meta.dirname).flatMap((file) => /^(.*)\.jsonl$/.exec(file)?.[1] ?? []);

/** It never overwrites one: an old recording is worth more than a new one. */
export const writeRecording = (name, lines) =>
  writeFileSync(fileOf(name), lines.map((line) => `${JSON.stringify(line)}\n`).join(""), { flag: "wx" });

export function readRecording(name) {
  const lines = readFileSync(fileOf(name), "utf8").trim().split("\n");
  const entries = lines.map((line) => JSON.parse(line));
  const all = (kind) => entries.filter(([first]) => first === kind).map(([, ...rest]) => rest);
  const columns = new Map(all("table"));
  return {
    migrations: Object.fromEntries(all("migrations")),
    keys: Object.fromEntries(all("key")),
    rows: all("row").map(([table, cells]) => [table, columns.get(table), cells]),
    readings: all("reading"),
  };
}

const insertion = (table, columns, mark) =>
  `INSERT INTO "${table}" ("${columns.join('", "')}") VALUES (${columns.map(mark).join()})`;

/** Each makes the database as the recording's version left it, with no later migration. */
export const PLAY_BACK = {
  async sqlite(file, { migrations, rows }) {
    migrateFile(file, folderWithOnly("sqlite", Object.keys(migrations.sqlite)));
    withFile(file, (database) => {
      database.exec("BEGIN");
      for (const [table, columns, cells] of rows) database.prepare(insertion(table, columns, () => "?")).run(cells);
      database.exec("COMMIT");
    });
  },

  async postgresql(url, { migrations, rows }) {
    await migrateServer(url, folderWithOnly("postgresql", Object.keys(migrations.postgresql)));
    await withServer(url, async (client) => {
      const mark = (_, index) => `$${index + 1}`;
      for (const [table, columns, cells] of rows) await client.query(insertion(table, columns, mark), cells);
      // The rows bring their own ids, which the sequences must be past.
      await client.query(`SELECT setval(format('%I', sequencename), 10000) FROM pg_sequences
                          WHERE schemaname = current_schema()`);
    });
  },
};
