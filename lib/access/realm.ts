import { readAccount, type Account } from "../store/accounts";
import type { Store } from "../store/store";
import { accessSettings } from "./settings";

/** A register, as far as signing in goes. Its accounts, sessions and tokens count in no other. */
export interface Realm {
  readonly store: Store;
  readonly invented: boolean;
}

export const cookiePrefix = ({ invented }: Realm): string => (invented ? "rinf-demonstration" : "rinf");

/** The demonstration has none: a real person's identity has no business there. */
export const providerName = ({ invented }: Realm): string | undefined =>
  invented ? undefined : accessSettings().provider?.name;

export async function accountOfSession(realm: Realm, headers: Headers): Promise<Account | null> {
  // An anonymous reader costs neither a query nor the loading of the library.
  if (!headers.get("cookie")?.includes(`${cookiePrefix(realm)}.session_token=`)) return null;
  const { api } = await (await import("./authenticator")).authenticatorOf(realm);
  const session = await api.getSession({ headers });
  const account = session && (await readAccount(realm.store, { id: session.user.id }));
  return account?.disabled ? null : account;
}
