import { readAccount, type Account } from "../store/accounts";
import { cookiePrefix, type Realm } from "./realm";

export async function accountOfSession(realm: Realm, headers: Headers): Promise<Account | null> {
  // An anonymous reader costs neither a query nor the loading of the library.
  if (!headers.get("cookie")?.includes(`${cookiePrefix(realm)}.session_token=`)) return null;
  const { api } = await (await import("./authenticator")).authenticatorOf(realm);
  const session = await api.getSession({ headers });
  const account = session && (await readAccount(realm.store, { id: session.user.id }));
  return account?.disabled ? null : account;
}
