import { dialectAt } from "../store/dialect";
import { WrongCall } from "./terminal";

/** Ignoring the setting would put the data somewhere else than the operator believes. */
export async function checkDatabaseUrl(): Promise<void> {
  const url = process.env.DATABASE_URL;
  if (!url || dialectAt(url) === "postgresql") return;
  throw new WrongCall((await import("../language/words")).words("operating.notPostgresql"));
}
