import { z } from "zod";
import { words } from "../language/words";

/** An empty variable is one that is not set. */
const setting = <Schema extends z.ZodType>(schema: Schema): z.ZodType<z.output<Schema>> =>
  z.preprocess((value) => value || undefined, schema);

const origin = z.url({ protocol: /^https?$/ }).transform((address) => new URL(address).origin);

const environment = z.object({
  RINF_LOG_LEVEL: setting(z.enum(["debug", "info", "warn", "error", "silent"]).default("info")),
  RINF_RATE_LIMIT: setting(z.coerce.number().int().nonnegative().default(0)),
  RINF_CORS_ORIGINS: setting(
    z
      .string()
      .default("*")
      .transform((text) => (text === "none" ? [] : text.trim().split(/[\s,]+/)))
      .pipe(z.array(z.union([z.literal("*"), origin], { error: () => words("operating.notOrigins") }))),
  ),
  RINF_SYNC_MINUTES: setting(z.coerce.number().positive().default(60)),
  RINF_METRICS_TOKEN: setting(z.string().min(16).optional()),
  RINF_SENDERS_PORT: setting(z.coerce.number().int().min(0).max(65_535).optional()),
  RINF_TILE_URL: setting(
    z
      .string()
      .regex(/^(?=.*\{z\})(?=.*\{x\})(?=.*\{-?y\})/, { error: () => words("operating.notTiles") })
      .optional(),
  ),
});

const sendersEnvironment = z.object({
  RINF_SENDERS_HOST: setting(z.string().optional()),
  RINF_SENDERS_CERT: setting(z.string()),
  RINF_SENDERS_KEY: setting(z.string()),
});

/** The port on which senders of messages may show a client certificate. */
export interface SendersSettings {
  readonly port: number;
  /** By default the portal's own. */
  readonly host?: string;
  /** The server's own certificate chain and key, as PEM. */
  readonly certificateFile: string;
  readonly keyFile: string;
}

function sendersAt(port: number, variables: NodeJS.ProcessEnv): SendersSettings {
  const set = sendersEnvironment.parse(variables);
  return { port, host: set.RINF_SENDERS_HOST, certificateFile: set.RINF_SENDERS_CERT, keyFile: set.RINF_SENDERS_KEY };
}

export interface ServingSettings {
  readonly logLevel: z.output<typeof environment>["RINF_LOG_LEVEL"];
  /** Requests a minute from one address to the API. Zero is no limit. */
  readonly rateLimit: number;
  /** The sites whose pages may read the API. "*" is all. */
  readonly corsOrigins: readonly string[];
  readonly metricsToken?: string;
  /** How often a scheduled source is asked. */
  readonly syncMinutes: number;
  readonly senders?: SendersSettings;
}

/** Throws a ZodError that names each variable at fault. */
export function servingSettings(variables: NodeJS.ProcessEnv = process.env): ServingSettings {
  const set = environment.parse(variables);
  return {
    logLevel: set.RINF_LOG_LEVEL,
    rateLimit: set.RINF_RATE_LIMIT,
    corsOrigins: set.RINF_CORS_ORIGINS,
    syncMinutes: set.RINF_SYNC_MINUTES,
    metricsToken: set.RINF_METRICS_TOKEN,
    senders: set.RINF_SENDERS_PORT === undefined ? undefined : sendersAt(set.RINF_SENDERS_PORT, variables),
  };
}
