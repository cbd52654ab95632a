/** Builds dist/rinf.js. Each command is a chunk of its own, so that none loads what only another needs. */
import { chmodSync, readFileSync, rmSync } from "node:fs";
import { build, type BuildOptions, type Plugin } from "esbuild";
import manifest from "../../package.json";

/** These come as many small files, or as CommonJS that Node first searches for exports. Either delays every command. */
const BUNDLED = ["zod", "use-intl", "react", "commander", "comlink", "saxes", "yauzl", "iconv-lite", "lru-cache"];

const allBut = (bundled: readonly string[]): string[] =>
  Object.keys(manifest.dependencies).filter((name) => !bundled.includes(name));

/** The two imports mean the same, but only the second lets esbuild leave out the unused parts of Zod. */
const zodAsNamespace: Plugin = {
  name: "zod-as-namespace",
  setup: (bundler) =>
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace('import { z } from "zod"', 'import * as z from "zod"'),
      loader: "ts",
    })),
};

/** Code pages and Zod's translations are 700 kB that few commands need, and that each would have to parse. */
const withoutTables: Plugin = {
  name: "without-tables",
  setup(bundler) {
    // iconv-lite requires them at its first use.
    bundler.onResolve({ filter: /^\.\.\/encodings$/ }, () => ({ path: "iconv-lite/encodings", external: true }));
    // This empties `z.locales`. The translations import "zod/locales".
    bundler.onResolve({ filter: /^\.\.\/locales\/index\.js$/ }, ({ path }) => ({ path, namespace: "empty" }));
    bundler.onLoad({ filter: /^/, namespace: "empty" }, () => ({ contents: "" }));
  },
};

const options: BuildOptions = {
  outdir: "dist",
  bundle: true,
  splitting: true,
  // Less to parse at each start. Names are kept, for stack traces.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  plugins: [zodAsNamespace, withoutTables],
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
