import { prismaAdapter } from "better-auth/adapters/prisma";
import { dialectAt } from "./dialect";
import type { Store, Transaction } from "./store";

/** Better Auth sees only its own tables. Its transactions read before they write, so they take the lock first. */
export function signInTables(store: Store): ReturnType<typeof prismaAdapter> {
  const { user, session, credential, verification, twoFactor } = store.database;
  const $transaction = <T>(work: (transaction: Transaction) => Promise<T>): Promise<T> => store.write(work);
  return prismaAdapter(
    { user, session, credential, verification, twoFactor, $transaction },
    { provider: dialectAt(store.location) },
  );
}

/** The first process to ask has its candidate kept. */
export const keptSecret = (store: Store, candidate: string): Promise<string> =>
  store.write(async ({ signingSecret }) => {
    const { value } = await signingSecret.upsert({ where: { id: 1 }, create: { id: 1, value: candidate }, update: {} });
    return value;
  });
