import { existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { test as base } from "@playwright/test";
import { rinf, startPortal } from "../support/portal";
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

function importNationalFiles(folder) {
  const files = readdirSync(referencePath("data", "rinf")).map((name) => referencePath("data", "rinf", name));
  const { status, stderr } = rinf(folder, "import", ...files);
  if (status !== 0) throw new Error(stderr);
}

/** A portal that is started once, unless the variable names one that is running already. */
const portal = (variable, options) => [
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  ({}, use) => (process.env[variable] ? use(process.env[variable]) : withPortal(use, options)),
  { scope: "worker", timeout: 300_000 },
];

/** `demonstration` and `national` are the addresses of two running portals. */
export const test = base.extend({
  // Journeys tagged @postgresql have their portals on that database, where there is one.
  dialect: ["sqlite", { scope: "worker", option: true }],
  database: [({ dialect }, use) => use((process.env.RINF_TEST_DIALECT = dialect)), { scope: "worker", auto: true }],
  demonstration: portal("DEMONSTRATION_URL", { flags: ["--demo"] }),
  national: portal("NATIONAL_URL", { prepare: importNationalFiles }),
});

/** Call it in a group of tests that use `national`. */
export const skipWithoutReferenceData = () =>
  test.skip(
    !existsSync(referencePath("data", "rinf")),
    "There is no reference data. Set RINF_REFERENCE to its folder.",
  );
