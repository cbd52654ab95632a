import { defineConfig } from "@playwright/test";
import { launchOptions } from "../support/chromium";
import { POSTGRES } from "../support/database";

export default defineConfig({
  testMatch: "*.spec.ts",
  outputDir: "../../test-results",
  workers: 1,
  timeout: 180_000,
  expect: { timeout: 40_000 },
  reporter: "list",
  projects: [
    { name: "sqlite" },
    ...(POSTGRES ? [{ name: "postgresql", grep: /@postgresql/, use: { dialect: "postgresql" } }] : []),
  ],
  forbidOnly: Boolean(process.env.CI),
  use: { launchOptions: launchOptions(), viewport: { width: 1360, height: 860 } },
});
