import { TRANSACTION_LIMITS, type Connection } from "../connection";
import { markAsPostgresql } from "../dialect";
import type { PrismaClient } from "../generated/client";
import { PrismaClient as PostgresqlClient } from "../generated/postgresql/client";
import { takingTurns } from "../turns";
import { WRITE_LOCK } from "./address";

/** Connects and migrates at the first query. The driver is loaded only then, so that SQLite's users never wait for it. */
export function connectToServer(url: string): Connection {
  const client = new PostgresqlClient({
    adapter: {
      provider: "postgres",
      adapterName: "@prisma/adapter-pg",
      connect: async () => (await import("./adapter")).migratedAdapter(url),
    },
  });
  // Both clients are generated from one model. This one can do a little more, which no caller uses.
  const database = markAsPostgresql(client as unknown as PrismaClient);

  // Writers queue here, so that those who wait for the lock do not use up the pool's connections.
  const inTurn = takingTurns();
  return {
    database,
    write: (work) =>
      inTurn(() =>
        database.$transaction(async (transaction) => {
          await transaction.$queryRawUnsafe(WRITE_LOCK);
          return work(markAsPostgresql(transaction));
        }, TRANSACTION_LIMITS),
      ),
  };
}
