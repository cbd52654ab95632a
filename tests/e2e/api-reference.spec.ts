import { violationsOn } from "./axe";
import { expect, test } from "./portals";

test("finds an operation, sends its example by keyboard, and reads a schema", async ({ page, demonstration }) => {
  await page.goto(`${demonstration}/api-reference`);
  expect(await violationsOn(page)).toEqual([]);

  await page.getByRole("link", { name: "POST /routes", exact: true }).click();
  await page.getByRole("button", { name: "Send" }).press("Enter");
  await expect(page.getByRole("main").getByRole("status")).toContainText("status 200");
  await expect(page.getByRole("group", { name: "Answer", exact: true })).toContainText('"found": true');
  expect(await violationsOn(page)).toEqual([]);

  await page.getByLabel("Request body").fill('{"from": "nowhere"}');
  await page.getByRole("button", { name: "Send" }).press("Enter");
  await expect(page.getByRole("group", { name: "Answer", exact: true })).toContainText('"field": "to"');

  await page.getByRole("link", { name: "Train | null" }).click();
  await expect(page.getByRole("heading", { name: "Train" })).toBeVisible();
  await expect(page.getByRole("main")).toContainText("AC 25kV-50Hz");
});
