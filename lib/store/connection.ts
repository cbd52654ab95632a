import type { Prisma, PrismaClient } from "./generated/client";

/** What a store needs of its database, beyond Prisma's client. */
export interface Connection {
  readonly database: PrismaClient;
  /** Runs the work in a transaction that holds the register's one write lock from its start. */
  write<T>(work: (transaction: Prisma.TransactionClient) => Promise<T>): Promise<T>;
}

/** How long a write waits for another process's transaction. */
export const BUSY_TIMEOUT_MS = 30_000;

export const TRANSACTION_LIMITS = { maxWait: BUSY_TIMEOUT_MS, timeout: 4 * BUSY_TIMEOUT_MS };

export class DatabaseUnreachable extends Error {
  override readonly name = "DatabaseUnreachable";

  constructor(
    readonly location: string,
    override readonly cause: string,
  ) {
    super(`${location}: ${cause}`);
  }
}
