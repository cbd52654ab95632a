import { randomUUID } from "node:crypto";
import type { Store, Transaction } from "./store";

export interface TokenRecord {
  readonly id: string;
  readonly name: string;
  /** Its first characters. */
  readonly start: string;
  readonly createdAt: Date;
}

const select = { id: true, name: true, start: true, createdAt: true };

export const insertToken = (
  transaction: Transaction,
  token: Record<"userId" | "name" | "hash" | "start", string>,
): Promise<TokenRecord> =>
  transaction.apiToken.create({ data: { ...token, id: randomUUID(), createdAt: new Date() }, select });

export const listTokens = (store: Store, userId: string): Promise<TokenRecord[]> =>
  store.database.apiToken.findMany({ where: { userId }, select, orderBy: { createdAt: "desc" } });

export const findToken = (reader: Transaction, id: string): Promise<(TokenRecord & { userId: string }) | null> =>
  reader.apiToken.findUnique({ where: { id }, select: { ...select, userId: true } });

export const ownerOfToken = async (store: Store, hash: string): Promise<string | undefined> =>
  (await store.database.apiToken.findUnique({ where: { hash }, select: { userId: true } }))?.userId;

export async function deleteToken(transaction: Transaction, id: string): Promise<void> {
  await transaction.apiToken.delete({ where: { id } });
}
