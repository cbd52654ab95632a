import { words } from "../language/words";
import { dialectAt } from "../store/dialect";
import { WrongCall } from "./terminal";

/** Ignoring the setting would put the data somewhere else than the operator believes. */
export function checkDatabaseUrl(): void {
  const url = process.env.DATABASE_URL;
  if (url && dialectAt(url) !== "postgresql") throw new WrongCall(words("operating.notPostgresql"));
}
