import { setFlagsFromString } from "node:v8";
import type { Connection } from "./connection";
import { registerFile } from "./data-folder";
import { dialectAt } from "./dialect";
import type { Prisma, PrismaClient } from "./generated/client";
import { connectToServer } from "./postgresql/connect";
import { connectToFile } from "./sqlite/connect";

export type Transaction = Prisma.TransactionClient;

// Prisma compiles queries in WebAssembly. V8 would optimise that at once, which doubles the work of a short process.
setFlagsFromString("--wasm-tiering-budget=1000000000");

/** One register's database. Outside this folder it is only a handle to pass back in. */
export class Store {
  readonly database: PrismaClient;
  /** Where uploads wait until they have been read. Every process that serves the register must reach it. */
  readonly uploadFolder: string;
  private readonly connection: Connection;

  /** Takes the path of an SQLite file or the URL of a PostgreSQL database, and migrates it before its first use. */
  constructor(readonly location: string) {
    const isFile = dialectAt(location) === "sqlite";
    this.connection = isFile ? connectToFile(location) : connectToServer(location);
    this.database = this.connection.database;
    this.uploadFolder = `${isFile ? location : registerFile()}-uploads`;
  }

  /** A short transaction that holds the write lock from its start, so that what it reads stays true. */
  write<T>(work: (transaction: Transaction) => Promise<T>): Promise<T> {
    return this.connection.write(work);
  }

  close(): Promise<void> {
    return this.database.$disconnect();
  }
}
