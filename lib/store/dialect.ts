import type { Transaction } from "./store";

export type Dialect = "sqlite" | "postgresql";

/** A location is the path of an SQLite file, or the URL of a PostgreSQL database. */
export const dialectAt = (location: string): Dialect =>
  /^postgres(ql)?:\/\//.test(location) ? "postgresql" : "sqlite";

/** For messages and logs: without the password. */
export function shownLocation(location: string): string {
  if (dialectAt(location) === "sqlite") return location;
  return location.replace(/^(\w+:\/\/)(.*@)?([^?]*).*/s, "$1$3");
}

const ON_POSTGRESQL = new WeakSet<Transaction>();

export function markAsPostgresql<Client extends Transaction>(client: Client): Client {
  ON_POSTGRESQL.add(client);
  return client;
}

/** For the few statements that the two databases spell differently. */
export const inDialectOf = <Spelling>(client: Transaction, spellings: Readonly<Record<Dialect, Spelling>>): Spelling =>
  spellings[ON_POSTGRESQL.has(client) ? "postgresql" : "sqlite"];
