import { PHASE_PRODUCTION_SERVER } from "next/constants.js";

const headersOf = (source, values) => ({
  source,
  headers: Object.entries(values).map(([key, value]) => ({ key, value })),
});

// Nothing leaves this machine, during the build either.
process.env.NEXT_TELEMETRY_DISABLED ??= "1";

/** @type {import("next").NextConfig} */
const config = {
  poweredByHeader: false,
  agentRules: false,
  devIndicators: false,
  // No streamed metadata: a page has its title from the first moment, and keeps it while it is refreshed.
  htmlLimitedBots: /.*/,
  // Loading every page at the start would take longer than all the rest of it.
  experimental: { agentUpgrade: false, preloadEntriesOnStart: false },
  serverExternalPackages: ["libsql", "@libsql/client", "@prisma/adapter-libsql", "@prisma/adapter-pg", "pg", "pdfkit"],
  // The pages' content security policy has a nonce, and so comes from proxy.ts.
  headers: () => [
    headersOf("/:path*", {
      "x-content-type-options": "nosniff",
      "x-frame-options": "DENY",
      "referrer-policy": "strict-origin-when-cross-origin",
      "permissions-policy": "camera=(), microphone=(), geolocation=()",
    }),
    headersOf("/api/:path*", { "content-security-policy": "default-src 'none'; frame-ancestors 'none'" }),
  ],
  // `npm run lint` checks the types, so a build need not wait for that.
  typescript: { ignoreBuildErrors: true },
  // npm installs what the server needs, so a build need not trace it.
  outputFileTracingExcludes: { "next-server": ["**"] },
};

/** A clean clone is built once, and would write 500 MB for a next time. */
const withoutCache = {
  webpack: (settings) => ({ ...settings, cache: false }),
};

/** An installed package has no sources, and the plugin is needed only to compile them. */
export default async function configFor(phase) {
  if (phase === PHASE_PRODUCTION_SERVER) return config;
  const { default: createNextIntlPlugin } = await import("next-intl/plugin");
  return createNextIntlPlugin("./lib/language/request-config.ts")({ ...config, ...(process.env.CI && withoutCache) });
}
