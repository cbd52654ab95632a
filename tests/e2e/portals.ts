import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { test as base } from "@playwright/test";
import { copyNationalRegister } from "../support/national-import";
import { startPortal } from "../support/portal";
import { referencePath } from "../support/reference-folder";

export { expect } from "@playwright/test";

export async function withPortal(use, { prepare = (folder) => folder, flags = [] } = {}) {
  const folder = mkdtempSync(path.join(tmpdir(), "rinf-portal-"));
  try {
    prepare(folder);
    const portal = await startPortal(folder, ...flags);
    await use(portal.url, folder).finally(portal.stop);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** A portal that is started once, unless NAME_URL and NAME_DATA tell of one that is running already. */
const portal = (name, options) => [
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  ({}, use) =>
    process.env[`${name}_URL`]
      ? use({ url: process.env[`${name}_URL`], folder: process.env[`${name}_DATA`] })
      : withPortal((url, folder) => use({ url, folder }), options),
  { scope: "worker", timeout: 300_000 },
];

/** `demonstration` and `national` are the addresses of two running portals. */
export const test = base.extend({
  // Journeys tagged @postgresql have their portals on that database, where there is one.
  dialect: ["sqlite", { scope: "worker", option: true }],
  database: [({ dialect }, use) => use((process.env.RINF_TEST_DIALECT = dialect)), { scope: "worker", auto: true }],
  demonstrationPortal: portal("DEMONSTRATION", { flags: ["--demo"] }),
  nationalPortal: portal("NATIONAL", { prepare: copyNationalRegister }),
  demonstration: [({ demonstrationPortal }, use) => use(demonstrationPortal.url), { scope: "worker" }],
  national: [({ nationalPortal }, use) => use(nationalPortal.url), { scope: "worker" }],
  nationalFolder: [({ nationalPortal }, use) => use(nationalPortal.folder), { scope: "worker" }],
});

/** Call it in a group of tests that use `national`. */
export const skipWithoutReferenceData = () =>
  test.skip(
    !existsSync(referencePath("data", "rinf")),
    "There is no reference data. Set RINF_REFERENCE to its folder.",
  );
