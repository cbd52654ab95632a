import { findAccount, insertAccount, updateAccount } from "../store/accounts";
import { recordAudit } from "../store/audit";
import { limited } from "./attempts";
import { authenticatorOf } from "./authenticator";
import { callerAddress } from "./caller";
import { asRefusal } from "./library-refusals";
import { isPersona, PERSONAS } from "./personas";
import type { Realm } from "./realm";
import { AccessRefusal } from "./refusal";
import { accountOfSession } from "./sessions";

/** What to tell the browser, and the headers with its cookies. */
export interface Answer<Body extends object = object> {
  readonly body: Body;
  readonly headers: Headers;
}

export type SignInMethod = "password" | "second-factor" | "provider" | "demonstration";

export const recordSignIn = ({ store }: Realm, email: string, method: SignInMethod): Promise<void> =>
  store.write((transaction) =>
    recordAudit(transaction, { actor: email, action: "signed-in", subject: email, detail: { method } }),
  );

type Login = Record<"email" | "password", string>;
/** With `codeNeeded`, there is no session until `signInByCode`. */
type PasswordAnswer = Answer<{ codeNeeded: boolean }>;

/** Without the limit on attempts: whoever has just set a password by a link may have used them up on the old one. */
export async function signInInvited(realm: Realm, headers: Headers, body: Login): Promise<PasswordAnswer> {
  const { api } = await authenticatorOf(realm);
  const result = await api.signInEmail({ headers, body, returnHeaders: true }).catch(asRefusal);
  const codeNeeded = "twoFactorRedirect" in result.response;
  if (!codeNeeded) await recordSignIn(realm, body.email, "password");
  return { body: { codeNeeded }, headers: result.headers };
}

export const signInByPassword = (realm: Realm, headers: Headers, login: Login): Promise<PasswordAnswer> =>
  limited(realm.store, headers, login.email, () => signInInvited(realm, headers, login));

/** Takes an authenticator's six digits, or a backup code. Better Auth also counts each account's wrong codes. */
export async function signInByCode(realm: Realm, headers: Headers, code: string): Promise<Answer> {
  // With a session, the same call would instead confirm a new second factor.
  if (await accountOfSession(realm, headers)) throw new AccessRefusal("sign-in-expired");
  const { api } = await authenticatorOf(realm);
  const call = { headers, body: { code }, returnHeaders: true } as const;
  const result = await limited(realm.store, headers, `codes from ${callerAddress(headers)}`, async () =>
    /^\d{6}$/.test(code) ? api.verifyTOTP(call).catch(asRefusal) : api.verifyBackupCode(call).catch(asRefusal),
  );
  await recordSignIn(realm, result.response.user.email, "second-factor");
  return { body: {}, headers: result.headers };
}

/** Each visitor finds the account as it is declared, whatever the last one did to it. */
export async function signInOnTrial(realm: Realm, headers: Headers, persona: string): Promise<Answer> {
  if (!realm.invented) throw new AccessRefusal("not-demonstration");
  if (!isPersona(persona)) throw new AccessRefusal("unknown-account", "persona", persona);
  const [email, standing] = [`${persona}@demonstration.example`, { ...PERSONAS[persona], disabled: false }];
  const { id: userId } = await realm.store.write(async (transaction) => {
    const known = await findAccount(transaction, { email });
    return known ? updateAccount(transaction, known.id, standing) : insertAccount(transaction, email, standing);
  });
  const { api } = await authenticatorOf(realm);
  const result = await api.signInOnTrial({ headers, body: { userId }, returnHeaders: true });
  await recordSignIn(realm, email, "demonstration");
  return { body: { email }, headers: result.headers };
}

export async function signOut(realm: Realm, headers: Headers): Promise<Answer> {
  const { api } = await authenticatorOf(realm);
  return { body: {}, headers: (await api.signOut({ headers, returnHeaders: true })).headers };
}
