import { randomUUID } from "node:crypto";
import { z } from "zod";
import { ROLES, type Actor } from "../access/permissions";
import type { Prisma, User } from "./generated/client";
import type { Store, Transaction } from "./store";

export interface Account extends Actor {
  readonly disabled: boolean;
  readonly hasPassword: boolean;
  readonly usesProvider: boolean;
  readonly secondFactor: boolean;
}

type Standing = Omit<Actor, "id" | "email"> & { readonly disabled: boolean };

/** Better Auth's name for signing in by password. */
const PASSWORD = "credential";
const include = { credentials: { select: { providerId: true } } };

const accountOf = (row: Prisma.UserGetPayload<{ include: typeof include }>): Account => ({
  id: row.id,
  email: row.email,
  role: z.enum(ROLES).parse(row.role),
  datasets: z.array(z.string()).parse(JSON.parse(row.datasets)),
  state: row.state,
  company: row.company,
  disabled: row.disabled,
  hasPassword: row.credentials.some(({ providerId }) => providerId === PASSWORD),
  usesProvider: row.credentials.some(({ providerId }) => providerId !== PASSWORD),
  secondFactor: row.twoFactorEnabled,
});

const columnsOf = ({
  role,
  datasets,
  state,
  company,
  disabled,
}: Standing): Pick<User, keyof Standing | "updatedAt"> => ({
  role,
  datasets: JSON.stringify(datasets),
  state,
  company,
  disabled,
  updatedAt: new Date(),
});

export type AccountKey = { readonly id: string } | { readonly email: string };

export async function findAccount(reader: Transaction, where: AccountKey): Promise<Account | null> {
  const row = await reader.user.findUnique({ where, include });
  return row && accountOf(row);
}

export const readAccount = (store: Store, key: AccountKey): Promise<Account | null> => findAccount(store.database, key);

export const listAccounts = async (store: Store): Promise<Account[]> =>
  (await store.database.user.findMany({ include, orderBy: { email: "asc" } })).map(accountOf);

export const hasAccounts = async (store: Store): Promise<boolean> => (await store.database.user.count()) > 0;

export const administrators = async (reader: Transaction): Promise<Account[]> =>
  (await reader.user.findMany({ where: { role: "admin", disabled: false }, include })).map(accountOf);

export async function insertAccount(transaction: Transaction, email: string, standing: Standing): Promise<Account> {
  // Whoever makes an account vouches for its address. That lets a provider's sign-in find it.
  const data = { id: randomUUID(), email, name: email, emailVerified: true, createdAt: new Date() };
  return accountOf(await transaction.user.create({ data: { ...data, ...columnsOf(standing) }, include }));
}

export const updateAccount = async (transaction: Transaction, id: string, standing: Standing): Promise<Account> =>
  accountOf(await transaction.user.update({ where: { id }, data: columnsOf(standing), include }));

export async function writePassword(transaction: Transaction, userId: string, passwordHash: string): Promise<void> {
  const key = { providerId: PASSWORD, accountId: userId };
  const update = { password: passwordHash, updatedAt: new Date() };
  await transaction.credential.upsert({
    where: { providerId_accountId: key },
    create: { id: randomUUID(), userId, createdAt: new Date(), ...key, ...update },
    update,
  });
}

/** Also the sign-ins that are waiting for a second factor. */
export async function endSessions(transaction: Transaction, userId: string): Promise<void> {
  await transaction.session.deleteMany({ where: { userId } });
  await transaction.verification.deleteMany({ where: { value: userId } });
}

export async function deleteSecondFactor(transaction: Transaction, userId: string): Promise<void> {
  await transaction.twoFactor.deleteMany({ where: { userId } });
  await transaction.user.update({ where: { id: userId }, data: { twoFactorEnabled: false } });
}

/** Those that an editor can be given without making a new one. */
export const knownDatasets = (store: Store): Promise<{ id: string; stateCode: string }[]> =>
  store.database.dataset.findMany({ orderBy: { id: "asc" } });
