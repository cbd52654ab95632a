import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { THOROUGH } from "./support/thorough.ts";

const root = fileURLToPath(new URL("..", import.meta.url));

/** Loading the modules again for each file would take a third of the time. Only files that change one need that. */
const changingModules = readdirSync(`${root}/tests`, { recursive: true })
  .map((file) => `tests/${file.replaceAll("\\", "/")}`)
  .filter(
    (file) => file.endsWith(".test.ts") && /vi\.(mock|resetModules|spyOn)\(/.test(readFileSync(root + file, "utf8")),
  );

/** What touches the store runs on PostgreSQL too, where RINF_TEST_POSTGRES names a database. */
const postgresql = {
  name: "postgresql",
  env: { RINF_TEST_DIALECT: "postgresql" },
  include: [
    "tests/store/store.test.ts",
    "tests/{releases,management}/**/*.test.ts",
    "tests/undertakings/{fleet,reports,watches}.test.ts",
    ...(THOROUGH ? ["tests/drafts/lifecycle.test.ts", "tests/operations/orders.test.ts"] : []),
    "tests/access/audit-log.test.ts",
    "tests/operations/messages/receiving.test.ts",
  ],
};

export default defineConfig({
  root,
  resolve: { alias: { "@": root } },
  test: {
    maxWorkers: 2,
    isolate: false,
    execArgv: ["--max-semi-space-size=64"],
    // The projects then share each module's transformation. Where files are being moved, it could be stale.
    experimental: { fsModuleCache: Boolean(process.env.CI) },
    globalSetup: "tests/support/temporary-folder.ts",
    setupFiles: "tests/support/setup.ts",
    testTimeout: 240_000,
    hookTimeout: 480_000,
    projects: [
      { extends: true, test: { name: "sqlite", include: ["tests/**/*.test.ts"], exclude: changingModules } },
      { extends: true, test: { name: "isolated", include: changingModules, isolate: true } },
      ...(process.env.RINF_TEST_POSTGRES ? [{ extends: true, test: postgresql }] : []),
    ],
  },
});
