import { betterAuth } from "better-auth/minimal";
import { APIError, createAuthEndpoint } from "better-auth/api";
import { setSessionCookie } from "better-auth/cookies";
import { genericOAuth, type GenericOAuthConfig } from "better-auth/plugins/generic-oauth";
import { twoFactor } from "better-auth/plugins/two-factor";
import { z } from "zod";
import { readAccount } from "../store/accounts";
import { keptSecret, signInTables } from "../store/sign-in-tables";
import { PEER_HEADER } from "./caller";
import { newKey } from "./keys";
import { PASSWORD_LENGTH } from "./password-length";
import { cookiePrefix, providerOf, type Realm } from "./realm";
import { accessSettings, type Provider } from "./settings";

export const PROVIDER_ID = "oidc";
const SESSION_SECONDS = 7 * 86_400;

const openIdConnect = ({ issuer, clientId, clientSecret }: Provider): GenericOAuthConfig => ({
  providerId: PROVIDER_ID,
  discoveryUrl: `${issuer}/.well-known/openid-configuration`,
  clientId,
  clientSecret,
  authentication: clientSecret ? "basic" : undefined,
  scopes: ["openid", "email"],
  requireIdTokenVerification: true,
  disableSignUp: true,
  disableProviderLogout: true,
});

/** A session for the asking, which only invented data gives. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- Better Auth infers its API from this
const trial = ({ invented }: Realm) => ({
  id: "trial",
  endpoints: {
    signInOnTrial: createAuthEndpoint.serverOnly(
      { method: "POST", body: z.object({ userId: z.string() }) },
      async (call) => {
        const { internalAdapter } = call.context;
        const user = invented ? await internalAdapter.findUserById(call.body.userId) : null;
        const session = user && (await internalAdapter.createSession(user.id));
        if (!user || !session) throw new APIError("NOT_FOUND");
        await setSessionCookie(call, { session, user });
        return call.json({});
      },
    ),
  },
});

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- Better Auth infers its API from this
async function configure(realm: Realm, provider?: Provider) {
  const { store, invented } = realm;
  const { origin, secret } = accessSettings();
  return betterAuth({
    appName: "RINF Portal",
    baseURL: origin ?? { allowedHosts: ["*"], protocol: "http", fallback: "http://localhost" },
    secret: (invented ? undefined : secret) ?? (await keptSecret(store, newKey())),
    database: signInTables(store),
    telemetry: { enabled: false },
    logger: { level: "error" },
    emailAndPassword: {
      enabled: true,
      disableSignUp: true,
      minPasswordLength: PASSWORD_LENGTH.least,
      maxPasswordLength: PASSWORD_LENGTH.most,
    },
    session: { expiresIn: SESSION_SECONDS, disableSessionRefresh: true },
    account: {
      modelName: "credential",
      encryptOAuthTokens: true,
      accountLinking: { trustedProviders: provider?.trustEmail ? [PROVIDER_ID] : [] },
    },
    databaseHooks: {
      session: {
        create: { before: async ({ userId }) => (await readAccount(store, { id: userId }))?.disabled === false },
      },
    },
    onAPIError: { errorURL: "/sign-in" },
    // Its limiter sees only requests to its own routes, and cannot count by account: see attempts.ts.
    rateLimit: { enabled: false },
    advanced: { cookiePrefix: cookiePrefix(realm), ipAddress: { ipAddressHeaders: [PEER_HEADER] } },
    plugins: [twoFactor(), trial(realm), genericOAuth({ config: provider ? [openIdConnect(provider)] : [] })],
  });
}

export type Authenticator = Awaited<ReturnType<typeof configure>>;

function oncePerRealm(make: (realm: Realm) => Promise<Authenticator>): (realm: Realm) => Promise<Authenticator> {
  const made = new WeakMap<Realm, Authenticator>();
  return async (realm) => {
    const authenticator = made.get(realm) ?? (await make(realm));
    made.set(realm, authenticator);
    return authenticator;
  };
}

/** Better Auth on a register's own store. Its routes are not mounted: app/api/auth offers the few that are needed. */
export const authenticatorOf = oncePerRealm((realm) => configure(realm));

/** A second one, since it starts by asking the provider. One that hangs must not hold up sessions and passwords. */
export const providerAuthenticatorOf = oncePerRealm((realm) => configure(realm, providerOf(realm)));
