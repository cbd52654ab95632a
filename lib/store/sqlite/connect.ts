import { mkdirSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { PrismaLibSql } from "@prisma/adapter-libsql";
import { BUSY_TIMEOUT_MS, TRANSACTION_LIMITS, type Connection } from "../connection";
import { PrismaClient } from "../generated/client";
import { migrateFile } from "./migrate";

/** Creates the file if need be, and migrates it. */
export function connectToFile(file: string): Connection {
  mkdirSync(path.dirname(file), { recursive: true });
  migrateFile(file);
  const adapter = new PrismaLibSql({ url: pathToFileURL(file).href, timeout: BUSY_TIMEOUT_MS });
  const database = new PrismaClient({ adapter });
  return {
    database,
    write: (work) =>
      database.$transaction(async (transaction) => {
        // The adapter begins "deferred". A write that touches nothing takes the lock.
        await transaction.$executeRaw`DELETE FROM _migrations WHERE 0`;
        return work(transaction);
      }, TRANSACTION_LIMITS),
  };
}
