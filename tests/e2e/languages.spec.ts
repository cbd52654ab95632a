import { expectAccessible } from "./map-page";
import { expect, test } from "./portals";

test("a chosen language holds from page to page, and for its reader alone", async ({
  page,
  request,
  demonstration,
}) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto(`${demonstration}/parameters/section-track.maxSpeed`);
  await page.getByRole("button", { name: "Menu" }).click();
  await page.getByRole("link", { name: "Deutsch" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Zulässige Höchstgeschwindigkeit");
  await expect(page.locator("html")).toHaveAttribute("lang", "de-DE");

  await page.goto(`${demonstration}/route`);
  await page.getByRole("link", { name: "Amsterdam – Bruxelles" }).click();
  await expect(page.getByRole("heading", { name: /^Nicht kompatibel.*\d,\d+\skm/ })).toBeVisible();
  await expect(page.getByRole("main")).toContainText(/\d\d\.\d\d\.\d{4}/);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await expectAccessible(page);

  const english = await request.get(`${demonstration}/parameters/section-track.maxSpeed`);
  expect(await english.text()).toContain("<h1>Maximum permitted speed</h1>");
});
