import { hashPassword } from "better-auth/crypto";
import {
  administrators,
  endSessions,
  findAccount,
  insertAccount,
  writePassword,
  type Account,
} from "../store/accounts";
import { recordAudit } from "../store/audit";
import { deleteInvitation, findLiveInvitation } from "../store/invitations";
import type { Store, Transaction } from "../store/store";
import { emailSchema } from "./grant";
import { hashOf } from "./keys";
import { PASSWORD_LENGTH } from "./password-length";
import { AccessRefusal } from "./refusal";

export interface Invitation {
  /** Null where the link makes the first administrator. */
  readonly account: Account | null;
}

async function findInvitation(reader: Transaction, key: string): Promise<Invitation | null> {
  const record = await findLiveInvitation(reader, hashOf(key));
  if (!record) return null;
  if (record.userId === null) return (await administrators(reader)).length === 0 ? { account: null } : null;
  const account = await findAccount(reader, { id: record.userId });
  return account && !account.disabled ? { account } : null;
}

/** Looking does not use the link up: mail programs fetch links before their reader does. */
export const readInvitation = (store: Store, key: string): Promise<Invitation | null> =>
  findInvitation(store.database, key);

async function firstAdministrator(transaction: Transaction, address = ""): Promise<Account> {
  const { data: email } = emailSchema.safeParse(address);
  if (!email) throw new AccessRefusal("bad-email", "email", address);
  if (await findAccount(transaction, { email })) throw new AccessRefusal("account-exists", "email", email);
  const detail = { role: "admin", scope: "" };
  await recordAudit(transaction, { actor: email, action: "account-added", subject: email, detail });
  return insertAccount(transaction, email, {
    role: "admin",
    datasets: [],
    state: null,
    company: null,
    disabled: false,
  });
}

export interface Acceptance {
  readonly key: string;
  readonly newPassword: string;
  /** Only the first administrator chooses it. */
  readonly email?: string;
}

/** Sets the password, uses the link up, and signs out whoever knew the old password. */
export async function acceptInvitation(store: Store, { key, newPassword, email }: Acceptance): Promise<Account> {
  const { least, most } = PASSWORD_LENGTH;
  if (newPassword.length < least) throw new AccessRefusal("short-password", "newPassword", String(least));
  if (newPassword.length > most) throw new AccessRefusal("long-password", "newPassword", String(most));
  const passwordHash = await hashPassword(newPassword);

  return store.write(async (transaction) => {
    const invitation = await findInvitation(transaction, key);
    if (!invitation) throw new AccessRefusal("dead-link");
    await deleteInvitation(transaction, invitation.account?.id ?? null);
    const account = invitation.account ?? (await firstAdministrator(transaction, email));
    await writePassword(transaction, account.id, passwordHash);
    await endSessions(transaction, account.id);
    await recordAudit(transaction, { actor: account.email, action: "password-set", subject: account.email });
    return account;
  });
}
