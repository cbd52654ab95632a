import { readAccount, type Account, type AccountKey } from "../store/accounts";
import { deleteToken, findToken, insertToken, ownerOfToken, type TokenRecord } from "../store/api-tokens";
import { recordAudit } from "../store/audit";
import type { Store } from "../store/store";
import { enabledAccount, existingAccount } from "./accounts";
import { hashOf, newKey } from "./keys";
import { mayAdminister, type Actor } from "./permissions";
import { AccessRefusal } from "./refusal";

export { listTokens, type TokenRecord } from "../store/api-tokens";

/** Lets a scanner for leaked secrets recognise a token. */
const PREFIX = "rinf_";

export type NewToken = TokenRecord & { readonly token: string };

export function createToken(store: Store, by: string, owner: AccountKey, name: string): Promise<NewToken> {
  return store.write(async (transaction) => {
    const { id: userId, email } = await enabledAccount(transaction, owner);
    const token = PREFIX + newKey();
    const start = token.slice(0, PREFIX.length + 4);
    await recordAudit(transaction, { actor: by, action: "token-created", subject: email, detail: { name, start } });
    return { ...(await insertToken(transaction, { userId, name, start, hash: hashOf(token) })), token };
  });
}

/** Its owner may, and an administrator. */
export function revokeToken(store: Store, actor: Actor, id: string): Promise<void> {
  return store.write(async (transaction) => {
    const token = await findToken(transaction, id);
    if (!token) throw new AccessRefusal("unknown-token", "id");
    if (token.userId !== actor.id && !mayAdminister(actor)) throw new AccessRefusal("not-allowed");
    const { email } = await existingAccount(transaction, { id: token.userId });
    await deleteToken(transaction, id);
    const detail = { name: token.name, start: token.start };
    await recordAudit(transaction, { actor: actor.email, action: "token-revoked", subject: email, detail });
  });
}

export async function accountOfToken(store: Store, token: string): Promise<Account | null> {
  const id = await ownerOfToken(store, hashOf(token));
  const account = id ? await readAccount(store, { id }) : null;
  return account?.disabled ? null : account;
}
