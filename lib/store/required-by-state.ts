import { z } from "zod";
import { stateSettingsSchema } from "../network/state-settings";
import { dialectAt } from "./dialect";
import { textsOf, withFile } from "./sqlite/file";

const STATES = `SELECT * FROM "MemberState"`;

const rowsSchema = z.array(z.object({ code: z.string(), settings: z.string().default("{}") }));

async function statesAt(location: string): Promise<unknown[]> {
  if (dialectAt(location) === "sqlite")
    return withFile(location, (database) =>
      textsOf(database, "SELECT name FROM sqlite_master").includes("MemberState") ? database.prepare(STATES).all() : [],
    );
  const { withServer } = await import("./postgresql/server");
  return withServer(location, async (client) => {
    const { rowCount } = await client.query(`SELECT WHERE to_regclass('"MemberState"') IS NOT NULL`);
    return rowCount === 1 ? (await client.query<object>(STATES)).rows : [];
  });
}

/** The S parameters that each state requires. It goes round Prisma, whose start would hold up every import, and changes nothing. */
export async function readRequiredByState(location: string): Promise<Map<string, readonly string[]>> {
  const rows = rowsSchema.parse(await statesAt(location));
  return new Map(
    rows.map(({ code, settings }) => [code, stateSettingsSchema.parse(JSON.parse(settings)).alsoRequired]),
  );
}
