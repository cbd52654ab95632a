/** Connections to PostgreSQL that go round Prisma. */
import pg from "pg";
import { BUSY_TIMEOUT_MS, DatabaseUnreachable } from "../connection";
import { shownLocation } from "../dialect";
import { schemaOf } from "./address";

export function settingsFor(url: string): pg.ClientConfig {
  const schema = schemaOf(url);
  return {
    connectionString: url,
    connectionTimeoutMillis: BUSY_TIMEOUT_MS,
    application_name: "rinf",
    options: schema && `-c search_path=${pg.escapeIdentifier(schema).replaceAll(" ", "\\ ")}`,
  };
}

/** What the work leaves uncommitted is rolled back. */
export async function withServer<T>(url: string, work: (client: pg.Client) => Promise<T>): Promise<T> {
  const client = new pg.Client(settingsFor(url));
  // A broken connection fails the next query. Without a listener it would end the process.
  client.on("error", () => undefined);
  await client.connect().catch((error: unknown) => {
    const [first = error] = error instanceof AggregateError ? (error.errors as unknown[]) : [];
    throw new DatabaseUnreachable(shownLocation(url), first instanceof Error ? first.message : String(first));
  });
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}
