import { z } from "zod";

const optional = <Schema extends z.ZodType>(schema: Schema): z.ZodType<z.output<Schema> | undefined> =>
  z.preprocess((value) => value || undefined, schema.optional());
const address = z.url({ protocol: /^https?$/ });

const environment = z.object({
  RINF_URL: optional(address),
  RINF_PROXIES: optional(z.coerce.number().int().min(0).max(10)),
  RINF_SECRET: optional(z.string().min(32)),
  RINF_OIDC_ISSUER: optional(address),
});

const providerEnvironment = z.object({
  RINF_OIDC_CLIENT_ID: z.string().min(1),
  RINF_OIDC_CLIENT_SECRET: optional(z.string()),
  RINF_OIDC_NAME: optional(z.string()),
  RINF_OIDC_TRUST_EMAIL: optional(z.stringbool()),
});

export interface Provider {
  readonly issuer: string;
  readonly clientId: string;
  readonly clientSecret?: string;
  readonly name: string;
  /** Takes its addresses as verified even where it does not say so. */
  readonly trustEmail: boolean;
}

export interface AccessSettings {
  /** The origin at which users reach the portal. Without it, each request's own counts. */
  readonly origin?: string;
  /** How many reverse proxies stand before the portal, each adding to X-Forwarded-For. */
  readonly proxies: number;
  readonly secret?: string;
  readonly provider?: Provider;
}

function providerAt(issuer: string): Provider {
  const set = providerEnvironment.parse(process.env);
  return {
    issuer: issuer.replace(/\/$/, ""),
    clientId: set.RINF_OIDC_CLIENT_ID,
    clientSecret: set.RINF_OIDC_CLIENT_SECRET,
    name: set.RINF_OIDC_NAME ?? new URL(issuer).hostname,
    trustEmail: set.RINF_OIDC_TRUST_EMAIL ?? false,
  };
}

export function accessSettings(): AccessSettings {
  const set = environment.parse(process.env);
  return {
    origin: set.RINF_URL && new URL(set.RINF_URL).origin,
    proxies: set.RINF_PROXIES ?? 0,
    secret: set.RINF_SECRET,
    provider: set.RINF_OIDC_ISSUER ? providerAt(set.RINF_OIDC_ISSUER) : undefined,
  };
}
