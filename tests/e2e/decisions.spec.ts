import { tryRole } from "../support/accounts";
import { expectAccessible } from "./map-page";
import { expect, test } from "./portals";

test("an engineer decides a question, saves the report and withdraws the decision", async ({ page, demonstration }) => {
  await tryRole(page, demonstration, "undertaking");
  await page.goto(`${demonstration}/route`);
  await page.getByRole("link", { name: "Wien – Szeged" }).click();
  const questions = page.getByRole("region", { name: "Open questions" });
  await questions.locator("details:not([open]) > summary").first().click();
  await questions
    .getByRole("button", { name: /^Record a decision/ })
    .first()
    .click();
  await page.getByLabel("Engineer’s name").fill("An engineer");
  await page.getByLabel("Reason").fill("Confirmed by letter.");
  await expectAccessible(page);
  await page.getByRole("button", { name: "Record the decision" }).click();
  await expect(page.getByRole("region", { name: "Decided by your engineers" })).toContainText("Confirmed by letter.");

  await page.getByText("Save this report…").click();
  await page.getByRole("button", { name: "Save the report" }).click();
  const saved = demonstration + (await page.getByRole("link", { name: "Open the saved report" }).getAttribute("href"));

  await page.goto(`${demonstration}/decisions`);
  await page.getByText("Withdraw…").first().click();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Withdraw the decision" }).first().click();
  await expect(page.getByRole("region", { name: "Withdrawn" })).toContainText("Confirmed by letter.");

  await page.goto(saved);
  await expect(page.getByText("One of its decisions has been withdrawn since.")).toBeVisible();
  await expect(page.getByText(/Decided by An engineer/).first()).toBeVisible();
  await expectAccessible(page);
  const pdf = await page.request.get(`${saved.replace("/reports", "/api/v1/reports")}?format=pdf`);
  expect((await pdf.body()).toString("latin1")).toMatch(/^%PDF.*Inter-Regular/s);
});

test("a wrong token is refused, not taken for a visitor", async ({ request, demonstration }) => {
  const options = { headers: { authorization: "Bearer wrong" }, data: { from: "A", to: "B" } };
  expect((await request.post(`${demonstration}/api/v1/routes`, options)).status()).toBe(401);
});
