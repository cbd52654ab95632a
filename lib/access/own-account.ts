import { recordAudit } from "../store/audit";
import { limited } from "./attempts";
import { authenticatorOf, type Authenticator } from "./authenticator";
import { asRefusal } from "./library-refusals";
import type { Actor } from "./permissions";
import type { Realm } from "./realm";
import type { Answer } from "./sign-in";

/** A signed-in browser. */
export interface Visit {
  readonly realm: Realm;
  readonly actor: Actor;
  readonly headers: Headers;
}

type Api = Authenticator["api"];

/** Each of these asks for the password or a code, so a stolen session could guess at it. */
async function attempt<T>({ realm, actor, headers }: Visit, call: (api: Api) => Promise<T>): Promise<T> {
  const { api } = await authenticatorOf(realm);
  return limited(realm.store, headers, actor.email, () => call(api).catch(asRefusal));
}

async function recorded(
  visit: Visit,
  action: string,
  call: (api: Api) => Promise<{ headers: Headers }>,
): Promise<Answer> {
  const { headers } = await attempt(visit, call);
  const { email } = visit.actor;
  await visit.realm.store.write((transaction) => recordAudit(transaction, { actor: email, action, subject: email }));
  return { body: {}, headers };
}

export function changePassword(visit: Visit, currentPassword: string, newPassword: string): Promise<Answer> {
  const body = { currentPassword, newPassword, revokeOtherSessions: true };
  return recorded(visit, "password-changed", (api) =>
    api.changePassword({ headers: visit.headers, body, returnHeaders: true }),
  );
}

/** It counts only after `confirmSecondFactor`, so a failed scan locks nobody out. */
export async function beginSecondFactor(visit: Visit, password: string): Promise<Answer> {
  const { response, headers } = await attempt(visit, (api) =>
    api.enableTwoFactor({ headers: visit.headers, body: { password, method: "totp" }, returnHeaders: true }),
  );
  if (response.method !== "totp") throw new Error("Better Auth set up another method than was asked for.");
  return { body: { uri: response.totpURI, backupCodes: response.backupCodes }, headers };
}

export const confirmSecondFactor = (visit: Visit, code: string): Promise<Answer> =>
  recorded(visit, "second-factor-added", (api) =>
    api.verifyTOTP({ headers: visit.headers, body: { code }, returnHeaders: true }),
  );

export const removeSecondFactor = (visit: Visit, password: string): Promise<Answer> =>
  recorded(visit, "second-factor-removed", (api) =>
    api.disableTwoFactor({ headers: visit.headers, body: { password }, returnHeaders: true }),
  );
