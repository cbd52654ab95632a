import { writeFileSync } from "node:fs";
import { text } from "node:stream/consumers";
import path from "node:path";
import { SAMPLE } from "../formats/sample";
import { rinf } from "../support/portal";
import { violationsOn } from "./axe";
import { expect, test, withPortal } from "./portals";

async function expectUsable(page) {
  expect(await violationsOn(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= window.innerWidth)).toBe(true);
}

function publishTwice(folder) {
  const slower = SAMPLE.replace('IsApplicable="Y" Value="120"', 'IsApplicable="Y" Value="60"');
  for (const [day, content] of Object.entries({ "2022-01-01": SAMPLE, "2023-01-01": slower })) {
    writeFileSync(path.join(folder, "file.xml"), content);
    expect(rinf(folder, "import", path.join(folder, "file.xml"), "--published", day).status).toBe(0);
  }
}

test("follows a lowered speed from the comparison to its history, and back to the old value", ({ page }) =>
  withPortal(
    async (portal) => {
      await page.setViewportSize({ width: 390, height: 800 });
      await page.goto(`${portal}/states/AT?date=2023-06-01`);
      await page.getByRole("link", { name: "Compare releases" }).click();
      await expect(page.getByText("1 change, with 1 restriction.")).toBeVisible();
      await expect(page.getByRole("figure").locator("canvas").first()).toBeVisible();
      await expect(page.getByRole("list", { name: "Key" })).toHaveText("Restricted");
      await expectUsable(page);

      const download = page.waitForEvent("download");
      await page.getByRole("link", { name: "Download as CSV" }).click();
      expect(await text(await (await download).createReadStream())).toMatch(/Lower speed.*IPP_MaxSpeed,"120 km\/h/);

      await page
        .getByRole("table", { name: /restrictions first/ })
        .getByRole("link")
        .first()
        .click();
      await page.getByRole("link", { name: "History" }).click();
      const [latest] = await page.getByRole("list", { name: "Timeline" }).getByRole("listitem").all();
      await expect(latest).toContainText(/1 Jan 2023.*Edition 2.*120 km\/h.*60 km\/h/);
      await expectUsable(page);

      const { items } = await (await page.request.get(page.url().replace("/history", "/api/v1/history"))).json();
      expect(items[0]).toMatchObject({ parameter: "IPP_MaxSpeed", old: 120, new: 60, edition: 2 });

      await latest.getByRole("link", { name: "As it stood before" }).click();
      await expect(page.getByRole("row", { name: /^Maximum permitted speed/ })).toContainText(/speed[^k]*120 km\/h/);
    },
    { prepare: publishTwice },
  ));

test("filters a comparison by its address, and says what is wrong with one", async ({ page, demonstration }) => {
  await page.goto(`${demonstration}/compare`);
  await expectUsable(page);
  await page.getByRole("link", { name: /^NL-/ }).click();
  await page.getByLabel("Old release").selectOption("0");
  await page.getByRole("button", { name: "Compare" }).click();
  await page.waitForURL(/from=0/);
  await page.getByLabel("Place, id or line").fill("rotterdam");
  await page.getByRole("button", { name: "Filter" }).click();
  await expect(page).toHaveURL(/from=0.*q=rotterdam/);
  await expect(
    page
      .getByRole("table", { name: /restrictions first/ })
      .getByRole("link")
      .first(),
  ).toContainText("Rotterdam");

  await page.goto(`${demonstration}/compare?dataset=XX`);
  await expect(page.getByText("The register has no dataset “XX”.")).toBeVisible();
  const problem = await page.request.get(`${demonstration}/api/v1/changes?dataset=XX&from=first`);
  expect([problem.status(), (await problem.json()).errors[0].field]).toEqual([400, "from"]);
});
