import {
  administrators,
  deleteSecondFactor,
  endSessions,
  findAccount,
  insertAccount,
  updateAccount,
  type Account,
  type AccountKey,
} from "../store/accounts";
import { recordAudit } from "../store/audit";
import { deleteInvitation } from "../store/invitations";
import type { Store, Transaction } from "../store/store";
import { checkedGrant, scopeOf, type Grant } from "./grant";
import { issueLink, type Link } from "./links";
import { AccessRefusal } from "./refusal";

export { knownDatasets, listAccounts, readAccount, type Account } from "../store/accounts";

export async function existingAccount(transaction: Transaction, key: AccountKey): Promise<Account> {
  const account = await findAccount(transaction, key);
  if (!account) throw new AccessRefusal("unknown-account", "", "id" in key ? key.id : key.email);
  return account;
}

export async function enabledAccount(transaction: Transaction, key: AccountKey): Promise<Account> {
  const account = await existingAccount(transaction, key);
  if (account.disabled) throw new AccessRefusal("account-disabled", "", account.email);
  return account;
}

/** The account has no password until its owner follows the link. `by` is for the audit log, here and below. */
export function addAccount(store: Store, by: string, email: string, wanted: Grant): Promise<[Account, Link]> {
  return store.write(async (transaction) => {
    const grant = checkedGrant(wanted);
    if (await findAccount(transaction, { email })) throw new AccessRefusal("account-exists", "email", email);
    const account = await insertAccount(transaction, email, { ...grant, disabled: false });
    const detail = { role: grant.role, scope: scopeOf(grant) };
    await recordAudit(transaction, { actor: by, action: "account-added", subject: email, detail });
    return [account, await issueLink(transaction, account.id)];
  });
}

/** For an invitation that has expired, or a forgotten password. The earlier link stops working. */
export function renewLink(store: Store, by: string, key: AccountKey): Promise<Link> {
  return store.write(async (transaction) => {
    const { id, email } = await enabledAccount(transaction, key);
    await recordAudit(transaction, { actor: by, action: "link-made", subject: email });
    return issueLink(transaction, id);
  });
}

export interface AccountChange {
  readonly grant?: Grant;
  readonly disabled?: boolean;
  /** For someone who has lost both the authenticator and the backup codes. */
  readonly removeSecondFactor?: boolean;
}

/** One who was only invited may never arrive, and so does not count. */
async function keepAnAdministrator(transaction: Transaction, leaving: Account): Promise<void> {
  const others = (await administrators(transaction)).filter(({ id }) => id !== leaving.id);
  const canSignIn = (account: Account): boolean => account.hasPassword || account.usesProvider;
  if (others.length === 0 || (canSignIn(leaving) && !others.some(canSignIn)))
    throw new AccessRefusal("last-administrator", "", leaving.email);
}

/** Sessions and tokens read the account at each request, so a change holds at once. */
export function changeAccount(store: Store, by: string, key: AccountKey, change: AccountChange): Promise<Account> {
  return store.write(async (transaction) => {
    const before = await existingAccount(transaction, key);
    const grant = change.grant ? checkedGrant(change.grant) : before;
    const disabled = change.disabled ?? before.disabled;
    if (before.role === "admin" && !before.disabled && (disabled || grant.role !== "admin"))
      await keepAnAdministrator(transaction, before);

    const entry = { actor: by, subject: before.email };
    const detail = { role: grant.role, scope: scopeOf(grant) };
    if (detail.role !== before.role || detail.scope !== scopeOf(before))
      await recordAudit(transaction, { ...entry, action: "account-changed", detail });
    if (disabled !== before.disabled)
      await recordAudit(transaction, { ...entry, action: disabled ? "account-disabled" : "account-enabled" });
    if (disabled) {
      await endSessions(transaction, before.id);
      await deleteInvitation(transaction, before.id);
    }
    if (change.removeSecondFactor && before.secondFactor) {
      await deleteSecondFactor(transaction, before.id);
      await recordAudit(transaction, { ...entry, action: "second-factor-removed" });
    }
    return updateAccount(transaction, before.id, { ...grant, disabled });
  });
}
