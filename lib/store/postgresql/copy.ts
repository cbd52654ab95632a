/** A backup is an SQLite file, whichever database it came from. */
import { closeFile, openFile } from "../sqlite/file";
import { migrateFile } from "../sqlite/migrate";
import { columnList, tablesOf, type Table } from "../sqlite/tables";
import { WRITE_LOCK } from "./address";
import { migrateServer } from "./migrate";
import { withServer } from "./server";

/** A row may be a saved report of some megabytes. */
const ROWS_PER_PAGE = 1000;
const CHARACTERS_PER_PAGE = 4_000_000;

/** In the form in which Prisma keeps a moment in SQLite. */
const asInSqlite = ({ columns, moments }: Table): string =>
  columns
    .map((column) =>
      moments.includes(column) ? `to_char("${column}", 'YYYY-MM-DD"T"HH24:MI:SS.MS"+00:00"')` : `"${column}"`,
    )
    .join();

/** A consistent copy, whatever is written meanwhile. The file is new. */
export async function copyServerToFile(url: string, file: string): Promise<void> {
  await migrateServer(url);
  migrateFile(file);
  const target = openFile(file);
  try {
    await withServer(url, async (client) => {
      await client.query("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY");
      target.exec("BEGIN");
      for (const table of tablesOf(target)) {
        const insert = target.prepare(
          `INSERT INTO "${table.name}" (${columnList(table)}) VALUES (${table.columns.map(() => "?").join()})`,
        );
        await client.query(`DECLARE page CURSOR FOR SELECT ${asInSqlite(table)} FROM "${table.name}"`);
        for (let more = true; more;) {
          const { rows } = await client.query<unknown[]>({
            text: `FETCH ${ROWS_PER_PAGE} FROM page`,
            rowMode: "array",
          });
          for (const row of rows) insert.run(row.map((cell) => (typeof cell === "boolean" ? Number(cell) : cell)));
          more = rows.length === ROWS_PER_PAGE;
        }
        await client.query("CLOSE page");
      }
      target.exec("COMMIT");
    });
  } finally {
    closeFile(target);
  }
}

function* pagesOf(rows: Iterable<unknown>): Generator<string> {
  const page: string[] = [];
  let characters = 0;
  for (const row of rows) {
    const text = JSON.stringify(row);
    page.push(text);
    if ((characters += text.length) < CHARACTERS_PER_PAGE) continue;
    yield `[${page.splice(0).join()}]`;
    characters = 0;
  }
  yield `[${page.join()}]`;
}

/** One transaction puts the file's rows in place of the database's. The file has the current schema. */
export async function replaceServerFromFile(url: string, file: string): Promise<void> {
  await migrateServer(url);
  const source = openFile(file);
  try {
    await withServer(url, async (client) => {
      const tables = tablesOf(source);
      await client.query(`BEGIN; ${WRITE_LOCK}; TRUNCATE ${tables.map(({ name }) => `"${name}"`).join()}`);
      for (const { name } of tables) {
        for (const page of pagesOf(source.prepare(`SELECT * FROM "${name}"`).iterate()))
          await client.query(`INSERT INTO "${name}" SELECT * FROM json_populate_recordset(NULL::"${name}", $1)`, [
            page,
          ]);
        await client.query(`ANALYZE "${name}"`);
      }
      const { rows: counted } = await client.query<{ table: string; column: string }>(
        `SELECT table_name AS table, column_name AS column FROM information_schema.columns
         WHERE table_schema = current_schema() AND column_default LIKE 'nextval%'`,
      );
      // A sequence is not rolled back with its transaction, so it is only ever moved on.
      for (const { table, column } of counted) {
        const sequence = `pg_get_serial_sequence('"${table}"', '${column}')`;
        await client.query(
          `SELECT setval(${sequence}, greatest(max("${column}"), nextval(${sequence}))) FROM "${table}"`,
        );
      }
      await client.query("COMMIT");
    });
  } finally {
    closeFile(source);
  }
}
