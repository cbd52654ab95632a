import Database from "libsql";
import { z } from "zod";
import { stateSettingsSchema } from "../network/state-settings";
import { BUSY_TIMEOUT_MS } from "./migrations";

const rowsSchema = z.array(z.object({ code: z.string(), settings: z.string().default("{}") }));

/** The S parameters that each state requires. It goes round Prisma, whose start would hold up every import, and changes nothing. */
export function readRequiredByState(file: string): Map<string, readonly string[]> {
  const database = new Database(file, { timeout: BUSY_TIMEOUT_MS });
  try {
    const isMigrated = database.prepare("SELECT 1 FROM sqlite_master WHERE name = 'MemberState'").all().length > 0;
    const rows = rowsSchema.parse(isMigrated ? database.prepare(`SELECT * FROM "MemberState"`).all() : []);
    return new Map(
      rows.map(({ code, settings }) => [code, stateSettingsSchema.parse(JSON.parse(settings)).alsoRequired]),
    );
  } finally {
    database.close();
  }
}
