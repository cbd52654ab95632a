import createNextIntlPlugin from "next-intl/plugin";

/** @type {import("next").NextConfig} */
const config = {
  poweredByHeader: false,
  agentRules: false,
  devIndicators: false,
  experimental: { agentUpgrade: false },
  serverExternalPackages: ["libsql", "@libsql/client", "@prisma/adapter-libsql"],
  // `npm run lint` checks the types, so a build need not wait for that.
  typescript: { ignoreBuildErrors: true },
};

export default createNextIntlPlugin("./lib/language/request-config.ts")(config);
