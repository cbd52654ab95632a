import { violationsOn } from "./axe";
import { expect, skipWithoutReferenceData, test } from "./portals";

skipWithoutReferenceData();

test("a notified body asks what changes at Essen, and what 25 kV up to the border would change", async ({
  page,
  national,
}) => {
  await page.goto(`${national}/installations?date=2024-01-25`);
  await expect(async () => {
    await page.getByRole("combobox", { name: "Operational point" }).fill("");
    await page.getByRole("combobox", { name: "Operational point" }).fill("EU00090");
    await page.getByRole("option", { name: /EU00090/ }).click({ timeout: 5000 });
  }).toPass();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Interfaces of Essen-Grens");
  await expect(page.getByText("No system continues across the boundary")).toBeVisible();
  await expect(page.getByRole("row", { name: /Rail inclination/ })).toContainText(/1\/40.*1\/20|1\/20.*1\/40/);
  expect(await violationsOn(page)).toEqual([]);

  await page.getByRole("link", { name: /^Roosendaal/ }).click();
  await page.getByRole("link", { name: "Plan a change to this section" }).click();
  const remove = page.getByRole("button", { name: /^Remove.*Energy supply/ });
  await expect(remove).toHaveCount(2);
  // A click before the page has woken does nothing, and a slow one takes effect after its try has ended.
  await expect(async () => {
    if ((await remove.count()) > 0) await remove.last().click({ timeout: 1000 });
    await expect(remove).toHaveCount(0, { timeout: 1000 });
  }).toPass();
  await page.locator("select[aria-label^='Energy supply']").first().selectOption({ label: "AC 25kV-50Hz" });
  await page.getByRole("button", { name: "Check against the neighbours" }).click();
  await expect(page.getByText("AC 25kV-50Hz → DC 3kV")).toBeVisible();

  const csv = await page.request.get(national + (await page.getByRole("link", { name: "CSV" }).getAttribute("href")));
  expect(await csv.text()).toMatch(/AC 25kV-50Hz.*DC 3kV.*Differs/);
});
