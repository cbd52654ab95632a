import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const root = fileURLToPath(new URL("..", import.meta.url));

/** What touches the store runs on PostgreSQL too, where RINF_TEST_POSTGRES names a database. */
const postgresql = {
  name: "postgresql",
  env: { RINF_TEST_DIALECT: "postgresql" },
  include: [
    "tests/store/store.test.ts",
    "tests/{releases,management}/**/*.test.ts",
    "tests/undertakings/{fleet,reports,watches}.test.ts",
    ...(process.env.RINF_THOROUGH ? ["tests/drafts/lifecycle.test.ts"] : []),
    "tests/access/audit-log.test.ts",
  ],
};

export default defineConfig({
  root,
  resolve: { alias: { "@": root } },
  test: {
    maxWorkers: 2,
    testTimeout: 240_000,
    hookTimeout: 480_000,
    projects: [
      { extends: true, test: { name: "sqlite", include: ["tests/**/*.test.ts"] } },
      ...(process.env.RINF_TEST_POSTGRES ? [{ extends: true, test: postgresql }] : []),
    ],
  },
});
