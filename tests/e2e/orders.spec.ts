import { tryRole } from "../support/accounts";
import { expectAccessible } from "./map-page";
import { expect, test } from "./portals";

test("a signaller holds a train with order 03, and only its own order 04 frees it", async ({ page, demonstration }) => {
  const record = () => page.getByRole("button", { name: "Record the order" }).click();
  const sheet = page.getByRole("article");
  await tryRole(page, demonstration, "editor-at");
  await page.goto(`${demonstration}/orders`);
  await page.getByRole("link", { name: "Order 03: Obligation to remain at standstill" }).first().click();
  await expect(page.getByLabel("Time")).toHaveValue(/^\d\d:\d\d$/);
  await page.getByLabel("Signal box").fill("Desk 1");
  await page.getByLabel("Train number").fill("04711");
  await page.getByLabel("On track").fill("2");
  await page.getByRole("combobox", { name: "Operational point" }).fill("Wien");
  await page.getByRole("option", { name: /Wien/ }).first().click();
  await page.getByLabel("Signal", { exact: true }).fill("A12");
  await record();
  await expect(sheet).toContainText(/Wien.*, signal A12/);
  await expect(sheet).toContainText("no signalling system");
  const printed = (await page.pdf({ preferCSSPageSize: true })).toString("latin1");
  expect(printed.match(/\/MediaBox \[0 0 59\d[.\d]* 84\d[.\d]*\]/g), "one A4 page").toHaveLength(1);

  await page.getByRole("link", { name: "Revoke with order 04" }).click();
  await expect(page.getByLabel("Time")).toHaveValue(/^\d\d:\d\d$/);
  await page.getByLabel("Train number").fill("4712");
  await record();
  await expect(page.getByRole("main").getByRole("alert")).toContainText("holds train 4711, not train 4712");
  await expectAccessible(page);

  await page.getByLabel("Train number").fill("4711");
  await page.getByLabel("2. Additional instructions").check();
  await page.getByLabel("Wording of box 2").fill("Report when moving.");
  await record();
  await expect(sheet).toContainText("Report when moving.");

  await page.getByRole("link", { name: "All orders for 4711" }).click();
  const [revocation, standstill] = [1, 2].map((row) => page.getByRole("row").nth(row));
  const number = Number(await standstill.getByRole("cell").first().textContent());
  await expect(revocation).toContainText(`Order 03 is revoked: authorisation number ${number}`);
  await expect(standstill).toContainText(`Revoked by no. ${number + 1}`);
});
