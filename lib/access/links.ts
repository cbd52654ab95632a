import { DAY_MS } from "../network/validity";
import { administrators } from "../store/accounts";
import { replaceInvitation } from "../store/invitations";
import type { Store, Transaction } from "../store/store";
import { hashOf, newKey } from "./keys";

/** A one-time link. Its path is known only to whoever is handed this. */
export interface Link {
  readonly path: string;
  readonly expiresAt: Date;
}

export const LINK_DAYS = 7;

export async function issueLink(transaction: Transaction, userId: string | null): Promise<Link> {
  const key = newKey();
  const expiresAt = new Date(Date.now() + LINK_DAYS * DAY_MS);
  await replaceInvitation(transaction, { hash: hashOf(key), userId, expiresAt });
  return { path: `/invitation/${key}`, expiresAt };
}

/** Null where the register has an administrator. */
export const firstAdministratorLink = (store: Store): Promise<Link | null> =>
  store.write(async (transaction) =>
    (await administrators(transaction)).length > 0 ? null : issueLink(transaction, null),
  );
