/** Builds dist/rinf.js. Each command is a chunk of its own, so that none loads what only another needs. */
import { chmodSync, rmSync } from "node:fs";
import { build } from "esbuild";
import manifest from "../../package.json";

/** These come as hundreds of small files, whose loading would delay every command. */
const BUNDLED = ["zod", "use-intl", "react"];

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: ["lib/cli/rinf.ts", "lib/cli/staging-worker.ts", "lib/cli/draft-check.ts"],
  outdir: "dist",
  bundle: true,
  splitting: true,
  define: { "process.env.NODE_ENV": '"production"' },
  platform: "node",
  format: "esm",
  target: "node20",
  external: Object.keys(manifest.dependencies).filter((name) => !BUNDLED.includes(name)),
});
chmodSync("dist/rinf.js", 0o755);
