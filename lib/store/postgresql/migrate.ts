import { MIGRATIONS_TABLE, migrationsFolder, pendingMigrations, type Migration } from "../migrations";
import { schemaOf, WRITE_LOCK } from "./address";
import { withServer } from "./server";

/** Brings a database, new or old, to the current schema: all the way or not at all. */
export function migrateServer(url: string, folder = migrationsFolder("postgresql")): Promise<void> {
  return withServer(url, async (client) => {
    const holds = async (condition: string, ...values: string[]): Promise<boolean> =>
      (await client.query(`SELECT WHERE ${condition}`, values)).rowCount === 1;
    async function pending(): Promise<Migration[]> {
      const begun = await holds("to_regclass('_migrations') IS NOT NULL");
      const applied = begun ? (await client.query<{ name: string }>("SELECT name FROM _migrations")).rows : [];
      return pendingMigrations(
        url,
        applied.map(({ name }) => name),
        folder,
      );
    }
    if ((await pending()).length === 0) return;

    await client.query(`BEGIN; ${WRITE_LOCK}`);
    const schema = schemaOf(url);
    if (schema && !(await holds("EXISTS (SELECT FROM pg_namespace WHERE nspname = $1)", schema)))
      await client.query(`CREATE SCHEMA ${client.escapeIdentifier(schema)}`);
    await client.query(MIGRATIONS_TABLE);
    // Asked again under the lock: another process may have been first.
    for (const { name, sql } of await pending()) {
      await client.query(sql);
      await client.query("INSERT INTO _migrations (name) VALUES ($1)", [name]);
    }
    await client.query("COMMIT");
  });
}
