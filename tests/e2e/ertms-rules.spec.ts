import { expect, test } from "./portals";

test("a driver finds a rule by the message on the display, and follows it to the written order", async ({
  page,
  demonstration,
}) => {
  await page.goto(`${demonstration}/ertms-rules`);
  await expect(page.getByText("version 4 of Appendix A")).toContainText("Later versions of the operation TSI exist");
  await page.getByRole("main").getByRole("searchbox").fill("KOMMUNIKATIONSFEHLER");
  await page.getByRole("main").getByRole("searchbox").press("Enter");
  await expect(page.getByText("2 of 76 rules match.")).toBeVisible();

  await page.getByLabel("Situation", { exact: true }).selectOption({ label: "Failures · 1" });
  await page.getByRole("main").getByRole("button", { name: "Search" }).click();
  await expect(page.getByRole("article").getByRole("heading")).toHaveText(["6.47 Nothing heard from the RBC"]);

  await page.getByRole("link", { name: "Rule 6.39: Passing an EOA" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("6.39 Passing an EOA");
  await expect(page.getByRole("link", { name: "Written order 01" })).toHaveAttribute("href", "/orders/new?type=01");
  await expect(page.getByText("Annex C leaves to the infrastructure manager's rules")).toBeVisible();
  await page.goBack();
  await expect(page.getByText("1 of 76 rules matches.")).toBeVisible();

  await page.goto(`${demonstration}/ertms-rules/6.41.4`);
  await expect(page).toHaveURL(/\/ertms-rules\/6\.41#6\.41\.4$/);
  await expect(page.getByRole("heading", { name: /^6\.41\.4/ })).toBeInViewport();
});
