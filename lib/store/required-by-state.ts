import { z } from "zod";
import { stateSettingsSchema } from "../network/state-settings";
import { dialectAt } from "./dialect";
import { migrationsFolder, refuseNewer } from "./migrations";
import { textsOf, withFile } from "./sqlite/file";

const migrationsSchema = z.array(z.object({ name: z.string() }).transform(({ name }) => name));
const statesSchema = z.array(z.object({ code: z.string(), settings: z.string().default("{}") }));

/** None, where the database has not been migrated yet. */
async function rowsAt(location: string, table: "_migrations" | "MemberState"): Promise<unknown[]> {
  const query = `SELECT * FROM "${table}"`;
  if (dialectAt(location) === "sqlite")
    return withFile(location, (database) =>
      textsOf(database, "SELECT name FROM sqlite_master").includes(table) ? database.prepare(query).all() : [],
    );
  const { withServer } = await import("./postgresql/server");
  return withServer(location, async (client) => {
    const { rowCount } = await client.query(`SELECT WHERE to_regclass('"${table}"') IS NOT NULL`);
    return rowCount === 1 ? (await client.query<object>(query)).rows : [];
  });
}

/** The S parameters that each state requires. It goes round Prisma, whose start would hold up every import, and changes nothing. */
export async function readRequiredByState(location: string): Promise<Map<string, readonly string[]>> {
  const applied = migrationsSchema.parse(await rowsAt(location, "_migrations"));
  refuseNewer(location, applied, migrationsFolder(dialectAt(location)));
  const rows = statesSchema.parse(await rowsAt(location, "MemberState"));
  return new Map(
    rows.map(({ code, settings }) => [code, stateSettingsSchema.parse(JSON.parse(settings)).alsoRequired]),
  );
}
