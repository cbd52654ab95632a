import { applySetCookies } from "better-auth/cookies";
import { providerAuthenticatorOf, PROVIDER_ID } from "./authenticator";
import { portalOrigin } from "./caller";
import { asRefusal } from "./library-refusals";
import { providerOf, type Realm } from "./realm";
import { AccessRefusal } from "./refusal";
import { accountOfSession } from "./sessions";
import { recordSignIn, type Answer } from "./sign-in";

/** Gives the provider's address to send the browser to. `returnTo` is a path of the portal. */
export async function beginProviderSignIn(realm: Realm, headers: Headers, returnTo: string): Promise<Answer> {
  if (!providerOf(realm)) throw new AccessRefusal("no-provider");
  const { api } = await providerAuthenticatorOf(realm);
  const body = { provider: PROVIDER_ID, callbackURL: returnTo, errorCallbackURL: "/sign-in", disableRedirect: true };
  const result = await api.signInSocial({ headers, body, returnHeaders: true }).catch(asRefusal);
  return { body: { url: result.response.url }, headers: result.headers };
}

/** The browser is back from the provider. It is redirected either way. */
export async function finishProviderSignIn(realm: Realm, { url, headers }: Request): Promise<Response> {
  if (!providerOf(realm)) throw new AccessRefusal("no-provider");
  const { handler } = await providerAuthenticatorOf(realm);
  const address = `${portalOrigin(headers)}/api/auth/callback/${PROVIDER_ID}${new URL(url).search}`;
  const response = await handler(new Request(address, { headers }));

  const granted = new Headers({ host: headers.get("host") ?? "" });
  applySetCookies(granted, response.headers.getSetCookie());
  const account = await accountOfSession(realm, granted);
  if (account) await recordSignIn(realm, account.email, "provider");
  return response;
}
