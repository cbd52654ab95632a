import { violationsOn } from "./axe";
import { expect, skipWithoutReferenceData, test } from "./portals";

skipWithoutReferenceData();

test("a designer asks what a train for Belgium and the Netherlands needs, and checks it", async ({
  page,
  national,
}) => {
  await page.goto(`${national}/design?date=2024-01-25`);
  await page.getByLabel("Belgium").check();
  await page.getByLabel("Netherlands").check();
  await page.getByRole("button", { name: "Show the envelope" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Vehicle envelope for Belgium and Netherlands");

  const sets = page.locator("#energySystem").getByRole("table", { name: "The best set of each size" });
  await expect(sets.getByRole("rowheader")).toContainText([
    "1: DC 3kV",
    "2: DC 3kV + DC 1.5kV",
    "3: DC 3kV + DC 1.5kV + AC 25kV-50Hz",
  ]);
  await expect(page.locator("#curveRadius summary")).toContainText(/At most \d+ m.*gives [\d.]+% of the length/);
  expect(await violationsOn(page)).toEqual([]);

  const link = await page.getByRole("link", { name: "Check it on a route" }).getAttribute("href");
  await page.goto(`${national}${link}&from=NLRSD&to=BEFES`);
  await expect(page.getByText(/Envelope for Belgium and Netherlands/).first()).toBeAttached();
  await expect(page.getByText(/^Not compatible/)).toHaveCount(0);
});
