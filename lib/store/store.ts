import { mkdirSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { PrismaLibSql } from "@prisma/adapter-libsql";
import { PrismaClient, type Prisma } from "./generated/client";
import { BUSY_TIMEOUT_MS, migrate } from "./migrations";

export type Transaction = Prisma.TransactionClient;

/** One register's database. Outside this folder it is only a handle to pass back in. */
export class Store {
  readonly database: PrismaClient;

  /** Creates the file if need be, and migrates it. */
  constructor(readonly file: string) {
    mkdirSync(path.dirname(file), { recursive: true });
    migrate(file);
    const adapter = new PrismaLibSql({ url: pathToFileURL(file).href, timeout: BUSY_TIMEOUT_MS });
    this.database = new PrismaClient({ adapter });
  }

  /** A short transaction that holds the write lock from its start, so that what it reads stays true. */
  write<T>(work: (transaction: Transaction) => Promise<T>): Promise<T> {
    return this.database.$transaction(
      async (transaction) => {
        // The adapter begins "deferred". A write that touches nothing takes the lock.
        await transaction.$executeRaw`DELETE FROM _migrations WHERE 0`;
        return work(transaction);
      },
      { maxWait: BUSY_TIMEOUT_MS, timeout: 4 * BUSY_TIMEOUT_MS },
    );
  }

  /** A consistent copy in one file. */
  async copyTo(file: string): Promise<void> {
    await this.database.$executeRaw`VACUUM INTO ${file}`;
  }

  close(): Promise<void> {
    return this.database.$disconnect();
  }
}
