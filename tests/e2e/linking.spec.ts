import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { addAccount, signIn } from "../support/accounts";
import { rinf, startPortal } from "../support/portal";
import { violationsOn } from "./axe";
import { expect, test } from "./portals";

test("a European portal links two national ones, routes across their border, and outlives one", async ({ page }) => {
  const root = mkdtempSync(path.join(tmpdir(), "rinf-linked-"));
  const [files, dutch, belgian, european] = ["files", "NL", "BE", "EU"].map((name) => path.join(root, name));
  rinf(root, "generate", "--points", "300", "--out", files);
  for (const folder of [dutch, belgian]) {
    const file = readdirSync(files).findLast((name) => name.includes(`-${path.basename(folder)}`));
    expect(rinf(folder, "import", path.join(files, file)).status).toBe(0);
  }
  const administrator = addAccount(european, "admin");
  const portals = await Promise.all([
    startPortal(dutch),
    startPortal(belgian),
    startPortal({ folder: european, settings: { RINF_SYNC_MINUTES: "0.02" } }),
  ]);
  const [nl, be, eu] = portals;
  const ask = async ({ url }, route, data) =>
    (await page.request.fetch(`${url}/api/v1/${route}`, { data, method: data ? "POST" : "GET" })).json();
  const hashesOf = async (portal) => (await ask(portal, "datasets")).items.map(({ release }) => release.hash);

  try {
    expect(rinf(european, "sync", nl.url, "--state", "NL").stdout).toContain("took NL-");
    await signIn(page, eu.url, administrator);
    await page.goto(`${eu.url}/sources`);
    await page.getByRole("combobox", { name: "Member state" }).selectOption("BE");
    await page.getByLabel("Address of its portal").fill(be.url);
    await page.getByRole("button", { name: "Save source" }).click();
    await expect.poll(() => hashesOf(eu)).toEqual([...(await hashesOf(be)), ...(await hashesOf(nl))]);

    const idOf = async (name) => (await ask(eu, `points?q=${name}`)).items[0].id;
    const journey = { from: await idOf("Rotterdam"), to: await idOf("Antwerpen") };
    const { found, releases } = await ask(eu, "routes", journey);
    expect([found, releases.map(({ dataset }) => dataset.slice(0, 2))]).toEqual([true, ["NL", "BE"]]);

    await be.stop();
    await expect.poll(async () => (await ask(eu, "sources")).items[0].setback?.cause).toBe("unreachable");
    expect((await ask(eu, "routes", journey)).found).toBe(true);
    await page.reload();
    await expect(page.getByRole("complementary", { name: "Linked registers" })).toContainText(
      /Belgium: .* Shown: BE-.*\(today\)/,
    );
    await expect(page.getByRole("row", { name: /Belgium/ })).toContainText("It was last up to date");
    expect(await violationsOn(page)).toEqual([]);
  } finally {
    await Promise.all(portals.map((portal) => portal.stop()));
    rmSync(root, { recursive: true, force: true });
  }
});
