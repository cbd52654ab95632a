import { defineConfig } from "@playwright/test";
import { launchOptions } from "../support/chromium";
import { POSTGRES } from "../support/database";
import { THOROUGH } from "../support/thorough";

/** These start portals of their own. The others share two, which each further worker would have to start again. */
const UPDATES = ["update.spec.ts", "forms.spec.ts"];
const ON_POSTGRES = /@postgresql/;

const leftOut = THOROUGH ? [] : [/@thorough/];

/** In CI they wait until Vitest has left them a core. */
const afterPages = process.env.CI ? { dependencies: ["pages"] } : {};

export default defineConfig({
  testMatch: "*.spec.ts",
  outputDir: "../../test-results",
  workers: 2,
  timeout: 180_000,
  expect: { timeout: 40_000 },
  reporter: "list",
  projects: [
    { name: "pages", testIgnore: UPDATES, workers: 1 },
    { name: "updates", testMatch: UPDATES, grepInvert: POSTGRES ? [ON_POSTGRES, ...leftOut] : leftOut, ...afterPages },
    ...(POSTGRES ? [{ name: "postgresql", grep: ON_POSTGRES, use: { dialect: "postgresql" }, ...afterPages }] : []),
  ],
  forbidOnly: Boolean(process.env.CI),
  use: { launchOptions: launchOptions(), viewport: { width: 1360, height: 860 } },
});
