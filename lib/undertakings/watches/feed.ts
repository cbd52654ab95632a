/** A feed reader cannot sign in, so each account may have a secret address. Only its hash is stored. */
import { hashOf, newKey } from "../../access/keys";
import { readAccount } from "../../store/accounts";
import type { Store } from "../../store/store";
import { readFeed, replaceFeed } from "../../store/watches";
import { companyOf } from "../company";

/** Gives the feed's path. The one before it stops working. */
export async function renewFeed(store: Store, accountId: string): Promise<string> {
  const key = newKey();
  await replaceFeed(store, accountId, hashOf(key));
  return `/api/v1/watches/feed/${key}`;
}

export const closeFeed = (store: Store, accountId: string): Promise<void> => replaceFeed(store, accountId, null);

export const feedCreatedAt = async (store: Store, accountId: string): Promise<Date | null> =>
  (await readFeed(store, { accountId }))?.createdAt ?? null;

/** The account is read each time, so that its feed ends when it is disabled or leaves the company. */
export async function companyOfFeed(store: Store, key: string): Promise<string | null> {
  const feed = await readFeed(store, { keyHash: hashOf(key) });
  const account = feed && (await readAccount(store, { id: feed.accountId }));
  return account && !account.disabled ? companyOf(account) : null;
}
