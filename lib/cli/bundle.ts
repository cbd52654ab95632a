/** Builds dist/rinf.js. Each command is a chunk of its own, so that none loads what only another needs. */
import { chmodSync, rmSync } from "node:fs";
import { build, type BuildOptions } from "esbuild";
import manifest from "../../package.json";

/** These come as many small files, or as CommonJS that Node first searches for exports. Either delays every command. */
const BUNDLED = ["zod", "use-intl", "react", "commander", "comlink", "saxes", "yauzl"];

const allBut = (bundled: readonly string[]): string[] =>
  Object.keys(manifest.dependencies).filter((name) => !bundled.includes(name));

const options: BuildOptions = {
  outdir: "dist",
  bundle: true,
  splitting: true,
  define: { "process.env.NODE_ENV": '"production"' },
  platform: "node",
  format: "esm",
  target: "node20",
  // Bundled CommonJS needs it for Node's own modules.
  banner: { js: 'const require = process.getBuiltinModule("module").createRequire(import.meta.url);' },
};

rmSync("dist", { recursive: true, force: true });
await build({ ...options, entryPoints: ["lib/cli/rinf.ts", "lib/cli/draft-check.ts"], external: allBut(BUNDLED) });
// This thread shares no objects with the pages, so it can have its own Prisma, and no HTTP or WebSocket client.
await build({
  ...options,
  entryPoints: ["lib/cli/staging-worker.ts"],
  external: [...allBut([...BUNDLED, "@prisma/client", "@prisma/adapter-libsql"]), "@prisma/client/runtime/query_*"],
  alias: { "@libsql/client": "@libsql/client/sqlite3" },
});
chmodSync("dist/rinf.js", 0o755);
